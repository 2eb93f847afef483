package org.cnftune.app.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Hides the values of flags and variables that look like secrets. A report is made to be passed on.
 */
public final class Secrets {
  private static final String NAME =
      "[\\w.-]{0,40}?(?:key|token|secret|passw|pwd|licen[cs]e|credential|auth)[\\w.-]{0,40}";

  /** The first group of each is what stays. */
  private static final List<Pattern> FORMS =
      Stream.of(
              "('-*" + NAME + "=)[^']*(?:'\"'\"'[^']*)*",
              "((?<![\\w.'-])-*" + NAME + "=)(?:'[^']*'|\"[^\"]*\"|[^\\s\"']+)",
              "((?<![\\w.-])--?" + NAME + " +)(?:'[^']*'|[^\\s\"'{-][^\\s\"']*)",
              "(://[^\\s/:@]*:)[^\\s/@]+(?=@)")
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();

  private Secrets() {}

  /** The text with {@code ***} for each such value. */
  public static String hidden(String text) {
    String hidden = text;
    for (Pattern form : FORMS) {
      hidden = form.matcher(hidden).replaceAll("$1***");
    }
    return hidden;
  }
}

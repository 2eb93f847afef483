package org.cnftune.app.scenario;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.input.InputException;

/** Lengths of time as people write them: 90s, 10m, 2h, 5d. */
public final class Duration {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(s|m|min|h|d|)");

  private Duration() {}

  /** The seconds in a positive length of time. */
  public static double seconds(String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!form.matches() || Double.parseDouble(form.group(1)) == 0) {
      throw new InputException("'" + text + "' is no length of time; write 90s, 10m, 2h or 5d");
    }
    int unit =
        switch (form.group(2)) {
          case "d" -> 86_400;
          case "h" -> 3600;
          case "m", "min" -> 60;
          default -> 1;
        };
    return unit * Double.parseDouble(form.group(1));
  }

  /** Seconds in a unit that suits them. */
  public static String text(double seconds) {
    if (seconds < 600) {
      return Math.round(seconds) + " s";
    }
    return seconds < 7200
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}

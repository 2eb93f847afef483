package org.cnftune.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Command lines as lists of words. Quotes group; nothing is expanded. */
public final class Words {
  private Words() {}

  /** Splits at white space, no-break spaces included, outside single or double quotes. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    char quote = 0;
    for (int i = 0; i < line.length(); i++) {
      char next = line.charAt(i);
      if (quote == 0 && (Character.isWhitespace(next) || Character.isSpaceChar(next))) {
        if (started) {
          words.add(word.toString());
        }
        word.setLength(0);
        started = false;
        continue;
      }
      started = true;
      if (quote == 0 && (next == '\'' || next == '"')) {
        quote = next;
      } else if (quote != 0 && next == quote) {
        quote = 0;
      } else {
        word.append(next);
      }
    }
    if (quote != 0) {
      throw new InputException("a quote is not closed in: " + line);
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }

  /** A word as {@link #split} and a POSIX shell both read it back. */
  public static String quote(Object word) {
    String text = word.toString();
    return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\"'\"'") + "'";
  }

  /** Reads {@code -name value}, {@code --name value} and {@code --name=value}. */
  public static Map<String, String> pairs(List<String> words) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (Map.Entry<String, String> pair : repeatablePairs(words)) {
      if (pairs.put(pair.getKey(), pair.getValue()) != null) {
        throw new InputException("-" + pair.getKey() + " is given twice");
      }
    }
    return pairs;
  }

  /** As {@link #pairs}, in order, and a name may come more than once. */
  public static List<Map.Entry<String, String>> repeatablePairs(List<String> words) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (!word.startsWith("-")) {
        throw new InputException("expected a pair such as -name 'value' but found '" + word + "'");
      }
      String name = word.substring(word.startsWith("--") ? 2 : 1);
      int equals = name.indexOf('=');
      if (equals < 0 && i + 1 == words.size()) {
        throw new InputException(word + " has no value");
      }
      String value = equals < 0 ? words.get(++i) : name.substring(equals + 1);
      pairs.add(Map.entry(equals < 0 ? name : name.substring(0, equals), unquoted(value)));
    }
    return pairs;
  }

  /** A value without the single quotes that SMAC may put around it. */
  public static String unquoted(String value) {
    boolean quoted = value.length() >= 2 && value.startsWith("'") && value.endsWith("'");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }
}

package org.cnftune.tables;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a table's numbers show about the meaning of a point and a comma. */
public final class NumberStyle {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A number such as 1,234, whose mark may separate either thousands or decimals. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Digits in threes, and then perhaps decimals after another mark. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([.,' \\u00a0\\u202f\\u2019])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d++)?");

  private final Set<Character> decimals = new HashSet<>();
  private final Set<Character> thousands = new HashSet<>();
  private final char usual;

  /** {@code usual} is the decimal mark until a number shows one. */
  NumberStyle(char usual) {
    this.usual = usual;
  }

  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** Whether a cell is a number in any style. */
  public static boolean isNumber(String text) {
    return isPlain(text.replace(',', '.').replace('\u2212', '-'))
        || GROUPED.matcher(text).matches();
  }

  void learn(String cell) {
    if (AMBIGUOUS.matcher(cell).matches()) {
      return;
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      thousands.add(grouped.group(1).charAt(0));
      Optional.ofNullable(grouped.group(2)).ifPresent(mark -> decimals.add(mark.charAt(0)));
    } else if ((cell.contains(".") || cell.contains(",")) && isPlain(cell.replace(',', '.'))) {
      decimals.add(cell.contains(",") ? ',' : '.');
    }
  }

  /**
   * The finite value of a cell. The style is asked for only if it decides. The exception's message
   * is meant for the user.
   */
  static double parse(String cell, Supplier<NumberStyle> style) {
    String text = cell.replace('\u2212', '-');
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()
        && (!AMBIGUOUS.matcher(text).matches()
            || style.get().groupsBy(grouped.group(1).charAt(0), cell))) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.');
    if (!isPlain(text)) {
      throw new NumberFormatException(
          text.isEmpty()
              ? "a number is missing"
              : "'" + cell + "' is not a plain number such as 1234.5");
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("'" + cell + "' is too large");
    }
    return value;
  }

  private boolean groupsBy(char mark, String cell) {
    boolean decimal =
        decimals.equals(Set.of(mark))
            || (decimals.isEmpty() && mark == usual && !thousands.contains(mark));
    if (decimal == thousands.contains(mark) || (!decimal && decimals.contains(mark))) {
      throw new NumberFormatException(
          "'"
              + cell
              + "' is ambiguous; save the table with commas between cells, decimal points and no thousands separators");
    }
    return !decimal;
  }
}

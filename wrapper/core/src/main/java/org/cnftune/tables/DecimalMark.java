package org.cnftune.tables;

import java.util.regex.Pattern;

/** What a table's numbers show about the meaning of a point and a comma. */
public enum DecimalMark {
  POINT,
  COMMA,
  MIXED;

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** A number such as 1,234, whose mark may separate either thousands or decimals. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  static DecimalMark of(CsvLayout layout) {
    if (shows(layout, ',')) {
      return shows(layout, '.') ? MIXED : COMMA;
    }
    return layout.separator() == ';' && !shows(layout, '.') ? COMMA : POINT;
  }

  private static boolean shows(CsvLayout layout, char mark) {
    return layout.body().stream()
        .flatMap(line -> line.cells().stream())
        .filter(cell -> cell.indexOf(mark) >= 0)
        .anyMatch(cell -> isPlain(cell.replace(mark, '.')) && !GROUPED.matcher(cell).matches());
  }

  /** The finite value of a cell; the exception's message is meant for the user. */
  double parse(String text) {
    String plain = text.replace(',', '.').replace('\u2212', '-');
    if (!isPlain(plain)) {
      throw new NumberFormatException(
          text.isEmpty()
              ? "a number is missing"
              : "'" + text + "' is not a plain number such as 1234.5");
    }
    if (this != (text.contains(",") ? COMMA : POINT) && GROUPED.matcher(text).matches()) {
      throw new NumberFormatException(
          "'"
              + text
              + "' is ambiguous; save the table with commas between cells, decimal points and no"
              + " thousands separators");
    }
    double value = Double.parseDouble(plain);
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("'" + text + "' is too large");
    }
    return value;
  }
}

package org.cnftune.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.jspecify.annotations.Nullable;

/** A table with a header, read as people save it and written so that text stays text. */
public final class Csv {
  /** What a spreadsheet would compute, or what already looks guarded against that. */
  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");

  /** Semicolons and tabs are quoted too, because spreadsheets in many locales split at them. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]|^[^!-~]|[^!-~]\\z");

  /**
   * The library's own minimal quoting would leave semicolons and tabs bare, so each cell gets one
   * of these.
   */
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').setQuoteMode(QuoteMode.ALL).get();

  private static final CSVFormat BARE =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').setQuote(null).get();

  private final Path file;
  private final long headerLine;
  private final List<String> header;
  private final CsvLayout layout;
  private IntPredicate numeric = column -> column > 0;
  private @Nullable NumberStyle learnt;

  /** One row below the header. It has a cell in every column. */
  public final class Row {
    private final CsvLayout.Line cells;

    private Row(CsvLayout.Line cells) {
      this.cells = cells;
    }

    /** The line on which the row starts, counted from 1. */
    public long line() {
      return cells.number();
    }

    /** A cell's text. */
    public String text(int column) {
      return unguarded(cells.cells().get(column));
    }

    /** A cell's value, which is finite; anything else is refused. */
    public double number(int column) {
      try {
        return NumberStyle.parse(text(column).strip(), Csv.this::style);
      } catch (NumberFormatException e) {
        throw InputException.at(file, line(), header.get(column) + ": " + e.getMessage());
      }
    }
  }

  private Csv(Path file, CsvLayout layout) {
    this.file = file;
    this.headerLine = layout.header().number();
    this.header = layout.names().stream().map(name -> unguarded(name).strip()).toList();
    this.layout = layout;
  }

  /** Reads a table separated by commas, semicolons or tabs, skipping titles and blank rows. */
  public static Csv read(Path file, InputLimit limit) {
    return new Csv(file, CsvLayout.detect(file, TextFile.of(file, limit)));
  }

  /**
   * Says which columns hold numbers, and so show the decimal mark. Otherwise all but the first do.
   */
  public void setNumeric(IntPredicate columns) {
    numeric = columns;
  }

  /** The columns' names as written; {@link #find} and {@link #column} ignore their case. */
  public List<String> header() {
    return header;
  }

  /** Gives the rows below the header, and keeps none. */
  public void eachRow(Consumer<Row> action) {
    eachRow(
        action,
        (line, cause) -> {
          throw InputException.at(file, line, cause + "; quote a cell that holds a separator");
        });
  }

  /**
   * The same, but {@code surplus} is told the line and the cause if a row is longer than the
   * header.
   */
  public void eachRow(Consumer<Row> action, BiConsumer<Long, String> surplus) {
    layout.eachLine(
        line -> {
          if (line.cells().size() < header.size()) {
            throw InputException.at(file, line.number(), mismatch(line));
          }
          if (line.width() > header.size()) {
            surplus.accept(line.number(), mismatch(line));
          }
          action.accept(new Row(line));
        });
  }

  /** The rows of a small table. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    eachRow(rows::add);
    return rows;
  }

  /** The column of this name, if there is one. */
  public OptionalInt find(String name) {
    int[] found =
        IntStream.range(0, header.size())
            .filter(column -> header.get(column).replace(' ', '_').equalsIgnoreCase(name))
            .toArray();
    if (found.length > 1) {
      throw InputException.at(file, headerLine, "two columns are named '" + name + "'");
    }
    return IntStream.of(found).findFirst();
  }

  /** The column of this name, which must exist. */
  public int column(String name) {
    String cause = "no column '" + name + "' in the header: " + String.join(", ", header);
    return find(name).orElseThrow(() -> InputException.at(file, headerLine, cause));
  }

  /** Comma-separated text. A cell that a spreadsheet would compute gets a leading apostrophe. */
  public static String format(List<List<String>> rows) {
    StringBuilder text = new StringBuilder();
    try {
      for (List<String> row : rows) {
        for (int column = 0; column < row.size(); column++) {
          String cell = guarded(row.get(column));
          (NEEDS_QUOTES.matcher(cell).find() ? QUOTED : BARE).print(cell, text, column == 0);
        }
        BARE.println(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private String mismatch(CsvLayout.Line line) {
    return "has " + line.cells().size() + " cells, but the header has " + header.size();
  }

  private NumberStyle style() {
    if (learnt == null) {
      NumberStyle style = new NumberStyle(layout.separator() == ';' ? ',' : '.');
      layout.eachLine(
          line ->
              IntStream.range(0, line.cells().size())
                  .filter(numeric)
                  .forEach(column -> style.learn(line.cells().get(column))));
      learnt = style;
    }
    return learnt;
  }

  private static String guarded(String text) {
    String cell = text.replace('\0', '\uFFFD');
    return FORMULA.matcher(cell).lookingAt() && !NumberStyle.isPlain(cell) ? "'" + cell : cell;
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}

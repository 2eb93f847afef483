package org.cnftune.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;

/** A dense ARFF file, as ASlib uses for runs, features and folds. */
public final class Arff {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)@attribute\\s+(?:'([^']*)'|\"([^\"]*)\"|([^\\s{]++))\\s*\\S.*");

  private static final CSVFormat DOUBLE_QUOTED =
      CSVFormat.DEFAULT.builder().setEscape('\\').setIgnoreSurroundingSpaces(true).get();
  private static final CSVFormat SINGLE_QUOTED = DOUBLE_QUOTED.builder().setQuote('\'').get();

  private final Path file;
  private final List<String> attributes = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** One line of data. It has a value for every attribute. */
  public final class Row {
    private final long line;
    private final List<String> values;

    private Row(long line, List<String> values) {
      this.line = line;
      this.values = values;
    }

    /** The row's line, counted from 1. */
    public long line() {
      return line;
    }

    /** A value without its quotes. */
    public String text(int column) {
      return values.get(column);
    }

    /** Whether the value is {@code ?}. */
    public boolean missing(int column) {
      return text(column).equals("?");
    }

    /** A finite number; anything else, a missing value included, is refused. */
    public double number(int column) {
      try {
        return DecimalMark.POINT.parse(text(column));
      } catch (NumberFormatException e) {
        throw InputException.at(file, line, attributes.get(column) + ": " + e.getMessage());
      }
    }
  }

  private Arff(Path file) {
    this.file = file;
  }

  /** Reads a file. */
  public static Arff read(Path file) {
    Arff arff = new Arff(file);
    boolean inData = false;
    long number = 0;
    for (String raw : TextFile.lines(file)) {
      String line = raw.strip();
      number++;
      if (line.isEmpty() || line.startsWith("%")) {
        continue;
      }
      if (inData) {
        arff.addRow(number, line);
      } else {
        inData = arff.declare(number, line);
      }
    }
    if (!inData) {
      throw InputException.in(file, "has no @DATA line, so it is not an ARFF file");
    }
    return arff;
  }

  /** The attributes' names, in order. */
  public List<String> attributes() {
    return List.copyOf(attributes);
  }

  /** The lines of data. */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The attribute of this name in any case, if there is one. */
  public OptionalInt find(String name) {
    return IntStream.range(0, attributes.size())
        .filter(column -> attributes.get(column).equalsIgnoreCase(name))
        .findFirst();
  }

  /** The attribute of this name, which must exist. */
  public int column(String name) {
    return find(name).orElseThrow(() -> InputException.in(file, "has no @ATTRIBUTE " + name));
  }

  /** Takes a line of the header, and tells whether it was the last. */
  private boolean declare(long number, String line) {
    String keyword = line.split("[\\s%]", 2)[0].toLowerCase(Locale.ROOT);
    Matcher attribute = ATTRIBUTE.matcher(line);
    if (attribute.matches()) {
      int group = attribute.group(1) != null ? 1 : attribute.group(2) != null ? 2 : 3;
      attributes.add(attribute.group(group));
    } else if (!keyword.equals("@relation") && !keyword.equals("@data")) {
      throw InputException.at(file, number, "expected @RELATION, @ATTRIBUTE name type, or @DATA");
    }
    return keyword.equals("@data");
  }

  private void addRow(long number, String line) {
    if (line.startsWith("{")) {
      throw InputException.at(file, number, "sparse rows are not supported; write every value");
    }
    CSVFormat format = line.matches("[^']*\".*") ? DOUBLE_QUOTED : SINGLE_QUOTED;
    List<String> values;
    try (CSVParser parser = CSVParser.parse(line, format)) {
      values = parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      throw InputException.at(
          file, number, "a quoted value is not closed, or text follows its last quote");
    }
    if (values.size() != attributes.size()) {
      throw InputException.at(
          file,
          number,
          "has " + values.size() + " values for " + attributes.size() + " attributes");
    }
    rows.add(new Row(number, values));
  }
}

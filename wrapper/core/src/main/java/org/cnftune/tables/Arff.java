package org.cnftune.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/** A dense ARFF file, as ASlib uses for runs, features and folds. */
public final class Arff {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)@attribute\\s+(?:'([^']*)'|\"([^\"]*)\"|([^\\s{]++))\\s*\\S.*");

  private static final CSVFormat DOUBLE_QUOTED =
      CSVFormat.DEFAULT.builder().setEscape('\\').setIgnoreSurroundingSpaces(true).get();
  private static final CSVFormat SINGLE_QUOTED = DOUBLE_QUOTED.builder().setQuote('\'').get();

  private final Path file;
  private final List<String> attributes = new ArrayList<>();
  private final Map<Integer, List<String>> categories = new HashMap<>();
  private final TextFile text;
  private long dataLine;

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

    /**
     * The value as a number, or its place among the categories if the attribute has others than
     * numbers.
     */
    public double coded(int column) {
      List<String> declared = categories.getOrDefault(column, List.of());
      if (declared.isEmpty() || NumberStyle.isPlain(text(column))) {
        return number(column);
      }
      int place = declared.indexOf(text(column));
      if (place < 0) {
        throw InputException.at(
            file,
            line,
            attributes.get(column) + ": '" + text(column) + "' is none of its declared values");
      }
      return place;
    }

    /** A finite number; anything else, a missing value included, is refused. */
    public double number(int column) {
      try {
        return NumberStyle.parse(text(column), () -> new NumberStyle('.'));
      } catch (NumberFormatException e) {
        throw InputException.at(file, line, attributes.get(column) + ": " + e.getMessage());
      }
    }
  }

  private Arff(Path file, TextFile text) {
    this.file = file;
    this.text = text;
  }

  /** Reads a file. */
  public static Arff read(Path file, InputLimit limit) {
    Arff arff = new Arff(file, TextFile.of(file, limit));
    arff.eachLine(
        (line, number) -> {
          if (arff.dataLine == 0 && arff.declare(number, line)) {
            arff.dataLine = number;
          }
        });
    if (arff.dataLine == 0) {
      throw InputException.in(file, "has no @DATA line, so it is not an ARFF file");
    }
    return arff;
  }

  /** The attributes' names, in order. */
  public List<String> attributes() {
    return List.copyOf(attributes);
  }

  /** Gives the lines of data, and keeps none. */
  public void eachRow(Consumer<Row> action) {
    eachLine(
        (line, number) -> {
          if (number > dataLine) {
            action.accept(row(number, line));
          }
        });
  }

  /** The lines of data of a small file. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    eachRow(rows::add);
    return rows;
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
      String type = line.substring(attribute.end(group)).replaceFirst("^['\"]", "").strip();
      if (type.startsWith("{") && type.lastIndexOf('}') > 1) {
        categories.put(attributes.size(), values(number, type.substring(1, type.lastIndexOf('}'))));
      }
      attributes.add(attribute.group(group));
    } else if (!keyword.equals("@relation") && !keyword.equals("@data")) {
      throw InputException.at(file, number, "expected @RELATION, @ATTRIBUTE name type, or @DATA");
    }
    return keyword.equals("@data");
  }

  private void eachLine(ObjLongConsumer<String> action) {
    text.eachLine(
        (raw, number) -> {
          String line = raw.strip();
          if (!line.isEmpty() && !line.startsWith("%")) {
            action.accept(line, number);
          }
        });
  }

  private Row row(long number, String line) {
    if (line.startsWith("{")) {
      throw InputException.at(file, number, "sparse rows are not supported; write every value");
    }
    List<String> values = values(number, line);
    if (values.size() != attributes.size()) {
      throw InputException.at(
          file,
          number,
          "has " + values.size() + " values for " + attributes.size() + " attributes");
    }
    return new Row(number, values);
  }

  private List<String> values(long number, String line) {
    int quote = StringUtils.indexOfAny(line, "'\"");
    try (CSVParser parser =
        CSVParser.parse(
            line, quote >= 0 && line.charAt(quote) == '"' ? DOUBLE_QUOTED : SINGLE_QUOTED)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException e) {
      throw InputException.at(
          file, number, "a quoted value is not closed, or text follows its last quote");
    }
  }
}

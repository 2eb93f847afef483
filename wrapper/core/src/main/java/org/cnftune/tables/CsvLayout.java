package org.cnftune.tables;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;

/** Where a table's separator, header and rows are. */
record CsvLayout(Path file, TextFile text, char separator, Line header) {
  private static final int SAMPLE_ROWS = 50;

  /** A row that is not blank, and the line on which it starts. */
  record Line(long number, List<String> cells) {
    /** The number of cells up to the last one with content. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isBlank()) {
        width--;
      }
      return width;
    }

    boolean holdsNumber() {
      return cells.stream().anyMatch(cell -> NumberStyle.isPlain(cell.replace(',', '.')));
    }
  }

  /** The first rows under one separator. */
  private record Sample(char separator, List<Line> lines) {
    static Sample of(TextFile text, char separator) {
      List<Line> lines = new ArrayList<>();
      scan(text, separator, line -> lines.add(line) && lines.size() < SAMPLE_ROWS);
      return new Sample(separator, lines);
    }

    /** The number of cells that holds the most of them, in rows that have several. */
    int usual(ToIntFunction<Line> cells) {
      return lines.stream()
          .map(cells::applyAsInt)
          .filter(count -> count > 1)
          .collect(groupingBy(count -> count, Collectors.summingInt(count -> count)))
          .entrySet()
          .stream()
          .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
          .map(Map.Entry::getKey)
          .orElse(0);
    }

    int columns() {
      return usual(line -> line.cells().size());
    }

    long regularRows() {
      int columns = columns();
      return lines.stream().filter(line -> line.cells().size() == columns).count();
    }

    /**
     * Narrower rows above the header are titles. If the first wide row is data, the header is the
     * one before.
     */
    Line header() {
      int width = usual(Line::width);
      int first =
          IntStream.range(0, lines.size())
              .filter(i -> lines.get(i).width() >= width)
              .findFirst()
              .orElse(0);
      boolean data =
          first > 0
              && lines.get(first).holdsNumber()
              && lines.get(first - 1).width() > 1
              && !lines.get(first - 1).holdsNumber();
      return lines.get(data ? first - 1 : first);
    }
  }

  /** The separator is the one that cuts the most rows into equally many cells. */
  static CsvLayout detect(Path file, TextFile text) {
    Sample sample =
        Stream.of(',', ';', '\t')
            .map(candidate -> Sample.of(text, candidate))
            .max(Comparator.comparingLong(Sample::regularRows).thenComparingInt(Sample::columns))
            .orElseThrow();
    if (sample.lines().isEmpty()) {
      requireWhole(file, scan(text, sample.separator(), line -> true));
      throw InputException.in(file, "is empty");
    }
    return new CsvLayout(file, text, sample.separator(), sample.header());
  }

  List<String> names() {
    return header.cells().subList(0, header.width());
  }

  /** Gives the rows below the header. Tables that were joined repeat it. */
  void eachLine(Consumer<Line> action) {
    requireWhole(
        file,
        scan(
            text,
            separator,
            line -> {
              if (line.number() > header.number() && !line.cells().equals(header.cells())) {
                action.accept(line);
              }
              return true;
            }));
  }

  private static void requireWhole(Path file, long brokenLine) {
    if (brokenLine > 0) {
      throw InputException.at(
          file, brokenLine, "a quoted cell is not closed, or text follows its last quote");
    }
  }

  /** Gives rows while {@code wanted} holds. It returns the line of a badly quoted one, or 0. */
  private static long scan(TextFile text, char separator, Predicate<Line> wanted) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    long number = 1;
    try (CSVParser parser = CSVParser.parse(text.reader(), format)) {
      for (CSVRecord row : parser) {
        Line line = new Line(number, Arrays.asList(row.values()));
        number = parser.getCurrentLineNumber() + 1;
        if (line.width() > 0 && !wanted.test(line)) {
          break;
        }
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return number;
    }
  }
}

package org.cnftune.tables;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cnftune.input.InputException;

/** Where a table's separator, header and rows are. */
record CsvLayout(char separator, Line header, List<Line> body) {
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
      return cells.stream().anyMatch(cell -> DecimalMark.isPlain(cell.replace(',', '.')));
    }
  }

  /** The rows up to the first badly quoted one, which is on {@code brokenLine} unless that is 0. */
  private record Split(char separator, List<Line> lines, long brokenLine) {
    static Split of(String text, char separator, int limit) {
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get();
      List<Line> lines = new ArrayList<>();
      long number = 1;
      try (CSVParser parser = CSVParser.parse(text, format)) {
        for (CSVRecord row : parser) {
          Line line = new Line(number, List.of(row.values()));
          number = parser.getCurrentLineNumber() + 1;
          if (line.width() > 0) {
            lines.add(line);
          }
          if (lines.size() == limit) {
            break;
          }
        }
        return new Split(separator, lines, 0);
      } catch (IOException | UncheckedIOException e) {
        return new Split(separator, lines, number);
      }
    }

    /** The most common number of cells. */
    int columns() {
      return lines.stream()
          .collect(groupingBy(line -> line.cells().size(), counting()))
          .entrySet()
          .stream()
          .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
          .map(Map.Entry::getKey)
          .orElse(0);
    }

    long regularRows() {
      int columns = columns();
      return columns < 2 ? 0 : lines.stream().filter(l -> l.cells().size() == columns).count();
    }

    /** Rows above the header are titles. A row of data is never promoted to the header. */
    int headerIndex() {
      int columns = columns();
      for (int i = 0; i < lines.size() && !(i > 0 && lines.get(i).holdsNumber()); i++) {
        if (lines.get(i).cells().size() >= columns && lines.get(i).width() >= 2) {
          return i;
        }
      }
      return 0;
    }
  }

  /** The separator is the one that cuts the most rows into equally many cells. */
  static CsvLayout detect(Path file, String text) {
    char separator =
        Stream.of(',', ';', '\t')
            .map(candidate -> Split.of(text, candidate, SAMPLE_ROWS))
            .max(Comparator.comparingLong(Split::regularRows).thenComparingInt(Split::columns))
            .orElseThrow()
            .separator();
    Split split = Split.of(text, separator, Integer.MAX_VALUE);
    if (split.brokenLine() > 0) {
      throw InputException.at(
          file, split.brokenLine(), "a quoted cell is not closed, or text follows its last quote");
    }
    List<Line> lines = split.lines();
    if (lines.isEmpty()) {
      throw InputException.in(file, "is empty");
    }
    int header = split.headerIndex();
    return new CsvLayout(separator, lines.get(header), lines.subList(header + 1, lines.size()));
  }

  List<String> names() {
    return header.cells().subList(0, header.width());
  }
}

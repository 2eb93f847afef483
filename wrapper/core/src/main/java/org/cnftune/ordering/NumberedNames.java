package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the rows of a name table, {@code c 7 name}, from prose that starts with a number. */
final class NumberedNames {
  /** What the text after the number looks like. */
  private enum Shape {
    /** It is no English word, or follows a sign such as {@code =}. */
    IDENTIFIER,
    WORD,
    /** A plural or several words. */
    PROSE,
    /** As in {@code c 7 variables}, or in a step {@code c 1: encode the board}. */
    COUNT_OR_STEP
  }

  private record Row(int index, int variable, Shape shape) {
    boolean looksLikeName() {
      return shape == Shape.IDENTIFIER || shape == Shape.WORD;
    }
  }

  private static final Pattern ROW =
      Pattern.compile(
          "(?s)c\\s+-?(\\d{1,9})(\\$|:?\\s+(?:=|[-<=]+>)|:|\\s+[-:](?=\\s)|(?=\\s))\\s*+(?=.*[^\\d\\s.-])(.+)");
  private static final Pattern COUNT =
      Pattern.compile("(?is)(?:variables|vars|clauses|literals|vertices|edges)\\b.*");

  /** Such as {@code x}, {@code x1}, {@code lamp_on}, {@code at(a, b)} or {@code (move a b)}. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?s)[a-zA-Z]|(?=\\S*[a-zA-Z])(?=\\S*(?:[\\d_$@#\\[]|\\w[.:(]+\\w))\\S++"
              + "|[a-zA-Z_]\\S*[(\\[].*[)\\]]");

  private static final Pattern WORD =
      Pattern.compile("(?s)\\(.*\\)|(?!\\S{2,}s\\W*$)\\S*[^\\s.,!]");

  private NumberedNames() {}

  /** The places of the comments that name a variable. A table is taken whole. */
  static BitSet in(List<String> comments, int variables) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < comments.size(); i++) {
      row(i, comments.get(i), variables).ifPresent(rows::add);
    }
    boolean severalNames = rows.stream().filter(Row::looksLikeName).count() > 1;
    BitSet named = new BitSet();
    for (int from = 0, to = 0; from < rows.size(); from = to) {
      while (to < rows.size() && rows.get(to).index() - rows.get(from).index() == to - from) {
        to++;
      }
      List<Row> adjacent = rows.subList(from, to);
      if (isTable(adjacent, severalNames, variables)) {
        markTable(adjacent, named);
      }
    }
    return named;
  }

  /** Whether a comment is a variable's number and one word that counts no part of the formula. */
  static boolean mayBeRow(String comment, int variables) {
    return row(0, comment, variables).filter(row -> row.shape() != Shape.COUNT_OR_STEP).isPresent()
        && comment.strip().split("\\s+", -1).length == 3;
  }

  private static boolean isTable(List<Row> rows, boolean severalNames, int variables) {
    if (rows.stream()
        .anyMatch(
            row -> row.shape() == Shape.IDENTIFIER || (severalNames && row.looksLikeName()))) {
      return true;
    }
    if (variables > 2 && rows.stream().mapToInt(Row::variable).distinct().count() == variables) {
      return true;
    }
    boolean rising =
        IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i - 1).variable() < rows.get(i).variable());
    long names = rows.stream().filter(row -> row.shape() != Shape.COUNT_OR_STEP).count();
    return rising && names >= (rows.get(0).variable() == 1 ? 2 : 3);
  }

  /**
   * Prose is no row if a name has its number too. A count is one only where it continues the
   * numbers.
   */
  private static void markTable(List<Row> rows, BitSet named) {
    BitSet taken = new BitSet();
    rows.stream().filter(Row::looksLikeName).forEach(row -> taken.set(row.variable()));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean continues =
          (i > 0 && rows.get(i - 1).variable() + 1 == row.variable())
              || (i + 1 < rows.size() && rows.get(i + 1).variable() - 1 == row.variable());
      named.set(
          row.index(),
          row.looksLikeName()
              || (!taken.get(row.variable()) && (row.shape() == Shape.PROSE || continues)));
    }
  }

  private static Optional<Row> row(int index, String comment, int variables) {
    Matcher row = ROW.matcher(comment.stripTrailing());
    int variable = row.matches() ? Integer.parseInt(row.group(1)) : 0;
    return variable >= 1 && variable <= variables
        ? Optional.of(new Row(index, variable, shape(row.group(2), row.group(3))))
        : Optional.empty();
  }

  private static Shape shape(String separator, String name) {
    boolean assigned =
        separator.endsWith("$") || separator.endsWith("=") || separator.endsWith(">");
    if (COUNT.matcher(name).matches()) {
      return Shape.COUNT_OR_STEP;
    }
    if (assigned || IDENTIFIER.matcher(name).matches()) {
      return Shape.IDENTIFIER;
    }
    if (WORD.matcher(name).matches()) {
      return Shape.WORD;
    }
    return separator.equals(":") && name.contains(" ") ? Shape.COUNT_OR_STEP : Shape.PROSE;
  }
}

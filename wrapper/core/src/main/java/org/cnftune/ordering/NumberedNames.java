package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the rows of a name table, {@code c 7 name}, from prose that starts with a number. */
final class NumberedNames {
  /** What the text after the number looks like. */
  private enum Shape {
    /** It is no English word, or follows a sign such as {@code =}. */
    IDENTIFIER,
    WORD,
    /** A plural or several words. */
    PROSE
  }

  private record Row(int index, int variable, Shape shape) {}

  private static final Pattern ROW =
      Pattern.compile(
          "(?s)c\\s+-?(\\d{1,9})(\\$|:?\\s+(?:=|[-<=]+>)|:|\\s+[-:](?=\\s)|(?=\\s))\\s*+([^\\d-].*)");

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

  /** The places of the comments that surely name a variable. */
  static BitSet in(List<String> comments, int variables) {
    List<Row> rows = rows(comments, variables);
    if (rows.isEmpty()) {
      return new BitSet();
    }
    long names = rows.stream().filter(row -> row.shape() != Shape.PROSE).count();
    boolean complete =
        variables > 2
            && rows.size() == variables
            && rows.stream().mapToInt(Row::variable).distinct().count() == variables;
    BitSet sure = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean named =
          switch (row.shape()) {
            case IDENTIFIER -> true;
            case WORD -> names > 1;
            case PROSE -> names > 1 && (continues(rows, i, -1) || continues(rows, i, 1));
          };
      sure.set(row.index(), complete || named);
    }
    return sure;
  }

  /** Whether the comment on one side names the variable on that side. */
  private static boolean continues(List<Row> rows, int at, int side) {
    if (at + side < 0 || at + side >= rows.size()) {
      return false;
    }
    Row neighbour = rows.get(at + side);
    return neighbour.shape() != Shape.PROSE
        && neighbour.index() == rows.get(at).index() + side
        && neighbour.variable() == rows.get(at).variable() + side;
  }

  private static List<Row> rows(List<String> comments, int variables) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < comments.size(); i++) {
      Matcher row = ROW.matcher(comments.get(i).stripTrailing());
      if (row.matches() && !COUNT.matcher(row.group(3)).matches()) {
        int variable = Integer.parseInt(row.group(1));
        if (variable >= 1 && variable <= variables) {
          rows.add(new Row(i, variable, shape(row.group(2), row.group(3))));
        }
      }
    }
    return rows;
  }

  private static Shape shape(String separator, String name) {
    boolean assigned =
        separator.endsWith("$") || separator.endsWith("=") || separator.endsWith(">");
    if (assigned || IDENTIFIER.matcher(name).matches()) {
      return Shape.IDENTIFIER;
    }
    return WORD.matcher(name).matches() ? Shape.WORD : Shape.PROSE;
  }
}

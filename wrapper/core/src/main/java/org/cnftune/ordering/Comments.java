package org.cnftune.ordering;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Renaming;

/** Renames the variables in comments that carry meaning. Other comments stay as they are. */
final class Comments {
  /** Projections list variables, which have no sign. */
  private static final Pattern PROJECTION =
      Pattern.compile("c\\s+(?:ind|p\\s+(?:show|optshow))(\\s[\\s\\d]*)");

  /** A weight belongs to a literal. */
  private static final Pattern WEIGHT = Pattern.compile("c\\s+(?:p\\s+weight|w)\\s+(-?\\d+)\\s.*");

  /** {@code c 7 name}, {@code c var 7 name} or {@code c 7$ name}: a negated variable is -7. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?s)c\\s+(?:(?:var|variable|v)\\s+)?(-?\\d+)[$:]?\\s+(?:[-=:<>]+\\s*)?[^\\s\\d-].*");

  /** Prose such as "c 250 variables" looks like a name but is none. */
  private static final Pattern COUNT =
      Pattern.compile("(?i)c\\s+\\d+\\s+(?:variables|vars|clauses|literals|vertices|edges)\\b.*");

  private static final Pattern NUMBER = Pattern.compile("-?\\d+");

  private Comments() {}

  static List<String> rename(Clauses formula, Renaming renaming) {
    return formula.comments().stream().map(line -> rename(line, renaming)).toList();
  }

  private static String rename(String line, Renaming renaming) {
    Matcher projection = PROJECTION.matcher(line);
    if (projection.matches()) {
      return replace(line, projection, variable -> Math.abs(renaming.apply(variable)));
    }
    for (Pattern form : List.of(WEIGHT, NAME)) {
      Matcher literal = form.matcher(line);
      if (literal.matches() && !COUNT.matcher(line).matches()) {
        return replace(line, literal, renaming::apply);
      }
    }
    return line;
  }

  private static String replace(String line, Matcher form, IntUnaryOperator rename) {
    String renamed =
        NUMBER
            .matcher(form.group(1))
            .replaceAll(
                number ->
                    number.group().replace("-", "").length() > 9
                        ? number.group()
                        : Integer.toString(rename.applyAsInt(Integer.parseInt(number.group()))));
    return line.substring(0, form.start(1)) + renamed + line.substring(form.end(1));
  }
}

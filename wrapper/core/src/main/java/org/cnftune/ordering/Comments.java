package org.cnftune.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Renaming;

/**
 * Renames the variables in comments that surely hold some. One that only may hold a variable is
 * marked, so that nobody takes its numbers for the new ones.
 */
final class Comments {
  private static final String MARK = "c in the original numbering:";

  /** Projections list variables, which have no sign. */
  private static final Pattern PROJECTION =
      Pattern.compile("c\\s+(?:ind|p\\s+(?:show|optshow))(\\s[\\s\\d]*)");

  /** The forms that are recognised line by line. The first group of each holds its literals. */
  private static final List<Pattern> LITERALS =
      List.of(
          // The weights of model counters.
          Pattern.compile("c\\s+(?:p\\s+weight|w)\\s+(-?\\d+)\\s.*"),
          // CNFgen: c varname 7 name
          Pattern.compile("(?is)c\\s+varname\\s+(-?\\d+)[\\s:].*"),
          // c var 7 name, or c var 7 = a longer name
          Pattern.compile(
              "(?is)c\\s+(?:var|variable|v)\\s+(-?\\d+)"
                  + "(?:\\s*(?:[:=]|[-<=]+>)\\s*[^\\s\\d-].*"
                  + "|\\$?\\s+[^\\s\\d-](?:\\S*+\\s*|(?:\\S*[(\\[])?.*[)\\]]\\s*))"),
          // bc2cnf: c name <-> 7
          Pattern.compile("(?s)c\\s+[^\\s\\d-].*\\s<->\\s+(-?\\d+)\\s*"),
          // CBMC: a scoped or versioned name, then a literal or a constant for each of its bits.
          Pattern.compile(
              "c\\s+(?=\\S*(?:::|\\S#\\d))\\S++((?:\\s++(?:-?\\d++|TRUE|FALSE))++)\\s*"));

  private static final Pattern NUMBER = Pattern.compile("-?\\d+");

  /** A number on its own, unless it counts something, as in "2 more clauses". */
  private static final Pattern POSSIBLE_VARIABLE =
      Pattern.compile(
          "(?<![\\w.])\\d{1,9}+(?!\\w|\\.\\d)(?!\\s+(?:more\\s+|[a-z]+ary\\s+)?[a-z]{3,}s\\b)");

  private final List<String> lines;
  private final int variables;
  private final Renaming renaming;
  private final BitSet numberedNames;

  private Comments(Clauses formula, Renaming renaming) {
    this.renaming = renaming;
    lines = formula.comments();
    variables = formula.variables();
    numberedNames = NumberedNames.in(lines, variables);
  }

  static List<String> rename(Clauses formula, Renaming renaming) {
    Comments comments = new Comments(formula, renaming);
    List<String> renamed = new ArrayList<>(comments.lines);
    for (int i = 0; i < renamed.size(); i++) {
      String line = renamed.get(i);
      renamed.set(
          i,
          comments
              .renamed(i)
              .orElseGet(
                  () -> comments.mayHoldRenamedVariable(line) ? MARK + line.substring(1) : line));
    }
    return List.copyOf(renamed);
  }

  private Optional<String> renamed(int index) {
    String line = lines.get(index);
    if (numberedNames.get(index)) {
      Matcher first = NUMBER.matcher(line);
      return Optional.of(first.replaceFirst(number -> renamed(number.group(), true)));
    }
    Matcher projection = PROJECTION.matcher(line);
    if (projection.matches()) {
      return Optional.of(replace(line, projection, false));
    }
    for (Pattern form : LITERALS) {
      Matcher literals = form.matcher(line);
      if (literals.matches()) {
        return Optional.of(replace(line, literals, true));
      }
    }
    return Optional.empty();
  }

  private String renamed(String number, boolean signed) {
    if (number.replace("-", "").length() > 9) {
      return number;
    }
    int literal = renaming.apply(Integer.parseInt(number));
    return Integer.toString(signed ? literal : Math.abs(literal));
  }

  private String replace(String line, Matcher form, boolean signed) {
    String renamed =
        NUMBER.matcher(form.group(1)).replaceAll(number -> renamed(number.group(), signed));
    return line.substring(0, form.start(1)) + renamed + line.substring(form.end(1));
  }

  /** Beside a name table, what starts like one of its rows may be one. */
  private boolean mayHoldRenamedVariable(String line) {
    if (!numberedNames.isEmpty() && NumberedNames.mayBeRow(line, variables)) {
      return true;
    }
    for (Matcher number = POSSIBLE_VARIABLE.matcher(line); number.find(); ) {
      int variable = Integer.parseInt(number.group());
      if (variable <= variables && renaming.apply(variable) != variable) {
        return true;
      }
    }
    return false;
  }
}

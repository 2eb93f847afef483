package org.cnftune.app.smac;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;

/**
 * A line of a .pcs file. Both syntaxes are read, with any spacing, and each line is spelled again
 * in the one form that SMAC's parser takes reliably.
 */
sealed interface PcsLine {
  /** The line for SMAC, with each of these parameters' names replaced. */
  String spelled(Set<String> names, UnaryOperator<String> rename);

  /** Refuses a line that names a parameter or a value that is not declared. */
  default void check(Map<String, Declaration> declared) {}

  /** Reads a line without its comment. */
  static PcsLine parse(String line) {
    if (line.isEmpty() || line.matches("(?i)(conditionals|forbidden) ?:")) {
      return new Blank();
    }
    if (line.startsWith("{")) {
      return forbidden(line);
    }
    return line.matches("[^|{\\[]*\\|.*") ? Condition.parse(line) : Declaration.parse(line);
  }

  private static PcsLine forbidden(String line) {
    if (!line.matches("\\{[^{}]+}")) {
      throw new InputException("expected a forbidden clause such as {a=1, b=2} or {a > b}");
    }
    String body = line.substring(1, line.length() - 1).strip();
    if (!body.contains("=") || body.matches(".*[=!<>]=.*")) {
      return new ForbiddenExpression(body.replaceAll(" *([=!<>]=|&&|\\|\\|) *", " $1 "));
    }
    List<Clause> pairs = new ArrayList<>();
    for (String pair : body.split(",", -1)) {
      List<String> sides = Arrays.stream(pair.split("=", -1)).map(String::strip).toList();
      if (sides.size() == 2) {
        pairs.add(new Clause(sides.get(0), "=", List.of(sides.get(1))));
      } else if (!pair.isBlank()) {
        throw new InputException("expected NAME=VALUE but found '" + pair.strip() + "'");
      }
    }
    return new ForbiddenValues(pairs);
  }

  private static Declaration declaration(String name, Map<String, Declaration> declared) {
    Declaration found = declared.get(name);
    if (found == null) {
      throw new InputException(
          "'" + name + "' is not declared" + Spelling.suggestion(name, declared.keySet()));
    }
    return found;
  }

  /** SMAC passes over a comma after the last value. */
  private static List<String> listed(String values) {
    List<String> list =
        Arrays.stream(StringUtils.stripEnd(values, ", ").split(",", -1))
            .map(String::strip)
            .toList();
    Set<String> seen = new HashSet<>();
    for (String value : list) {
      if (!value.matches("[!-~&&[^{}]]+")) {
        throw new InputException("'" + value + "' is no value: write ASCII without spaces");
      }
      if (!seen.add(value)) {
        throw new InputException("the value '" + value + "' is listed twice");
      }
    }
    return list;
  }

  /** A line that says nothing. */
  record Blank() implements PcsLine {
    @Override
    public String spelled(Set<String> names, UnaryOperator<String> rename) {
      return "";
    }
  }

  /**
   * A parameter.
   *
   * @param type categorical, ordinal, integer or real
   */
  record Declaration(String type, Pcs.Range range) implements PcsLine {
    private static final String NAME = "([!-~&&[^{}\\[\\](),=]]+)";
    private static final Pattern CHOICES =
        Pattern.compile(
            NAME + "(?: +(categorical|ordinal))? *\\{(.*)} *\\[ *(\\S+?) *] *[il]{0,2}");
    private static final Pattern INTERVAL =
        Pattern.compile(
            NAME
                + "(?: +(integer|real))? *([\\[(])([^,]*),([^\\])]*)([\\])]) *\\[([^\\]]*)]"
                + " *(log|i? *l?|l *i)");

    /** How far a real range stays from an excluded end, as a share of its width. */
    private static final BigDecimal MARGIN = new BigDecimal("1e-6");

    static Declaration parse(String line) {
      Matcher choices = CHOICES.matcher(line);
      if (choices.matches()) {
        List<String> values = listed(choices.group(3));
        if (!values.contains(choices.group(4))) {
          throw new InputException(
              "the default '" + choices.group(4) + "' is not among the values");
        }
        return new Declaration(
            choices.group(2) == null ? "categorical" : choices.group(2),
            new Pcs.Range(choices.group(1), values, 0, 0, false, false, choices.group(4)));
      }
      Matcher interval = INTERVAL.matcher(line);
      if (!interval.matches()) {
        throw new InputException(
            "expected 'NAME {A, B} [DEFAULT]', 'NAME [LOW, HIGH] [DEFAULT]', a condition or a"
                + " forbidden clause");
      }
      return interval(interval);
    }

    private static Declaration interval(Matcher form) {
      boolean integer = "integer".equals(form.group(2)) || form.group(8).contains("i");
      boolean logScale = form.group(8).contains("l");
      BigDecimal low = number(form.group(4), integer);
      BigDecimal high = number(form.group(5), integer);
      BigDecimal standard = number(form.group(7), integer);
      BigDecimal step = integer ? BigDecimal.ONE : high.subtract(low).multiply(MARGIN);
      if (form.group(3).equals("(")) {
        low = standard.compareTo(low) > 0 ? low.add(step).min(standard) : low.add(step);
      }
      if (form.group(6).equals(")")) {
        high =
            standard.compareTo(high) < 0 ? high.subtract(step).max(standard) : high.subtract(step);
      }
      if (integer ? low.compareTo(high) > 0 : low.doubleValue() >= high.doubleValue()) {
        throw new InputException("the low end must be below the high end");
      }
      if (standard.compareTo(low) < 0 || standard.compareTo(high) > 0) {
        throw new InputException("the default " + form.group(7).strip() + " is outside the range");
      }
      if (logScale && low.signum() <= 0) {
        throw new InputException("a log scale needs a range above 0");
      }
      return new Declaration(
          integer ? "integer" : "real",
          new Pcs.Range(
              form.group(1),
              List.of(),
              low.doubleValue(),
              high.doubleValue(),
              logScale,
              integer,
              Pcs.plain(standard)));
    }

    private static BigDecimal number(String written, boolean integer) {
      String text = written.strip();
      if (!text.matches("[-+]?(\\d{1,40}(\\.\\d*)?|\\.\\d+)([eE][-+]?0?\\d{1,2})?")) {
        throw new InputException("'" + text + "' is no finite number");
      }
      BigDecimal number = new BigDecimal(text);
      if (integer && number.stripTrailingZeros().scale() > 0) {
        throw new InputException("'" + text + "' is no whole number");
      }
      return number;
    }

    /** Whether the parameter can take this value. */
    boolean has(String value) {
      if (!range.choices().isEmpty()) {
        return range.choices().contains(value);
      }
      try {
        double number = Double.parseDouble(value);
        return number >= range.low()
            && number <= range.high()
            && (type.equals("real") || number == Math.rint(number));
      } catch (NumberFormatException e) {
        return false;
      }
    }

    @Override
    public String spelled(Set<String> names, UnaryOperator<String> rename) {
      String values = String.join(", ", range.extremes());
      return rename.apply(range.name())
          + (" " + type)
          + (range.choices().isEmpty() ? " [" + values + "]" : " {" + values + "}")
          + (" [" + range.standard() + "]")
          + (range.logScale() ? " log" : "");
    }
  }

  /** A comparison of a parameter with a value, or with several by the operator {@code in}. */
  record Clause(String name, String operator, List<String> values) {
    private static final Pattern FORM =
        Pattern.compile("([^ =!<>]+)(?: +in *\\{(.*)}| *(==|!=|<|>) *([^ =]\\S*))");

    static Clause parse(String text) {
      Matcher form = FORM.matcher(text.strip());
      if (!form.matches()) {
        throw new InputException(
            "expected NAME, then 'in {A, B}' or one of == != < > and a value, but found '"
                + text.strip()
                + "'");
      }
      return form.group(2) != null
          ? new Clause(form.group(1), "in", listed(form.group(2)))
          : new Clause(form.group(1), form.group(3), List.of(form.group(4)));
    }

    void check(Map<String, Declaration> declared) {
      Declaration parameter = declaration(name, declared);
      boolean ordered = operator.equals("<") || operator.equals(">");
      if (ordered && parameter.type().equals("categorical")) {
        throw new InputException(name + " is categorical, so its values have no order");
      }
      for (String value : values) {
        // A whole number may be compared with a fraction.
        if (!(ordered ? new Declaration("real", parameter.range()) : parameter).has(value)) {
          throw new InputException("'" + value + "' is no value of " + name);
        }
      }
    }

    String spelled(UnaryOperator<String> rename) {
      String listed = String.join(", ", values);
      return rename.apply(name)
          + (" " + operator + " ")
          + (operator.equals("in") ? "{" + listed + "}" : listed);
    }
  }

  /** A parameter is active if all clauses of one of the alternatives hold. */
  record Condition(String child, List<List<Clause>> alternatives) implements PcsLine {
    static Condition parse(String line) {
      int bar = line.indexOf('|');
      return new Condition(
          line.substring(0, bar).strip(),
          Arrays.stream(line.substring(bar + 1).split("\\|\\|", -1))
              .map(all -> Arrays.stream(all.split("&&", -1)).map(Clause::parse).toList())
              .toList());
    }

    @Override
    public void check(Map<String, Declaration> declared) {
      declaration(child, declared);
      alternatives.forEach(all -> all.forEach(clause -> clause.check(declared)));
    }

    @Override
    public String spelled(Set<String> names, UnaryOperator<String> rename) {
      return alternatives.stream()
          .map(all -> String.join(" && ", all.stream().map(one -> one.spelled(rename)).toList()))
          .collect(Collectors.joining(" || ", rename.apply(child) + " | ", ""));
    }
  }

  /** Values that must not all be taken together. */
  record ForbiddenValues(List<Clause> pairs) implements PcsLine {
    @Override
    public void check(Map<String, Declaration> declared) {
      pairs.forEach(pair -> pair.check(declared));
    }

    @Override
    public String spelled(Set<String> names, UnaryOperator<String> rename) {
      return pairs.stream()
          .map(pair -> rename.apply(pair.name()) + "=" + pair.values().get(0))
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }

  /** An expression that must not be true. */
  record ForbiddenExpression(String expression) implements PcsLine {
    @Override
    public String spelled(Set<String> names, UnaryOperator<String> rename) {
      // The longest name goes first, so that "a-b" is a name before it is a difference.
      String anyName =
          names.stream()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .map(Pattern::quote)
              .collect(Collectors.joining("|", "(?<![\\w.])(?:", ")(?![\\w.])"));
      String renamed =
          Pattern.compile(anyName)
              .matcher(expression)
              .replaceAll(name -> Matcher.quoteReplacement(rename.apply(name.group())));
      return "{ " + renamed + " }";
    }
  }
}

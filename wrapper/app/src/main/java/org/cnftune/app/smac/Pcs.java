package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfigurationSpace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cnftune.app.smac.PcsLine.Declaration;
import org.cnftune.input.InputException;

/** A parameter space in either of SMAC's syntaxes. */
public final class Pcs {
  /**
   * One parameter.
   *
   * @param choices its values, if it is categorical or ordinal; none if it is numeric
   */
  public record Range(
      String name,
      List<String> choices,
      double low,
      double high,
      boolean logScale,
      boolean whole,
      String standard) {
    /** Every choice, or both ends exactly and without an exponent. */
    public List<String> extremes() {
      return choices.isEmpty()
          ? List.of(plain(BigDecimal.valueOf(low)), plain(BigDecimal.valueOf(high)))
          : choices;
    }
  }

  /** SMAC stores numbers rescaled, so only rounded ones come back as they went in. */
  private static final int DIGITS = 5;

  private final List<PcsLine> lines = new ArrayList<>();
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final List<String> textLines;
  private final boolean forbidsAny;
  private final SmacSpace space;

  private Pcs(Object source, String text) {
    read(source, text);
    textLines = text.lines().toList();
    if (declared.isEmpty()) {
      throw InputException.in(source, "declares no parameter");
    }
    for (int i = 0; i < lines.size(); i++) {
      try {
        lines.get(i).check(declared);
      } catch (InputException e) {
        throw InputException.at(source, i + 1L, String.valueOf(e.getMessage()));
      }
    }
    boolean hasExpression = lines.stream().anyMatch(PcsLine.ForbiddenExpression.class::isInstance);
    if (hasExpression) {
      chooseAliases();
    }
    forbidsAny =
        hasExpression || lines.stream().anyMatch(PcsLine.ForbiddenValues.class::isInstance);
    try {
      space = new SmacSpace(spelled(lines, this::alias));
    } catch (RuntimeException e) {
      throw refusal(source);
    }
  }

  /** Parses a space; messages call it {@code source}. */
  public static Pcs parse(Object source, String text) {
    SmacLog.quiet();
    return new Pcs(source, text);
  }

  /** The parameters, in the order of the file. */
  public List<Range> ranges() {
    return declared.values().stream().map(Declaration::range).toList();
  }

  /** The comment on the line that declares a parameter, or nothing. */
  public String comment(String name) {
    String declaration = declared.containsKey(name) ? textLines.get(line(name) - 1) : "";
    return declaration.contains("#")
        ? declaration.substring(declaration.indexOf('#') + 1).strip()
        : "";
  }

  /** The line that declares a parameter. */
  public int line(String name) {
    return declared.containsKey(name) ? lines.indexOf(declared.get(name)) + 1 : 1;
  }

  /** The space's text, line for line, with a prefix before every parameter's name. */
  public String withPrefix(String prefix) {
    return spelled(lines, name -> prefix + name);
  }

  /** Whether these values, with defaults for the rest, are in the space and not forbidden. */
  public boolean allows(Map<String, String> values) {
    // Building SMAC's configuration takes a millisecond, and a race asks thousands of times.
    return forbidsAny ? configuration(values).isPresent() : declares(values);
  }

  private boolean declares(Map<String, String> values) {
    for (Map.Entry<String, String> value : values.entrySet()) {
      Declaration parameter = declared.get(value.getKey());
      if (parameter == null || !parameter.has(value.getValue())) {
        return false;
      }
    }
    return true;
  }

  ParameterConfigurationSpace space() {
    return space;
  }

  Optional<ParameterConfiguration> configuration(Map<String, String> values) {
    if (!declares(values)) {
      return Optional.empty();
    }
    Map<String, String> aliased = new HashMap<>();
    values.forEach((name, value) -> aliased.put(alias(name), value));
    return Optional.of(space.configuration(aliased))
        .filter(configuration -> !configuration.isForbiddenParameterConfiguration());
  }

  /**
   * The values of the active parameters. Reals are rounded, unless that would make the
   * configuration forbidden or change which parameters are active.
   */
  Map<String, String> values(ParameterConfiguration configuration) {
    Map<String, String> exact = new TreeMap<>();
    Map<String, String> rounded = new TreeMap<>();
    ParameterConfiguration defaults = space.getDefaultConfiguration();
    for (Declaration parameter : declared.values()) {
      Range range = parameter.range();
      String alias = alias(range.name());
      if (configuration.getActiveParameters().contains(alias)) {
        String value = String.valueOf(configuration.get(alias));
        boolean standard = value.equals(defaults.get(alias));
        boolean real = parameter.type().equals("real") && !standard;
        String plain = standard ? range.standard() : real ? plain(new BigDecimal(value)) : value;
        exact.put(range.name(), plain);
        rounded.put(range.name(), real ? rounded(range, value) : plain);
      }
    }
    boolean harmless =
        rounded.equals(exact)
            || configuration(rounded)
                .filter(
                    own -> own.getActiveParameters().equals(configuration.getActiveParameters()))
                .isPresent();
    return harmless ? rounded : exact;
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** A range that is narrow for its distance from 0 gets more digits. */
  private static String rounded(Range range, String value) {
    double farthest = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    int further = (int) Math.max(0, Math.log10(farthest / (range.high() - range.low())));
    return plain(
        new BigDecimal(value)
            .round(new MathContext(DIGITS + further))
            .max(BigDecimal.valueOf(range.low()))
            .min(BigDecimal.valueOf(range.high())));
  }

  private void read(Object source, String text) {
    for (String raw : text.lines().toList()) {
      int number = lines.size() + 1;
      PcsLine line;
      try {
        line = PcsLine.parse(raw.replaceFirst("(?s)#.*", "").replaceAll("\\h", " ").strip());
      } catch (InputException e) {
        throw InputException.at(source, number, String.valueOf(e.getMessage()));
      }
      if (line instanceof Declaration parameter) {
        String name = parameter.range().name();
        if (declared.putIfAbsent(name, parameter) != null) {
          throw InputException.at(
              source, number, name + " is declared in line " + line(name) + " too");
        }
      }
      lines.add(line);
    }
  }

  /** Once a space has an expression, SMAC takes no name such as {@code var-decay} anywhere. */
  private void chooseAliases() {
    for (String name : declared.keySet()) {
      if (!name.matches("[A-Za-z_]\\w*")) {
        aliases.put(name, "_" + aliases.size() + "_" + name.replaceAll("\\W", "_"));
      }
    }
  }

  private String alias(String name) {
    return aliases.getOrDefault(name, name);
  }

  private String spelled(List<PcsLine> some, UnaryOperator<String> rename) {
    return some.stream()
        .map(line -> line.spelled(declared.keySet(), rename) + "\n")
        .collect(Collectors.joining());
  }

  /** Adds the other lines to the declarations one by one, until SMAC's parser objects. */
  private InputException refusal(Object source) {
    List<PcsLine> accepted = new ArrayList<>();
    for (boolean declarations : new boolean[] {true, false}) {
      for (int i = 0; i < lines.size(); i++) {
        PcsLine line = lines.get(i);
        if (declarations == (line instanceof Declaration)) {
          accepted.add(line);
          Optional<String> objection = objection(accepted);
          if (objection.isPresent()) {
            return InputException.at(source, i + 1L, cause(line, objection.get()));
          }
        }
      }
    }
    return InputException.in(source, "is not a space that SMAC can search");
  }

  private Optional<String> objection(List<PcsLine> some) {
    try {
      SmacSpace unused = new SmacSpace(spelled(some, this::alias));
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static String cause(PcsLine line, String objection) {
    if (line instanceof Declaration) {
      return "SMAC cannot search this range";
    }
    if (line instanceof PcsLine.Condition condition) {
      return objection.contains("cycles")
          ? "the conditions form a cycle"
          : condition.child() + " has a condition already; join the two with && or ||";
    }
    if (objection.startsWith("Default")) {
      return "this forbids the default configuration";
    }
    if (objection.matches("(?s)(When using|Detected parameter name|Cycle).*")) {
      return "with a forbidden expression, every value in the space must be a number or a plain"
          + " word that names no parameter, and all ordinals must agree on the order of values";
    }
    return "this is no expression over the declared names and values; join its parts with && or ||";
  }
}

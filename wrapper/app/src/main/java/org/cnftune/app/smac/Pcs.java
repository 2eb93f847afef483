package org.cnftune.app.smac;

import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.NormalizedRange;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfiguration;
import ca.ubc.cs.beta.aeatk.parameterconfigurationspace.ParameterConfigurationSpace;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.input.InputException;

/** A parameter space in SMAC's format, read by SMAC's own parser. */
public final class Pcs {
  /**
   * One parameter.
   *
   * @param choices its values; none if it is numeric
   */
  public record Range(
      String name,
      List<String> choices,
      double low,
      double high,
      boolean logScale,
      boolean whole,
      String standard) {}

  /** SMAC stores numbers rescaled, so only rounded ones come back as they went in. */
  private static final MathContext PRECISION = new MathContext(5);

  private final ParameterConfigurationSpace space;
  private final String text;
  private final List<Range> ranges;

  private Pcs(ParameterConfigurationSpace space, String text) {
    this.space = space;
    this.text = text;
    ranges =
        space.getParameterNames().stream()
            .sorted(Comparator.comparingInt(this::line))
            .map(this::range)
            .toList();
  }

  /** Parses a space; messages call it {@code source}. */
  public static Pcs parse(Object source, String text) {
    SmacLog.quiet();
    // SMAC's parser stumbles over tabs and indented comments.
    String plain = text.replace('\t', ' ').replaceAll("(?m)^ +| *#.*$", "");
    try {
      Pcs pcs = new Pcs(new ParameterConfigurationSpace(new StringReader(plain)), plain);
      if (pcs.space.getParameterNames().isEmpty()) {
        throw InputException.in(source, "declares no parameter");
      }
      return pcs;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw InputException.at(source, faultyLine(plain), "is not a valid .pcs line: " + cause);
    }
  }

  /** The parameters, in the order of the file. */
  public List<Range> ranges() {
    return ranges;
  }

  /** The line that declares a parameter. */
  public int line(String name) {
    Pattern declaration = Pattern.compile(Pattern.quote(name) + "[ \\[{][^|]*");
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (declaration.matcher(lines.get(i)).matches()) {
        return i + 1;
      }
    }
    return 1;
  }

  /** The space's text with a prefix before every parameter's name. */
  public String withPrefix(String prefix) {
    String names =
        space.getParameterNames().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    String follower = " *(?:[|=!<>{\\[]|(?:in|categorical|ordinal|integer|real)\\b)";
    return text.replaceAll(
        "(?<![\\w.-])(" + names + ")(?![\\w.-])(?=" + follower + ")", prefix + "$1");
  }

  /** Whether these values, with defaults for the rest, are in the space and not forbidden. */
  public boolean allows(Map<String, String> values) {
    return configuration(values).isPresent();
  }

  ParameterConfigurationSpace space() {
    return space;
  }

  Optional<ParameterConfiguration> configuration(Map<String, String> values) {
    ParameterConfiguration configuration = space.getDefaultConfiguration();
    try {
      values.forEach(configuration::put);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
    return configuration.isForbiddenParameterConfiguration()
        ? Optional.empty()
        : Optional.of(configuration);
  }

  /** The values of the active parameters. */
  Map<String, String> values(ParameterConfiguration configuration) {
    Map<String, String> values = new TreeMap<>();
    for (String name : configuration.getActiveParameters()) {
      values.put(name, rounded(name, String.valueOf(configuration.get(name))));
    }
    return values;
  }

  private String rounded(String name, String value) {
    NormalizedRange range = space.getNormalizedRangeMap().get(name);
    if (range == null || range.isIntegerOnly()) {
      return value;
    }
    return new BigDecimal(value).round(PRECISION).stripTrailingZeros().toPlainString();
  }

  private Range range(String name) {
    String standard = rounded(name, String.valueOf(space.getDefaultConfiguration().get(name)));
    NormalizedRange range = space.getNormalizedRangeMap().get(name);
    if (range == null) {
      return new Range(
          name, space.getValuesMap().getOrDefault(name, List.of()), 0, 0, false, false, standard);
    }
    boolean logScale = text.lines().toList().get(line(name) - 1).matches(".*] *i?l(og|i)? *");
    return new Range(
        name, List.of(), range.unnormalizeValue(0), range.unnormalizeValue(1), logScale, range.isIntegerOnly(), standard);
  }

  /** Adds the lines one by one, declarations first, until the parser objects. */
  private static int faultyLine(String text) {
    List<String> lines = text.lines().toList();
    List<String> accepted = new ArrayList<>();
    for (boolean declarations : new boolean[] {true, false}) {
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        if (!line.isBlank() && declarations != (line.contains("|") || line.startsWith("{"))) {
          accepted.add(line);
          if (!parses(String.join("\n", accepted))) {
            return i + 1;
          }
        }
      }
    }
    return 1;
  }

  private static boolean parses(String text) {
    try {
      return new ParameterConfigurationSpace(new StringReader(text)).getPCSFile() != null;
    } catch (RuntimeException e) {
      return false;
    }
  }
}

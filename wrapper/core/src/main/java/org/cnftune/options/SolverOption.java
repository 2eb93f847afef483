package org.cnftune.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;

/**
 * An option of a solver: a choice among values, or a number in a range.
 *
 * @param name the solver's name for it, without dashes
 * @param choices its values; none if it is a number
 * @param low a number's least value
 * @param high a number's greatest value
 * @param whole whether a number is an integer
 * @param defaultValue what the solver uses when the option is not given
 * @param meaning the solver's description
 */
public record SolverOption(
    String name,
    List<String> choices,
    double low,
    double high,
    boolean whole,
    String defaultValue,
    String meaning) {

  /** The option whose values are a solver's predefined configurations, such as {@code plain}. */
  public static final String PRESET = "preset";

  /** The value that stands for a default which the solver does not name. */
  public static final String DEFAULT = "default";

  private static final int MOST_CHOICES = 5;

  /** Keeps its own copy of the choices. */
  public SolverOption {
    choices = List.copyOf(choices);
  }

  /** A choice among values. */
  public static SolverOption choice(
      String name, List<String> choices, String defaultValue, String meaning) {
    return new SolverOption(name, choices, 0, 0, false, defaultValue, meaning);
  }

  /** An integer, which is a choice if it has few values. */
  public static SolverOption integer(
      String name, long low, long high, long defaultValue, String meaning) {
    String standard = Long.toString(defaultValue);
    if (high - low < MOST_CHOICES) {
      List<String> values = LongStream.rangeClosed(low, high).mapToObj(Long::toString).toList();
      return choice(name, values, standard, meaning);
    }
    return new SolverOption(name, List.of(), (double) low, (double) high, true, standard, meaning);
  }

  /** A real number. */
  public static SolverOption real(
      String name, double low, double high, double defaultValue, String meaning) {
    String standard =
        BigDecimal.valueOf(defaultValue)
            .round(new MathContext(5))
            .stripTrailingZeros()
            .toPlainString();
    return new SolverOption(name, List.of(), low, high, false, standard, meaning);
  }
}

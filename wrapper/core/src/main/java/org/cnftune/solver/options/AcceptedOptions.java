package org.cnftune.solver.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cnftune.options.SolverOption;

/**
 * Keeps the options whose extreme values a solver accepts. A help text that names no ranges leaves
 * them to be guessed, and the solver may refuse a guess.
 */
final class AcceptedOptions {
  private AcceptedOptions() {}

  /** Tries all options at once, and halves a list that is refused. */
  static List<SolverOption> among(
      List<SolverOption> options, Predicate<Map<String, String>> accepts) {
    if (accepts.test(extremes(options, false)) && accepts.test(extremes(options, true))) {
      return options;
    }
    List<SolverOption> accepted = new ArrayList<>();
    if (options.size() > 1) {
      accepted.addAll(among(options.subList(0, options.size() / 2), accepts));
      accepted.addAll(among(options.subList(options.size() / 2, options.size()), accepts));
    }
    return accepted;
  }

  private static Map<String, String> extremes(List<SolverOption> options, boolean highest) {
    Map<String, String> values = new HashMap<>();
    for (SolverOption option : options) {
      List<String> choices = option.choices();
      double end = highest ? option.high() : option.low();
      values.put(
          option.name(),
          !choices.isEmpty()
              ? choices.get(highest ? choices.size() - 1 : 0)
              : option.whole() ? Long.toString((long) end) : Double.toString(end));
    }
    return values;
  }
}

package org.cnftune.solver.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cnftune.options.SolverOption;

/**
 * The types of CryptoMiniSat's options. Its help gives only their defaults, so what a default does
 * not show is listed here, from the source of release 5.11.4.
 */
final class CryptoMiniSatOptions {
  /** Real numbers whose defaults are printed without a point. */
  private static final Set<String> REALS =
      Set.of(
          "mult",
          "nextm",
          "ratiogluegeom",
          "ternkeep",
          "sublonggothrough",
          "distilltier0ratio",
          "distillirrednoremratio");

  /** Numbers that name a method. The solver aborts at {@code slsbumptype=2}. */
  private static final Map<String, List<String>> ENUMERATIONS =
      Map.of(
          "slsbumptype", List.of("1", "3", "4", "5", "6"),
          "moremoreminim", List.of("0", "1", "2", "3"),
          "distillsort", List.of("0", "1", "2", "3", "4"));

  /**
   * Below 1 the search between simplifications shrinks to nothing, and the solver may never end.
   */
  private static final String GROWTH_OF_SEARCH = "confbtwsimpinc";

  private static final Pattern LISTED_WORDS = Pattern.compile("\\{([\\w, ]+)}");

  private CryptoMiniSatOptions() {}

  /** A number may range from a tenth to ten times its default. */
  static SolverOption typed(String name, String standard, String meaning) {
    if (ENUMERATIONS.containsKey(name)) {
      return SolverOption.choice(name, ENUMERATIONS.get(name), standard, meaning);
    }
    if (!standard.matches("\\d+(\\.\\d+)?")) {
      List<String> choices = new ArrayList<>(List.of(standard));
      Matcher listed = LISTED_WORDS.matcher(meaning);
      if (listed.lookingAt()) {
        choices.addAll(List.of(listed.group(1).split(", *", -1)));
      }
      return SolverOption.choice(name, choices.stream().distinct().toList(), standard, meaning);
    }
    double value = Double.parseDouble(standard);
    if (standard.contains(".") || REALS.contains(name)) {
      double low = name.equals(GROWTH_OF_SEARCH) ? 1 : value / 10;
      return SolverOption.real(name, low, value < 1 ? 1 : value * 10, value, meaning);
    }
    long whole = (long) value;
    return whole <= 1
        ? SolverOption.integer(name, 0, 1, whole, meaning)
        : SolverOption.integer(
            name, Math.max(1, whole / 10), Math.min(Integer.MAX_VALUE, whole * 10), whole, meaning);
  }
}

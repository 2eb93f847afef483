package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.app.runs.PinnedPolicies;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.storage.Plan;
import org.cnftune.ordering.Configuration;
import org.cnftune.sat4j.deletion.DeletionOption;
import org.cnftune.solver.Solver;

/** The deletion policies among the values of a space. The caller knows that Sat4j runs in it. */
public final class PoliciesInSpace {
  /** What the option is called in a space of one solver, and in one of several. */
  private static final List<String> NAMES =
      List.of(
          Configuration.SOLVER_PREFIX + DeletionOption.NAME,
          Solver.BUILT_IN + "." + DeletionOption.NAME);

  private static final Pattern WORD = Pattern.compile("[^\\s\\h,{}\\[\\]=]+");

  private PoliciesInSpace() {}

  /** Notes a plan's policies in its folder, and refuses one that has changed since. */
  public static void pin(Path folder, Plan plan) {
    PinnedPolicies.require(folder, plan.mayRunBuiltIn() ? values(plan.space().pcs()) : List.of());
  }

  /** The values of Sat4j's option {@code deletion}. */
  static List<String> values(String pcs) {
    if (NAMES.stream().noneMatch(pcs::contains)) {
      return List.of();
    }
    return Pcs.parse("the space", pcs).ranges().stream()
        .filter(range -> NAMES.contains(range.name()))
        .flatMap(range -> range.choices().stream())
        .toList();
  }

  /** The space as it holds from any working folder. */
  public static String absolute(String pcs) {
    List<String> policies =
        values(pcs).stream().filter(value -> !DeletionOption.SCHEMES.contains(value)).toList();
    return policies.isEmpty()
        ? pcs
        : pcs.lines()
            .map(line -> NAMES.stream().anyMatch(line::contains) ? absolute(line, policies) : line)
            .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String absolute(String line, List<String> policies) {
    return WORD.matcher(line)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    policies.contains(word.group())
                        ? DeletionOption.absoluteInSpace(word.group())
                        : word.group()));
  }
}

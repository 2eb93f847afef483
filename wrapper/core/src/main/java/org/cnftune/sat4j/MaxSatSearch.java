package org.cnftune.sat4j;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;
import org.cnftune.process.Shutdown;
import org.cnftune.runs.RunStatus;

/**
 * One run of the built-in MaxSAT solver on the calling thread. LogicNG's core-guided search proves
 * more optima than Sat4j's linear one, but it has no model until it ends, and its weights are ints.
 * So Sat4j goes first, and hands over once it has a good model if the weights allow it.
 */
public final class MaxSatSearch {
  private static final String CORE_GUIDED = "core-guided";
  private static final SolverOption ALGORITHM =
      SolverOption.choice(
          "algorithm",
          List.of(CORE_GUIDED, "linear"),
          CORE_GUIDED,
          "whether LogicNG's OLL takes over from Sat4j's linear search");

  public static final List<SolverOption> OPTIONS = List.of(ALGORITHM);

  /** Counted and not timed, so that a run does not depend on its cutoff or on the machine. */
  private static final long LINEAR_CONFLICTS = 2000;

  private final boolean coreGuided;
  private Optional<Model> best = Optional.empty();
  private OptionalLong claimedOptimum = OptionalLong.empty();

  /** Refuses unknown names and values. */
  public MaxSatSearch(Map<String, String> options) {
    check(options);
    coreGuided = options.getOrDefault(ALGORITHM.name(), CORE_GUIDED).equals(CORE_GUIDED);
  }

  /** Refuses unknown names and values. */
  public static void check(Map<String, String> options) {
    options.forEach(
        (name, value) -> {
          if (!name.equals(ALGORITHM.name()) || !ALGORITHM.choices().contains(value)) {
            throw new InputException(
                "for MaxSAT, sat4j takes only algorithm="
                    + String.join(" or ", ALGORITHM.choices())
                    + ", not "
                    + name
                    + "="
                    + value);
          }
        });
  }

  /** The best model so far. */
  public Optional<Model> best() {
    return best;
  }

  /** What the core-guided search gave as the optimum, if it ran to its end. */
  public OptionalLong claimedOptimum() {
    return claimedOptimum;
  }

  /**
   * Solves a file that has no clause of weight 0.
   *
   * @param clock the CPU seconds that the run has used
   */
  public RunStatus solve(Path wcnf, DoubleSupplier clock, double cutoff, int megabytes) {
    Watchdog watchdog = Watchdog.start(clock, cutoff, megabytes);
    Runnable limitCheck =
        () -> {
          watchdog.throwIfPassed();
          if (Shutdown.answerWanted()) {
            throw new Watchdog.LimitPassed();
          }
        };
    try {
      Formula formula = Dimacs.read(wcnf);
      boolean handsOver = coreGuided && OllSearch.fits(formula);
      LinearSearch linear =
          new LinearSearch(formula, limitCheck, model -> best = Optional.of(model));
      if (!linear.finishesWithin(handsOver ? LINEAR_CONFLICTS : Long.MAX_VALUE)) {
        takeOptimum(OllSearch.optimum(formula, limitCheck), formula);
      }
      return best.isPresent() ? RunStatus.OPTIMUM : RunStatus.UNSAT;
    } catch (Watchdog.LimitPassed e) {
      return watchdog.verdict().orElse(RunStatus.TIMEOUT);
    } finally {
      watchdog.stop();
    }
  }

  /** Keeps Sat4j's model if it is cheaper, so that the check refutes a false optimum. */
  private void takeOptimum(Model optimum, Formula formula) {
    claimedOptimum = OptionalLong.of(optimum.cost(formula));
    if (claimedOptimum.getAsLong() <= best.orElseThrow().cost(formula)) {
      best = Optional.of(optimum);
    }
  }
}

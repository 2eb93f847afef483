package org.cnftune.app.storage;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.formula.FormulaKind;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * Everything that decides a search. Workers need nothing but this and the output folder.
 *
 * @param solvers the original's first; for a client or someone else's wrapper, its command
 * @param wrapperFolder where that wrapper runs
 * @param kind that of all instances; CNF for someone else's wrapper
 */
public record Plan(
    List<SolverChoice> solvers,
    Optional<String> wrapperFolder,
    Optional<Client> client,
    Optional<Earlier> earlier,
    FormulaKind kind,
    SearchSpace space,
    Method search,
    RunRules runs,
    Budget budget,
    HeadStart headStart,
    @JsonProperty("cores") OptionalInt severalCores,
    int jobs,
    long seed,
    @JsonUnwrapped Split split) {
  /** The command that owns a search's folder. */
  public static final String COMMAND = "tune";

  /** The searches. */
  public enum Method {
    RACE,
    SMAC
  }

  /** The spaces that have a name, each holding the one before. */
  public enum Scope {
    PAPER,
    STRUCTURAL,
    FULL,
    /** The full space, the solvers' options and the choice of solver. */
    ALL;

    public static Optional<Scope> named(String name) {
      return Stream.of(values()).filter(each -> each.label().equalsIgnoreCase(name)).findFirst();
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A named space, or the one in a scenario's file.
   *
   * @param withOptions whether {@code --solver-pcs} has added to it
   * @param pcs its text
   */
  public record SearchSpace(
      Optional<Scope> scope, Optional<String> file, boolean withOptions, String pcs) {
    public String name() {
      return scope.map(Scope::label).or(this::file).orElse("")
          + (withOptions ? " with solver options" : "");
    }

    public boolean is(Scope wanted) {
      return scope.equals(Optional.of(wanted));
    }
  }

  /**
   * What holds for every run.
   *
   * @param cutoff absent if the pilot chooses it
   * @param penalty how many cutoffs an unsolved run counts in the search
   * @param deterministic whether the solver keeps its default seed
   * @param checkProofs whether it writes a proof, and an UNSAT answer is held to that
   */
  public record RunRules(
      Optional<Double> cutoff,
      int megabytes,
      int penalty,
      boolean deterministic,
      boolean checkProofs) {
    /** The cutoff as the command line spells it. */
    public String cutoffText() {
      return cutoff.map(seconds -> seconds + " s").orElse("auto");
    }
  }

  /**
   * The limits of the command and of each search. The first to be reached counts.
   *
   * @param time wall-clock seconds of the whole command
   * @param searchSeconds wall-clock seconds of a search
   * @param cpuBudget CPU seconds of a search's runs
   * @param runBudget runs of a search
   */
  public record Budget(
      Optional<Double> time,
      Optional<Double> searchSeconds,
      Optional<Double> cpuBudget,
      Optional<Long> runBudget) {
    /** A command without {@code --time} takes about this many times its search's budget. */
    private static final double TIME_PER_BUDGET = 2;

    /** About how long the whole command takes; infinite if no limit is given in seconds. */
    public double expectedSeconds() {
      return time.orElse(
          TIME_PER_BUDGET * searchSeconds.or(this::cpuBudget).orElse(Double.POSITIVE_INFINITY));
    }
  }

  /** The plan that a folder holds. */
  public static Plan in(Path folder) {
    return OutputFolder.plan(folder, COMMAND, Plan.class);
  }

  /** The first solver with its defaults, on the formula as it is given. */
  public SolverConfiguration original() {
    return solvers.get(0).defaults();
  }

  /** Whether cnftune calls the solvers itself, on formulas. */
  public boolean solvesFormulas() {
    return wrapperFolder.isEmpty() && client.isEmpty();
  }

  /** The formulas that this search or an earlier one may have learned from. */
  public List<PinnedInstance> learnedOn() {
    return Stream.concat(
            split.outsideTest().stream(), earlier.stream().flatMap(own -> own.trained().stream()))
        .distinct()
        .toList();
  }

  /** The cores that the result may use. */
  public int cores() {
    return severalCores.orElse(1);
  }

  /** How many runs of the test fit side by side into so many jobs. */
  public int testsAtOnce(int available) {
    return Math.max(1, available / cores());
  }

  /** Whether Sat4j may run. */
  public boolean mayRunBuiltIn() {
    return solvers.stream().anyMatch(each -> each.specification().equals(Solver.BUILT_IN));
  }

  /** What the solvers' seeds follow from, or -1 for their defaults. */
  public long solverSeed() {
    return runs.deterministic() ? -1 : seed & Long.MAX_VALUE;
  }

  /** The cutoff, or a bound on what the pilot may choose. */
  public double longestCutoff() {
    return runs.cutoff()
        .orElse(
            Double.isFinite(budget.expectedSeconds())
                ? budget.expectedSeconds()
                : Limits.DEFAULT_CUTOFF);
  }

  public Plan withJobs(int count) {
    return new Plan(
        solvers,
        wrapperFolder,
        client,
        earlier,
        kind,
        space,
        search,
        runs,
        budget,
        headStart,
        severalCores,
        count,
        seed,
        split);
  }
}

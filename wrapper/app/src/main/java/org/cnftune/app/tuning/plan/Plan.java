package org.cnftune.app.tuning.plan;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.Grouping;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.PinnedPolicies;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.space.WrapperTuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.Words;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * Everything that decides a search. Workers need nothing but this and the output folder.
 *
 * @param solver the solver's specification, or the command of someone else's wrapper
 * @param wrapperFolder where that wrapper runs; empty for cnftune's own path
 * @param space what the space is called
 * @param pcs the space's text
 * @param objective SMAC's name for the penalty of an unsolved run
 * @param deterministic whether every run leaves the solver its default seed
 * @param budget wall-clock seconds of each search, or 0 for no limit
 * @param cpuBudget CPU seconds of each search's runs, or 0 for no limit
 * @param runBudget runs of each search, or 0 for no limit
 * @param featureFile the scenario's feature file, or empty for cnftune's features
 * @param solvers the solvers of the space {@code all}, the original's first; else none
 * @param time wall-clock seconds of the whole command, or 0 for no limit
 * @param groupBy the expression that finds related formulas, or empty
 * @param kind that of all instances; CNF for someone else's wrapper
 * @param checkProofs whether every run writes a proof, and an UNSAT answer is held to it
 * @param sampledFrom how many formulas were given, if the time allows only a sample of them; else 0
 */
public record Plan(
    String solver,
    String solverVersion,
    String wrapperFolder,
    String space,
    String pcs,
    String objective,
    boolean deterministic,
    double cutoff,
    int megabytes,
    double budget,
    double cpuBudget,
    long runBudget,
    int jobs,
    long seed,
    String featureFile,
    List<PinnedInstance> training,
    List<PinnedInstance> validation,
    List<PinnedInstance> test,
    List<SolverChoice> solvers,
    double time,
    String groupBy,
    FormulaKind kind,
    boolean checkProofs,
    int sampledFrom) {

  /** The command that owns a search's folder. */
  public static final String COMMAND = "tune";

  /** The cutoff of a plan that leaves it to the pilot. */
  public static final double AUTO_CUTOFF = 0;

  /** What the settings are that a plan of release 0.1.0 lacks. */
  private static final Map<String, Object> IMPLIED =
      Map.of(
          "solvers",
          List.of(),
          "time",
          0.0,
          "groupBy",
          "",
          "kind",
          FormulaKind.CNF,
          "checkProofs",
          false,
          "sampledFrom",
          0);

  /** A command without {@code --time} takes about this many times its search's budget. */
  private static final double TIME_PER_BUDGET = 2;

  /** The plan that a folder holds. */
  public static Plan in(Path folder) {
    return OutputFolder.plan(folder, COMMAND, Plan.class, IMPLIED);
  }

  /** Takes a folder that is new or holds this plan. */
  public OutputFolder claim(Path folder) {
    return OutputFolder.claim(folder, COMMAND, this, IMPLIED);
  }

  /**
   * Refuses to resume this stored plan if the request, an instance or a solver has departed from
   * it.
   */
  void confirm(Request request) {
    if (request.checkProofs() && !checkProofs) {
      throw new InputException(
          "cannot resume with --check-proofs: the runs so far were not checked");
    }
    if (!request.solvers().isEmpty()) {
      confirm(
          "--solver",
          Optional.of(
              SolverChoice.find(request.solvers(), kind, checkProofs).stream()
                  .map(Solver::specification)
                  .collect(Collectors.joining(", "))),
          allSolvers().stream().map(SolverChoice::specification).collect(Collectors.joining(", ")));
    }
    confirm("--cutoff", request.cutoff().map(Plan::cutoffText), cutoffText(cutoff));
    confirm("--memory-limit", request.megabytes(), megabytes);
    confirm("--budget", request.budget(), budget);
    confirm("--time", request.time(), time);
    confirm("--space", request.space(), space);
    confirm("--group-by", request.groupBy(), groupBy);
    confirm("--seed", request.seed(), seed);

    instances().forEach(PinnedInstance::requireUnchanged);
    for (SolverChoice each : wrapperFolder.isEmpty() ? allSolvers() : List.<SolverChoice>of()) {
      confirm(
          "the solver's version",
          Optional.of(Solver.of(each.specification()).version()),
          each.version());
    }
  }

  static <T> void confirm(String setting, Optional<T> given, T stored) {
    if (given.isPresent() && !given.get().equals(stored)) {
      throw new InputException(
          "cannot resume with changed settings: "
              + setting
              + " was "
              + stored
              + ", is "
              + given.get());
    }
  }

  /** A cutoff as the command line spells it. */
  public static String cutoffText(double cutoff) {
    return cutoff == AUTO_CUTOFF ? "auto" : cutoff + " s";
  }

  /** Says that only a sample of the given formulas is used. */
  public String sampleNote() {
    return "The time allows only a random sample of %d of the %d formulas."
        .formatted(instances().size(), sampledFrom);
  }

  /** What is tuned. */
  public TuningTarget target() {
    Pcs parsed = Pcs.parse("the plan's space", pcs);
    return wrapperFolder.isEmpty()
        ? new SolverTuningTarget(parsed, allSolvers(), kind, checkProofs)
        : new WrapperTuningTarget(parsed, solver, wrapperFolder, longestCutoff(), jobs);
  }

  /** All its formulas. */
  public List<PinnedInstance> instances() {
    return Stream.of(training, validation, test).flatMap(List::stream).toList();
  }

  /** Which formulas are related. A folder that does not say has only the groups of its pattern. */
  public Groups groups(Path folder) {
    return Groups.in(folder).orElseGet(() -> Grouping.by(groupBy).stated(instances()));
  }

  /** Whether its space is {@code all}. */
  public boolean choosesSolver() {
    return !solvers.isEmpty();
  }

  /** Whether a pilot comes before the search, and a race before SMAC. */
  public boolean hasPilot() {
    return choosesSolver() || time > 0 || hasAutoCutoff();
  }

  /** Whether Sat4j may run. */
  public boolean mayRunBuiltIn() {
    return allSolvers().stream().anyMatch(each -> each.specification().equals(Solver.BUILT_IN));
  }

  /** Notes Sat4j's policies in the plan's folder, and refuses one that has changed since. */
  public void pinPolicies(Path folder) {
    PinnedPolicies.require(folder, mayRunBuiltIn() ? PoliciesInSpace.values(pcs) : List.of());
  }

  /** What the solvers' seeds follow from, or -1 for their defaults. */
  public long solverSeed() {
    return deterministic ? -1 : seed & Long.MAX_VALUE;
  }

  /** The formulas that the search and validation may use. */
  public List<PinnedInstance> outsideTest() {
    return Stream.concat(training.stream(), validation.stream()).toList();
  }

  /** Whether the pilot chooses the cutoff. */
  public boolean hasAutoCutoff() {
    return cutoff == AUTO_CUTOFF;
  }

  /** About how long the whole command takes; infinite if no limit is given in seconds. */
  double expectedSeconds() {
    double search = budget > 0 ? budget : cpuBudget > 0 ? cpuBudget : Double.POSITIVE_INFINITY;
    return time > 0 ? time : TIME_PER_BUDGET * search;
  }

  /** The cutoff, or a bound on what the pilot may choose. */
  double longestCutoff() {
    double bound = Double.isFinite(expectedSeconds()) ? expectedSeconds() : Limits.DEFAULT_CUTOFF;
    return hasAutoCutoff() ? bound : cutoff;
  }

  List<SolverChoice> allSolvers() {
    return choosesSolver()
        ? solvers
        : List.of(
            new SolverChoice(
                new File(solver.contains("{cnf}") ? Words.split(solver).get(0) : solver).getName(),
                solver,
                solverVersion));
  }
}

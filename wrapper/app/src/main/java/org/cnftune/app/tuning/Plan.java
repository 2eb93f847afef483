package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.input.InputException;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * Everything that decides a search. Workers need nothing but this and the output folder.
 *
 * @param solver the solver's specification, or the command of someone else's wrapper
 * @param wrapperFolder where that wrapper runs; empty for cnftune's own path
 * @param space what the space is called
 * @param pcs the space's text
 * @param objective SMAC's name for what it minimises
 * @param deterministic whether every run leaves the solver its default seed
 * @param budget wall-clock seconds of each search, or 0 for no limit
 * @param cpuBudget CPU seconds of each search's runs, or 0 for no limit
 * @param runBudget runs of each search, or 0 for no limit
 * @param featureFile the scenario's feature file, or empty for cnftune's features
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
    List<PinnedInstance> test) {

  /** The command that owns a search's folder. */
  public static final String COMMAND = "tune";

  /** The plan that a folder holds. */
  public static Plan in(Path folder) {
    return OutputFolder.plan(folder, COMMAND, Plan.class);
  }

  /** This stored plan, unless the request, an instance or the solver has departed from it. */
  public Plan confirmedBy(Request request) {
    confirm("--solver", request.solver().map(given -> Solver.of(given).specification()), solver);
    confirm("--cutoff", request.cutoff(), cutoff);
    confirm("--memory-limit", request.megabytes(), megabytes);
    confirm("--budget", request.budget(), budget);
    confirm("--space", request.space().map(given -> given.name().toLowerCase(Locale.ROOT)), space);
    confirm("--jobs", request.jobs(), jobs);
    confirm("--seed", request.seed(), seed);
    if (request.testInstances().isPresent() || request.solverPcs().isPresent()) {
      throw new InputException("to resume, repeat the whole command or give --out alone");
    }
    Stream.of(training, validation, test)
        .flatMap(List::stream)
        .forEach(PinnedInstance::requireUnchanged);
    if (wrapperFolder.isEmpty()) {
      confirm("the solver's version", Optional.of(Solver.of(solver).version()), solverVersion);
    }
    return this;
  }

  private static <T> void confirm(String setting, Optional<T> given, T stored) {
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

  Limits limits() {
    return new Limits(cutoff, megabytes);
  }

  /** What the solvers' seeds follow from, or -1 for their defaults. */
  long solverSeed() {
    return deterministic ? -1 : seed & Long.MAX_VALUE;
  }

  /** The share of its budget that a search has used; the first limit to be reached counts. */
  double used(double elapsed, double cpuSeconds, long runs) {
    return Math.max(
        share(elapsed, budget),
        Math.max(share(cpuSeconds, cpuBudget), share((double) runs, (double) runBudget)));
  }

  private static double share(double amount, double limit) {
    return limit > 0 ? amount / limit : 0;
  }
}

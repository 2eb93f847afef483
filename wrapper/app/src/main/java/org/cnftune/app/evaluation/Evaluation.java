package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Instances;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * The plan of running every candidate on every instance.
 *
 * @param versions what each solver said its version was
 * @param seed what the order of runs and the solvers' seeds follow from
 */
public record Evaluation(
    List<Candidate> candidates,
    Map<String, String> versions,
    double cutoff,
    int megabytes,
    long seed,
    List<PinnedInstance> instances) {

  /** The command that owns an evaluation's folder. */
  public static final String COMMAND = "evaluate";

  private static final String STAGE = "evaluation";

  /** As {@link #of}, for instances that are still to be read. */
  public static Evaluation plan(
      List<Instance> instances, List<Candidate> candidates, Limits limits, long seed) {
    return of(Fingerprinted.read(instances, 1, false), candidates, limits, seed);
  }

  /** Checks solvers and options, so that no fault shows only after hours. */
  public static Evaluation of(
      List<Fingerprinted> formulas, List<Candidate> candidates, Limits limits, long seed) {
    Map<String, String> versions = new TreeMap<>();
    for (Candidate candidate : candidates) {
      Solver solver = Solver.of(candidate.solver(), formulas.get(0).kind());
      solver.requireOptions(candidate.configuration().solverOptions());
      versions.computeIfAbsent(solver.specification(), unused -> solver.version());
    }
    return new Evaluation(
        candidates,
        versions,
        limits.cutoff(),
        limits.megabytes(),
        seed,
        Fingerprinted.instances(formulas));
  }

  /** Tests the answers of some candidates, within a share of the time that the runs took. */
  public Map<String, AnswerCheck> check(List<Candidate> doubted, List<RunRecord> runs) {
    Map<String, AnswerCheck> checks = new TreeMap<>();
    if (doubted.isEmpty()) {
      return checks;
    }
    Map<String, Instance> byName = new HashMap<>();
    instances.forEach(each -> byName.put(each.name(), each.instance()));
    double seconds =
        AnswerChecker.SHARE * runs.stream().mapToDouble(run -> run.par(1)).sum() / doubted.size();
    try (AnswerChecker checker =
        new AnswerChecker(
            new SolverTarget(kind()),
            candidates.get(0),
            kind(),
            megabytes,
            (candidate, run) -> {})) {
      for (Candidate candidate : doubted) {
        List<AnswerChecker.Answered> own =
            runs.stream()
                .filter(run -> run.system().equals(candidate.name()))
                .map(
                    run ->
                        new AnswerChecker.Answered(
                            Objects.requireNonNull(byName.get(run.instance())), run.result()))
                .toList();
        checks.put(candidate.name(), checker.check(candidate, own, seconds));
      }
    }
    return checks;
  }

  /** The kind of its formulas. */
  public FormulaKind kind() {
    return Instances.kind(instances.get(0).instance());
  }

  /** The evaluation that a folder holds. */
  public static Evaluation in(Path folder) {
    return OutputFolder.plan(folder, COMMAND, Evaluation.class);
  }

  /**
   * Takes the folder, does the runs that it lacks, writes {@code runs.csv} and returns all runs.
   */
  @SuppressWarnings("try") // The folder is held only for its lock.
  public List<RunRecord> run(Path folder, int jobs) {
    try (OutputFolder held = OutputFolder.claim(folder, COMMAND, this)) {
      run(folder, 0, pairs(), jobs);
      return finish(folder);
    }
  }

  /** Does one of several workers' share of the runs. */
  public void work(Path folder, int worker, int workers) {
    run(folder, worker, InstanceSeed.share(pairs(), worker, workers), 1);
  }

  /** The runs of the pairs that are complete. */
  public List<RunRecord> finished(Path folder) {
    return new Results(LoggedRun.reader(folder, STAGE).next()).sorted(pairs(), candidates);
  }

  /** The number of runs in all. */
  public int size() {
    return pairs().size() * candidates.size();
  }

  /** Writes {@code runs.csv} once every run is done. */
  public List<RunRecord> finish(Path folder) {
    List<RunRecord> runs = finished(folder);
    if (runs.size() < size()) {
      throw new IllegalStateException(
          "%s: %d of %d runs are done; repeat the command to go on"
              .formatted(folder, runs.size(), size()));
    }
    RunTable.write(folder.resolve("runs.csv"), runs);
    return runs;
  }

  private List<InstanceSeed> pairs() {
    return InstanceSeed.ofPinned(instances, seed);
  }

  private void run(Path folder, int worker, List<InstanceSeed> pairs, int jobs) {
    Limits limits = new Limits(cutoff, megabytes);
    List<String> deletions = candidates.stream().flatMap(c -> c.deletion().stream()).toList();
    PinnedPolicies.require(folder, deletions);
    try (InterleavedRuns runs =
        new InterleavedRuns(folder, STAGE, worker, new SolverTarget(kind()), limits)) {
      runs.run(pairs, candidates, jobs);
    }
    PinnedPolicies.require(folder, deletions);
  }
}

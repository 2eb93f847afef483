package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.PinnedPolicies;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.SolverTarget;
import org.cnftune.app.soundness.AnswerChecker;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.RunStage;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;

/**
 * The plan of running every candidate on every instance.
 *
 * @param seed what the order of runs and the solvers' seeds follow from
 */
public record Evaluation(
    List<Candidate> candidates,
    double cutoff,
    int megabytes,
    long seed,
    List<PinnedInstance> instances) {

  /** The command that owns an evaluation's folder. */
  public static final String COMMAND = "evaluate";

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
      solver.requireOptions(candidate.configuration().settings().solverOptions());
      versions.computeIfAbsent(candidate.solver(), unused -> solver.version());
    }
    return new Evaluation(
        candidates.stream()
            .map(each -> each.withVersion(versions.getOrDefault(each.solver(), "")))
            .toList(),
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
            new SolverTarget(kind(), false),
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

  /** What each solver said its version was. */
  public Map<String, String> versions() {
    Map<String, String> versions = new TreeMap<>();
    candidates.forEach(each -> versions.put(each.solver(), each.configuration().version()));
    return versions;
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
    return new RunStore(RunStage.EVALUATION.known(folder)).table(pairs(), candidates);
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
    RunTable.write(folder.resolve(Layout.RUNS), runs);
    return runs;
  }

  private List<InstanceSeed> pairs() {
    return InstanceSeed.of(instances, seed);
  }

  private void run(Path folder, int worker, List<InstanceSeed> pairs, int jobs) {
    Limits limits = new Limits(cutoff, megabytes);
    List<String> deletions = candidates.stream().flatMap(c -> c.deletion().stream()).toList();
    PinnedPolicies.require(folder, deletions);
    try (InterleavedRuns runs =
        new InterleavedRuns(folder, RunStage.EVALUATION, worker, new SolverTarget(kind(), false))) {
      runs.run(pairs, candidates, jobs, pair -> Optional.of(limits));
    }
    PinnedPolicies.require(folder, deletions);
  }
}

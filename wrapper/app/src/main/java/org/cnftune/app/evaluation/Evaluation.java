package org.cnftune.app.evaluation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.ClientTarget;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.PinnedPolicies;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.SolverTarget;
import org.cnftune.app.runs.Target;
import org.cnftune.app.soundness.AnswerChecker;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.SearchResult;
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
 * @param client what runs in the place of solvers
 * @param time the wall-clock seconds of a recheck, which may not reach all instances
 */
public record Evaluation(
    List<Candidate> candidates,
    double cutoff,
    int megabytes,
    long seed,
    List<PinnedInstance> instances,
    Optional<Client> client,
    Optional<Double> time) {

  /** The command that owns an evaluation's folder. */
  public static final String COMMAND = "evaluate";

  /** The system name of a search's script beside its original alone. */
  static final String SCRIPT = "delivered";

  /** Under a time, a formula may take one part in so many of what is left. */
  private static final int FORMULAS_KEPT_FOR = 4;

  /** No run starts with less than this share of the time, since it would only be stopped. */
  private static final double LAST_SHARE = 0.02;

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
        Fingerprinted.instances(formulas),
        Optional.empty(),
        Optional.empty());
  }

  /** The original of a search against its script. */
  public static Evaluation of(
      SearchResult result, List<Fingerprinted> formulas, Limits limits, Optional<Double> time) {
    Schedule schedule = result.delivered();
    SolverConfiguration original = schedule.last();
    return new Evaluation(
        List.of(
            original.named(RunRecord.ORIGINAL),
            schedule.tuned().isEmpty() ? original.named(SCRIPT) : schedule.named(SCRIPT)),
        limits.cutoff(),
        limits.megabytes(),
        -1,
        Fingerprinted.instances(formulas),
        result.client(),
        time);
  }

  /** Tests the answers of some candidates, within a share of the time that the runs took. */
  public Map<String, AnswerCheck> check(List<Candidate> doubted, List<RunRecord> runs) {
    Map<String, AnswerCheck> checks = new TreeMap<>();
    if (doubted.isEmpty() || client.isPresent()) {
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
      run(folder, 0, pairs(), Math.max(1, jobs / cores()));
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

  /**
   * The cores of its widest system. With several, every run gets as many, and wall-clock time
   * counts.
   */
  public int cores() {
    return candidates.stream()
        .flatMap(each -> each.schedule().stream())
        .mapToInt(Schedule::cores)
        .max()
        .orElse(1);
  }

  /** The number of runs in all. */
  public int size() {
    return pairs().size() * candidates.size();
  }

  /** Writes {@code runs.csv} once every run is done. */
  public List<RunRecord> finish(Path folder) {
    List<RunRecord> runs = finished(folder);
    if (runs.size() < size() && (time.isEmpty() || runs.isEmpty())) {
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
    List<String> deletions = candidates.stream().flatMap(c -> c.deletion().stream()).toList();
    PinnedPolicies.require(folder, deletions);
    try (InterleavedRuns runs =
        new InterleavedRuns(
            folder,
            RunStage.EVALUATION,
            worker,
            client
                .<Target>map(ClientTarget::new)
                .orElseGet(() -> new SolverTarget(kind(), false)))) {
      Countdown clock = new Countdown(time, 0, System::nanoTime);
      Map<InstanceSeed, Optional<Limits>> shared = new HashMap<>();
      runs.run(
          pairs,
          candidates,
          jobs,
          pair -> {
            synchronized (shared) {
              int left = pairs.size() - shared.size();
              return shared.computeIfAbsent(
                  pair, unused -> limits(clock, jobs, left).map(own -> own.onCores(cores())));
            }
          });
    }
    PinnedPolicies.require(folder, deletions);
  }

  /** All systems get the same limit on a formula, which leaves time for a few more. */
  private Optional<Limits> limits(Countdown clock, int jobs, int formulasLeft) {
    double perSystem = Math.min(1, (double) jobs / candidates.size());
    double share = perSystem * clock.left() / Math.min(formulasLeft, FORMULAS_KEPT_FOR);
    return share >= cutoff
        ? Optional.of(new Limits(cutoff, megabytes))
        : Optional.of(share)
            .filter(seconds -> seconds > LAST_SHARE * perSystem * clock.total())
            .map(seconds -> new Limits(Seconds.rounded(seconds), megabytes));
  }
}

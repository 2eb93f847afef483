package org.cnftune.app.tuning.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.InstanceSeed;
import org.cnftune.app.evaluation.InterleavedRuns;
import org.cnftune.app.evaluation.Results;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.script.ScriptTarget;
import org.cnftune.app.tuning.plan.Countdown;
import org.cnftune.app.tuning.plan.Plan;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Limits;

/**
 * Runs the test systems on every test formula.
 *
 * <p>Under {@code --time}, no run may take more than the time left can afford. Those that this
 * stops early run again with what remains. The cutoff of the test is then the lowest limit that any
 * unsolved run had, for all systems alike.
 */
public final class TestRuns {
  /** The name of its stage and its journals. */
  public static final String STAGE = "test";

  private static final String RETRY_STAGE = "retry";

  /** The test may overdraw {@code --time} by this share before it lowers its cutoff. */
  private static final double OVERTIME = 0.08;

  private static final double REPORT_SECONDS = 1;

  /** In the first pass, a run may take this many times its even share of the time left. */
  private static final double FIRST_PASS = 2;

  private static final double LEAST_CUTOFF = 0.1;

  private final Path folder;
  private final TuningProblem problem;
  private final ParameterValues winner;
  private final List<Candidate> systems;
  private final List<InstanceSeed> pairs;

  /** The test in a folder. */
  public TestRuns(Path folder, TuningProblem problem, TestSystems systems, ParameterValues winner) {
    this.winner = winner;
    this.folder = folder;
    this.problem = problem;
    this.systems = systems.all();
    pairs = pairs(problem.plan());
  }

  /** Among how many workers a plan's test is shared. */
  public static int workers(Plan plan) {
    return Math.min(plan.jobs(), pairs(plan).size());
  }

  /** The number of runs in all. */
  public int size() {
    return pairs.size() * systems.size();
  }

  /** Does one worker's share of the runs, at the full cutoff. */
  public void work(int worker) {
    try (Target target = open();
        InterleavedRuns runs =
            new InterleavedRuns(folder, STAGE, worker, target, problem.limits())) {
      runs.run(InstanceSeed.share(pairs, worker, workers(problem.plan())), systems, 1);
    }
  }

  /** Does all runs that are left, within the time. */
  public void complete(Countdown clock, int jobs) {
    try (Target target = open()) {
      AtomicInteger left = new AtomicInteger(size() - firstPass().size());
      InterleavedRuns.RunLimits evenShare =
          pair -> {
            int open = Math.max(1, left.getAndDecrement());
            // All systems of this formula may still time out, in this many turns.
            double turns = Math.ceil((double) systems.size() / jobs);
            return limits(Math.min(FIRST_PASS * jobs / open, 1 / turns) * secondsLeft(clock));
          };
      try (InterleavedRuns runs = new InterleavedRuns(folder, STAGE, 0, target, evenShare)) {
        runs.run(pairs, systems, jobs);
      }
      retry(target, clock, jobs);
    }
  }

  /** The runs of the formulas that all systems have run on, under one cutoff. */
  public List<RunRecord> finished() {
    Map<List<Object>, RunRecord> retried = new HashMap<>();
    List<LoggedRun> again = LoggedRun.reader(folder, RETRY_STAGE).next();
    again.forEach(logged -> retried.put(key(logged.run()), logged.run()));
    List<LoggedRun> latest =
        firstPass().stream()
            .map(run -> new LoggedRun(retried.getOrDefault(key(run), run), Map.of(), "", 0))
            .toList();
    List<RunRecord> runs = LoggedRun.reconciled(latest).stream().map(LoggedRun::run).toList();
    double cutoff =
        runs.stream()
            .filter(problem.cost()::capped)
            .mapToDouble(RunRecord::cutoff)
            .min()
            .orElse(problem.schedule().cutoff());
    return runs.stream().map(run -> under(cutoff, run)).toList();
  }

  /** The winner runs as its script, unless it needs no more than the original does: Sat4j's JVM. */
  private Target open() {
    Target usual = problem.target().open();
    if (winner.isOriginal()
        || !(problem.target() instanceof SolverTuningTarget target)
        || (target.startsJava(ParameterValues.ORIGINAL)
            && target.choice(winner).equals(target.choice(ParameterValues.ORIGINAL)))) {
      return usual;
    }
    // A missing model is then recorded as such, and judged against the original's answers.
    return new ScriptTarget(
        usual,
        TestSystems.INCUMBENT,
        target.member(winner, false),
        problem.plan().kind(),
        problem.plan().checkProofs());
  }

  private void retry(Target target, Countdown clock, int jobs) {
    Map<List<Object>, RunRecord> stopped = new HashMap<>();
    firstPass().stream().filter(problem.cost()::capped).forEach(run -> stopped.put(key(run), run));
    LoggedRun.reader(folder, RETRY_STAGE)
        .next()
        .forEach(logged -> stopped.remove(key(logged.run())));
    Function<InstanceSeed, List<Candidate>> open =
        pair ->
            systems.stream()
                .filter(
                    system ->
                        stopped.containsKey(
                            List.of(pair.instance().name(), pair.seed(), system.name())))
                .toList();
    double turns = Math.ceil((double) stopped.size() / jobs);
    Optional<Limits> limits = limits(secondsLeft(clock) / Math.max(1, turns));
    stopped.values().removeIf(run -> run.cutoff() >= limits.orElseThrow().cutoff());
    if (!stopped.isEmpty()) {
      try (InterleavedRuns runs =
          new InterleavedRuns(folder, RETRY_STAGE, 0, target, pair -> limits)) {
        runs.runEach(
            pairs.stream().filter(pair -> !open.apply(pair).isEmpty()).toList(), open, jobs);
      }
    }
  }

  private List<RunRecord> firstPass() {
    return new Results(LoggedRun.reader(folder, STAGE).next()).sorted(pairs, systems);
  }

  private static double secondsLeft(Countdown clock) {
    return clock.left() + OVERTIME * clock.total() - REPORT_SECONDS;
  }

  private Optional<Limits> limits(double affordable) {
    double cutoff = problem.schedule().cutoff();
    if (affordable < cutoff) {
      MathContext twoDigits = new MathContext(2, RoundingMode.DOWN);
      cutoff =
          Math.min(
              cutoff,
              BigDecimal.valueOf(Math.max(leastCutoff(), affordable))
                  .round(twoDigits)
                  .doubleValue());
    }
    return Optional.of(new Limits(cutoff, problem.plan().megabytes()));
  }

  /** Even with no time left, as after a late resume, a typical formula must be able to finish. */
  private double leastCutoff() {
    double[] times = problem.schedule().hardness().values().stream().mapToDouble(t -> t).toArray();
    return problem.plan().hasAutoCutoff()
        ? Math.max(LEAST_CUTOFF, 2 * StatUtils.percentile(times, 50))
        : LEAST_CUTOFF;
  }

  private static RunRecord under(double cutoff, RunRecord run) {
    RunResult result = run.result();
    if (result.status().answered() && result.solverSeconds() > cutoff) {
      result =
          new RunResult(
              RunStatus.TIMEOUT,
              result.solverSeconds(),
              result.rewriteSeconds(),
              result.hasCost(),
              "",
              result.cost());
    }
    return new RunRecord(run.instance(), run.system(), run.seed(), cutoff, result);
  }

  private static List<Object> key(RunRecord run) {
    return List.of(run.instance(), run.seed(), run.system());
  }

  private static List<InstanceSeed> pairs(Plan plan) {
    return InstanceSeed.ofPinned(plan.test(), plan.solverSeed());
  }
}

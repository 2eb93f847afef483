package org.cnftune.app.tuning;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.Experiment.Stage;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.progress.Progress;
import org.cnftune.app.progress.TimeBar;
import org.cnftune.app.report.SearchFindings;
import org.cnftune.app.scenario.Duration;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.method.SearchMethod;
import org.cnftune.app.tuning.pilot.Pilot;
import org.cnftune.app.tuning.problem.InstanceFeatures;
import org.cnftune.app.tuning.problem.Provenance;
import org.cnftune.app.tuning.problem.Testbed;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.request.Planner;
import org.cnftune.app.tuning.results.Outputs;
import org.cnftune.app.tuning.search.EarlierRuns;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.SearchProgress;
import org.cnftune.app.tuning.space.PoliciesInSpace;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.TestRuns;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.app.tuning.validation.WinnerCheck;
import org.cnftune.files.AtomicFile;

/** The stages of a tuning run over its output folder. Each goes on where it was interrupted. */
public final class Tuning implements Experiment {
  private static final String PILOT = "pilot";
  private static final String SEARCH = "search";
  private static final String VALIDATION = "validation";
  private static final String TEST = "test";
  private static final String VERDICT = "verdict";

  private final Path folder;
  private final Testbed testbed;
  private final Plan plan;
  private final SearchMethod method;
  private final Supplier<TuningTarget> target;

  /** The tuning run in a folder. */
  public Tuning(Path folder) {
    this(folder, Testbed.MACHINE);
  }

  /** The same on another testbed. */
  public Tuning(Path folder, Testbed testbed) {
    this.folder = folder;
    this.testbed = testbed;
    plan = Plan.in(folder);
    method = SearchMethod.of(plan.search());
    target = Suppliers.memoize(() -> TuningTarget.of(plan));
  }

  /**
   * Takes a folder for a plan, and puts there what workers need.
   *
   * @param jobs the number of searches, which may differ from a resumed plan's
   */
  public static OutputFolder prepare(Path folder, Planner.Planned planned, int jobs) {
    Plan plan = planned.plan();
    // A faulty feature file or space is found before the folder is touched.
    Optional<String> features =
        Files.exists(folder.resolve(Layout.FEATURES))
            ? Optional.empty()
            : InstanceFeatures.given(plan.split())
                .or(() -> SearchMethod.of(plan.search()).features(plan));
    TuningTarget target = TuningTarget.of(plan);
    OutputFolder held = OutputFolder.claim(folder, Plan.COMMAND, plan);
    Layout.GROUPS.write(folder, planned.groups());
    Instances.writeList(folder.resolve(Layout.TRAINING_LIST), plan.split().outsideTest());
    Instances.writeList(folder.resolve(Layout.TEST_LIST), plan.split().test());
    plan.earlier().ifPresent(earlier -> EarlierRuns.copy(folder, plan, earlier));
    features.ifPresent(table -> AtomicFile.writeString(folder.resolve(Layout.FEATURES), table));
    if (!Files.exists(folder.resolve(Layout.INCUMBENT))) {
      Provenance.writeIncumbent(folder, plan, target, plan.original());
    }
    if (jobs != plan.jobs()) {
      Search.addSearches(folder, plan, jobs);
      OutputFolder.change(folder, plan.withJobs(jobs));
    }
    return held;
  }

  /**
   * Does all that is left on this machine, and returns the summary for the user.
   *
   * @param usedSeconds how long the command has run so far
   */
  @SuppressWarnings("try") // The bar works by being open.
  public String runHere(double usedSeconds) {
    System.err.printf(
        "tuning %s in the %s space: %d training, %d validation and %d test instances, cutoff %s%n",
        plan.solvers().stream().map(SolverChoice::label).collect(Collectors.joining(", ")),
        plan.space().name(),
        plan.split().training().size(),
        plan.split().validation().size(),
        plan.split().test().size(),
        plan.runs().cutoffText());
    plan.split().sampleNote().ifPresent(note -> System.err.println("cnftune: note: " + note));
    Countdown clock = clock(usedSeconds + usedBefore());
    try (TimeBar bar = TimeBar.start(folder, clock)) {
      bar.stage(PILOT);
      pilot(clock, plan.jobs());
      bar.stage(SEARCH);
      searchHere(bar);
      bar.stage(VALIDATION);
      choose(clock, plan.jobs());
      bar.stage(TEST);
      if (!Layout.SUMMARY.isIn(folder)) {
        test().complete(clock, plan.testsAtOnce(plan.jobs()));
      }
      return conclude(clock, plan.jobs());
    }
  }

  @Override
  public List<Stage> openStages() {
    boolean finished = Layout.SUMMARY.isIn(folder);
    return Stream.of(
            stage(PILOT, allocation().isEmpty() ? 1 : 0),
            searchStage(),
            stage(VALIDATION, Layout.WINNER.isIn(folder) ? 0 : 1).onCores(plan.cores()),
            stage(TEST, finished ? 0 : TestRuns.workers(plan)).onCores(plan.cores()),
            stage(VERDICT, finished ? 0 : 1))
        .filter(stage -> !stage.tasks().isEmpty())
        .toList();
  }

  /** A worker cannot know how long its job has queued, so it takes its stage's planned start. */
  @Override
  public void work(String stage, int task) {
    switch (stage) {
      case PILOT -> pilot(clock(0), 1);
      case SEARCH -> Search.run(folder, problem(), task, method::search);
      case VALIDATION ->
          choose(
              clock(problem().allocation().searchStart() + problem().allocation().searchSeconds()),
              plan.cores());
      case TEST ->
          test()
              .work(
                  clock(plan.budget().time().orElse(0.0) - problem().allocation().testSeconds()),
                  task);
      case VERDICT -> System.out.print(conclude(clock(plan.budget().time().orElse(0.0)), 1));
      default -> throw Experiment.unknown(stage);
    }
  }

  @Override
  public String status() {
    Optional<Summary> summary = Layout.SUMMARY.read(folder);
    if (summary.isPresent()) {
      return "finished: " + summary.get().headline();
    }
    return stageStatus()
        + plan.budget()
            .time()
            .map(time -> "; " + Duration.text(Math.max(0, time - usedBefore())) + " left")
            .orElse("");
  }

  private double usedBefore() {
    return Layout.TIME.read(folder).map(Layout.UsedTime::seconds).orElse(0.0);
  }

  private String stageStatus() {
    if (allocation().isEmpty()) {
      return "pilot: " + RunStage.PILOT.runs(folder).size() + " runs";
    }
    if (Layout.WINNER.isIn(folder)) {
      return test().progress();
    }
    return Search.unfinished(folder, plan).isEmpty()
        ? "validation: " + RunStage.VALIDATION.runs(folder).size() + " runs"
        : new SearchProgress(folder, problem()).line();
  }

  @Override
  public Path report() {
    return outputs().writeReport();
  }

  /** What the finished search has shown of its winner's parts and of its parameters. */
  public SearchFindings findings() {
    return outputs().findings();
  }

  /** What the search works on, once the pilot has ended. */
  public TuningProblem problem() {
    return method.problem(
        plan,
        target.get(),
        allocation().orElseThrow(() -> unfinished("the pilot is")),
        plan.split().groups(folder),
        testbed);
  }

  private static Stage stage(String name, int tasks) {
    return new Stage(name, IntStream.range(0, tasks).boxed().toList());
  }

  private Countdown clock(double used) {
    return new Countdown(plan.budget().time(), used, testbed::nanoTime);
  }

  private Optional<TimeAllocation> allocation() {
    return Layout.ALLOCATION.read(folder).or(() -> method.allocation(plan));
  }

  private void pilot(Countdown clock, int jobs) {
    if (allocation().isEmpty()) {
      TimeAllocation allocation =
          Pilot.run(folder, plan, () -> testbed.open(target.get()), clock, jobs);
      System.err.printf(
          "pilot: cutoff %s s; the search uses %d of %d formulas, which take about %s to %s%n",
          allocation.cutoff(),
          allocation.hardness().size(),
          plan.split().outsideTest().size(),
          Seconds.text(Seconds.rounded(Collections.min(allocation.hardness().values()))),
          Seconds.text(Seconds.rounded(Collections.max(allocation.hardness().values()))));
      allocation.warnings().forEach(warning -> System.err.println("cnftune: warning: " + warning));
    }
  }

  /** The searches that have not ended. */
  private Stage searchStage() {
    return new Stage(SEARCH, Search.unfinished(folder, plan));
  }

  private void searchHere(TimeBar bar) {
    Stage searches = searchStage();
    if (!searches.tasks().isEmpty()) {
      SearchProgress state = new SearchProgress(folder, problem());
      Progress progress = new Progress();
      testbed.work(
          folder, searches, () -> progress.occasionally(() -> state.line() + bar.suffix()));
      progress.now(state.line());
    }
  }

  /** The winner is stored before the first test run. */
  private void choose(Countdown clock, int jobs) {
    if (!Layout.WINNER.isIn(folder)) {
      List<Integer> open = Search.unfinished(folder, plan);
      if (!open.isEmpty()) {
        throw unfinished("the searches " + open + " are");
      }
      TuningProblem problem = problem();
      Schedule winner =
          method.choose(folder, problem, new Validation(folder, problem, clock, jobs));
      Provenance.writeIncumbent(folder, plan, problem.target(), winner.winner());
      Layout.WINNER.write(folder, winner);
      System.err.println(
          "validation: the schedule is " + winner.describe(problem.target()::describe));
    }
  }

  private String conclude(Countdown clock, int jobs) {
    PoliciesInSpace.pin(folder, plan);
    if (!Layout.SUMMARY.isIn(folder)) {
      WinnerCheck.ensure(folder, problem(), winner().winner());
      outputs().ablation().run(clock, jobs);
    }
    Outputs outputs = outputs();
    outputs.writeAll();
    return outputs.text();
  }

  private Outputs outputs() {
    TestRuns test = test();
    if (!Layout.SUMMARY.isIn(folder) && !test.isComplete()) {
      throw unfinished("the test is");
    }
    return new Outputs(folder, problem(), winner(), test.table());
  }

  private TestRuns test() {
    TuningProblem problem = problem();
    return new TestRuns(folder, problem, TestSystems.in(folder, problem, winner()));
  }

  private Schedule winner() {
    return Layout.WINNER.read(folder).orElseThrow(() -> unfinished("the search is"));
  }

  private IllegalStateException unfinished(String what) {
    return new IllegalStateException(
        folder + ": " + what + " unfinished; go on with 'tune --resume'");
  }
}

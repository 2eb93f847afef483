package org.cnftune.app.tuning;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.cluster.LocalWorkers;
import org.cnftune.app.evaluation.Progress;
import org.cnftune.app.installation.Compilation;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.tuning.plan.Countdown;
import org.cnftune.app.tuning.plan.InstanceFeatures;
import org.cnftune.app.tuning.plan.Pilot;
import org.cnftune.app.tuning.plan.Plan;
import org.cnftune.app.tuning.plan.Planner;
import org.cnftune.app.tuning.plan.Provenance;
import org.cnftune.app.tuning.plan.Schedule;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.results.Outputs;
import org.cnftune.app.tuning.results.Summary;
import org.cnftune.app.tuning.search.Search;
import org.cnftune.app.tuning.search.SearchProgress;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.app.tuning.validation.TestRuns;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.Validation;
import org.cnftune.app.tuning.validation.WinnerCheck;
import org.cnftune.runs.RunRecord;

/** The stages of a tuning run over its output folder. Each goes on where it was interrupted. */
public final class Tuning implements Experiment {
  private static final String VERDICT = "verdict";

  private final Path folder;
  private final Plan plan;
  private final Supplier<TuningTarget> target;

  /** The tuning run in a folder. */
  public Tuning(Path folder) {
    this.folder = folder;
    plan = Plan.in(folder);
    target = Suppliers.memoize(plan::target);
  }

  /**
   * Takes a folder for a plan, and puts there what workers need.
   *
   * @param jobs the number of searches, which may differ from a resumed plan's
   */
  public static OutputFolder prepare(Path folder, Planner.Planned planned, int jobs) {
    Plan plan = planned.plan();
    // A faulty feature file is found before the folder is touched.
    Optional<String> features =
        Files.exists(InstanceFeatures.file(folder))
            ? Optional.empty()
            : InstanceFeatures.table(plan);
    boolean fresh = !Files.exists(folder.resolve(Provenance.INCUMBENT_FILE));
    Optional<TuningTarget> target = fresh ? Optional.of(plan.target()) : Optional.empty();
    OutputFolder held = plan.claim(folder);
    planned.groups().store(folder);
    features.ifPresent(table -> InstanceFeatures.write(folder, table));
    target.ifPresent(
        found -> Provenance.writeIncumbent(folder, plan, found, ParameterValues.ORIGINAL));
    if (jobs != plan.jobs()) {
      Search.addSearches(folder, plan, jobs);
      OutputFolder.change(folder, "jobs", jobs);
    }
    return held;
  }

  /**
   * Does all that is left on this machine, and returns the summary for the user.
   *
   * @param startNanos when the command started, by {@link System#nanoTime}
   */
  @SuppressWarnings("try") // The ticker works by being open.
  public String runHere(long startNanos) {
    System.err.printf(
        "tuning %s in the %s space: %d training, %d validation and %d test instances, cutoff %s%n",
        plan.choosesSolver()
            ? plan.solvers().stream().map(SolverChoice::label).collect(Collectors.joining(", "))
            : plan.solver(),
        plan.space(),
        plan.training().size(),
        plan.validation().size(),
        plan.test().size(),
        Plan.cutoffText(plan.cutoff()));
    if (plan.sampledFrom() > 0) {
      System.err.println("cnftune: note: " + plan.sampleNote());
    }
    Countdown clock = Countdown.resumed(folder, plan.time(), startNanos);
    try (Ticker ticker = Ticker.start(folder, clock)) {
      ticker.stage(Pilot.STAGE);
      pilot(clock, plan.jobs());
      ticker.stage(Search.STAGE);
      searchHere(ticker);
      ticker.stage(Validation.STAGE);
      choose(clock, plan.jobs());
      ticker.stage(TestRuns.STAGE);
      if (!Files.exists(Summary.file(folder))) {
        test().complete(clock, plan.jobs());
      }
      return conclude();
    }
  }

  @Override
  public List<Stage> openStages() {
    List<Stage> stages = new ArrayList<>();
    if (needsPilot()) {
      stages.add(new Stage(Pilot.STAGE, List.of(0)));
    }
    stages.add(searchStage());
    if (Validation.winner(folder).isEmpty()) {
      stages.add(new Stage(Validation.STAGE, List.of(0)));
    }
    if (!Files.exists(Summary.file(folder))) {
      stages.add(
          new Stage(TestRuns.STAGE, IntStream.range(0, TestRuns.workers(plan)).boxed().toList()));
      stages.add(new Stage(VERDICT, List.of(0)));
    }
    return stages.stream().filter(stage -> !stage.tasks().isEmpty()).toList();
  }

  /** A worker cannot know how long its job has queued, so it takes its stage's planned start. */
  @Override
  public void work(String stage, int task) {
    switch (stage) {
      case Pilot.STAGE -> pilot(new Countdown(plan.time(), 0, System.nanoTime()), 1);
      case Search.STAGE -> Search.run(folder, problem(), task);
      case Validation.STAGE -> {
        Schedule schedule = problem().schedule();
        double start = schedule.searchStart() + schedule.searchSeconds();
        choose(new Countdown(plan.time(), start, System.nanoTime()), 1);
      }
      case TestRuns.STAGE -> test().work(task);
      case VERDICT -> System.out.print(conclude());
      default -> throw Experiment.unknown(stage);
    }
  }

  @Override
  public String status() {
    if (Files.exists(Summary.file(folder))) {
      return "finished: " + outputs().headline();
    }
    if (needsPilot()) {
      return "pilot: " + LoggedRun.reader(folder, Pilot.STAGE).next().size() + " runs";
    }
    if (Validation.winner(folder).isPresent()) {
      return "test: %d of %d runs".formatted(test().finished().size(), test().size());
    }
    return Search.unfinished(folder, plan).isEmpty()
        ? "validation: " + LoggedRun.reader(folder, Validation.STAGE).next().size() + " runs"
        : new SearchProgress(folder, problem()).line();
  }

  @Override
  public Path report() {
    return outputs().writeReport();
  }

  private boolean needsPilot() {
    return plan.hasPilot() && Schedule.in(folder).isEmpty();
  }

  private void pilot(Countdown clock, int jobs) {
    if (needsPilot()) {
      Schedule schedule = Pilot.run(folder, plan, target.get(), clock, jobs);
      System.err.printf(
          "pilot: cutoff %s; %d of %d formulas are worth searching on%n",
          Plan.cutoffText(schedule.cutoff()),
          schedule.hardness().size(),
          plan.training().size() + plan.validation().size());
      schedule.warnings().forEach(warning -> System.err.println("cnftune: warning: " + warning));
    }
  }

  /**
   * A search only estimates the time of rewriting, so only Sat4j and the proof checker need Java at
   * its fastest.
   */
  private Stage searchStage() {
    return new Stage(
        Search.STAGE,
        Search.unfinished(folder, plan),
        plan.mayRunBuiltIn() || plan.checkProofs() ? Compilation.USUAL : Compilation.SPARING);
  }

  private void searchHere(Ticker ticker) {
    Stage searches = searchStage();
    if (!searches.tasks().isEmpty()) {
      SearchProgress state = new SearchProgress(folder, problem());
      Progress progress = new Progress();
      LocalWorkers.run(
          folder,
          searches,
          searches.tasks().size(),
          () -> progress.occasionally(() -> state.line() + ticker.suffix()));
      progress.now(state.line());
    }
  }

  private void choose(Countdown clock, int jobs) {
    if (Validation.winner(folder).isEmpty()) {
      List<Integer> open = Search.unfinished(folder, plan);
      if (!open.isEmpty()) {
        throw unfinished("the searches " + open + " are");
      }
      Validation.choose(folder, problem(), clock, jobs);
    }
  }

  private String conclude() {
    plan.pinPolicies(folder);
    if (!Files.exists(Summary.file(folder))) {
      WinnerCheck.ensure(folder, problem(), winner());
    }
    Outputs outputs = outputs();
    outputs.writeAll();
    return outputs.text();
  }

  private Outputs outputs() {
    TestRuns test = test();
    List<RunRecord> runs = test.finished();
    if (runs.size() < test.size()) {
      throw unfinished("the test is");
    }
    return new Outputs(folder, problem(), winner(), runs);
  }

  private TestRuns test() {
    TuningProblem problem = problem();
    return new TestRuns(folder, problem, TestSystems.in(folder, problem, winner()), winner());
  }

  private TuningProblem problem() {
    return TuningProblem.in(folder, plan, target.get())
        .orElseThrow(() -> unfinished("the pilot is"));
  }

  private ParameterValues winner() {
    return Validation.winner(folder).orElseThrow(() -> unfinished("the search is"));
  }

  private IllegalStateException unfinished(String what) {
    return new IllegalStateException(
        folder + ": " + what + " unfinished; go on with 'tune --resume'");
  }
}

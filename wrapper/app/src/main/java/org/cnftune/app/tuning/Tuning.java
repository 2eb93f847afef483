package org.cnftune.app.tuning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.evaluation.Bench;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Heat;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.Results;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.self.Compilation;
import org.cnftune.internal.Json;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Solver;

/** The stages of a tuning run over its output folder. Each goes on where it was interrupted. */
public final class Tuning implements Experiment {
  /** The system name of the winner in the test runs. */
  public static final String INCUMBENT = "incumbent";

  /** The system name of the control in the test runs. */
  public static final String SHUFFLE = "shuffle";

  private static final String VALIDATION = "validation";
  private static final String TEST = "test";
  private static final String VERDICT = "verdict";
  private static final int FORMAT = 1;

  /** Stored before the first test run, so that no test result can change it. */
  record Winner(Map<String, String> parameters) {}

  private final Path folder;
  private final Plan plan;
  private final Subject subject;

  /** The tuning run in a folder. */
  public Tuning(Path folder) {
    this.folder = folder;
    plan = Plan.in(folder);
    subject = Subject.of(plan);
  }

  /** Takes a folder for a plan, and puts there what workers need. */
  public static OutputFolder prepare(Path folder, Plan plan) {
    // A faulty feature file is found before the folder is touched.
    Optional<String> features =
        Files.exists(InstanceFeatures.file(folder))
            ? Optional.empty()
            : InstanceFeatures.table(plan);
    OutputFolder held = OutputFolder.claim(folder, Plan.COMMAND, plan);
    features.ifPresent(table -> InstanceFeatures.write(folder, table));
    if (!Files.exists(folder.resolve(Outputs.INCUMBENT_FILE))) {
      Outputs.writeIncumbentSoFar(folder, plan, Subject.of(plan), Map.of());
    }
    return held;
  }

  /** Does all that is left on this machine, and returns the summary for the user. */
  public String runHere() {
    System.err.printf(
        Locale.ROOT,
        "tuning %s in the %s space: %d training, %d validation and %d test instances, cutoff %s s%n",
        plan.solver(),
        plan.space(),
        plan.training().size(),
        plan.validation().size(),
        plan.test().size(),
        plan.cutoff());
    new LocalSearches(folder, plan, subject).run(searchStage());
    choose(plan.jobs());
    test(0, testHeats(), plan.jobs());
    return conclude();
  }

  @Override
  public List<Stage> openStages() {
    List<Stage> stages = new ArrayList<>(List.of(searchStage()));
    if (!Files.exists(winnerFile())) {
      stages.add(new Stage(VALIDATION, List.of(0)));
    }
    if (!Files.exists(folder.resolve(Outputs.SUMMARY_FILE))) {
      stages.add(new Stage(TEST, IntStream.range(0, testWorkers()).boxed().toList()));
      stages.add(new Stage(VERDICT, List.of(0)));
    }
    return stages.stream().filter(stage -> !stage.tasks().isEmpty()).toList();
  }

  @Override
  public void work(String stage, int task) {
    switch (stage) {
      case Ledger.STAGE -> Search.run(folder, plan, task);
      case VALIDATION -> choose(1);
      case TEST -> test(task, Heat.share(testHeats(), task, testWorkers()), 1);
      case VERDICT -> System.out.print(conclude());
      default -> throw Experiment.unknown(stage);
    }
  }

  @Override
  public String status() {
    if (Files.exists(folder.resolve(Outputs.SUMMARY_FILE))) {
      return "finished: " + outputs().conclusion().headline();
    }
    if (Files.exists(winnerFile())) {
      return "test: %d of %d runs"
          .formatted(testRuns().size(), testHeats().size() * systems().size());
    }
    return openSearches().isEmpty()
        ? "validation: " + LoggedRun.reader(folder, VALIDATION).next().size() + " runs"
        : new SearchProgress(folder, plan, subject).line();
  }

  @Override
  public Path report() {
    return outputs().writeReport();
  }

  /** A search charges no rewriting, so the only Java code that it may time is Sat4j. */
  private Stage searchStage() {
    boolean builtIn = plan.solver().equals(Solver.BUILT_IN);
    return new Stage(
        Ledger.STAGE, openSearches(), builtIn ? Compilation.USUAL : Compilation.SPARING);
  }

  private List<Integer> openSearches() {
    Map<Integer, Step> latest = Step.latest(Step.reader(folder).next());
    return IntStream.range(0, plan.jobs())
        .filter(search -> Optional.ofNullable(latest.get(search)).filter(Step::last).isEmpty())
        .boxed()
        .toList();
  }

  private void choose(int jobs) {
    if (Files.exists(winnerFile())) {
      return;
    }
    if (!openSearches().isEmpty()) {
      throw unfinished("the searches " + openSearches() + " are");
    }
    Collection<Step> last = Step.latest(Step.reader(folder).next()).values();
    List<LoggedRun> runs = LoggedRun.reader(folder, Ledger.STAGE).next();
    List<Map<String, String>> finalists = Finalists.of(runs, last, plan.cutoff());
    System.err.println("validation: choosing among " + finalists.size() + " finalists");
    List<Heat> heats = heats(plan.validation().isEmpty() ? plan.training() : plan.validation());
    // A solver with several threads uses more CPU time than passes on the clock.
    double searchSeconds =
        Math.max(
            last.stream().mapToDouble(Step::elapsed).sum(),
            runs.stream().mapToDouble(logged -> logged.run().result().seconds()).sum());
    try (Target target = subject.target();
        Bench bench = new Bench(folder, VALIDATION, 0, target, plan.limits())) {
      Map<String, String> winner =
          new Validation(plan, subject, bench, heats, searchSeconds, jobs).choose(finalists);
      Outputs.writeIncumbentSoFar(folder, plan, subject, winner);
      Json.write(winnerFile(), Json.versioned(FORMAT, new Winner(winner)));
      System.err.println("validation: the winner is: " + subject.describe(winner));
    }
  }

  private void test(int worker, List<Heat> heats, int jobs) {
    List<Candidate> systems = systems();
    try (Target target = subject.target();
        Bench bench = new Bench(folder, TEST, worker, target, plan.limits())) {
      bench.run(heats, systems, jobs);
    }
  }

  private String conclude() {
    Outputs outputs = outputs();
    outputs.writeAll();
    return outputs.text();
  }

  private Outputs outputs() {
    List<RunRecord> runs = testRuns();
    if (runs.size() < testHeats().size() * systems().size()) {
      throw unfinished("the test is");
    }
    return new Outputs(folder, plan, subject, Conclusion.of(runs, winner(), subject), runs);
  }

  private List<RunRecord> testRuns() {
    return new Results(LoggedRun.reader(folder, TEST).next()).sorted(testHeats(), systems());
  }

  private List<Candidate> systems() {
    List<Candidate> systems = new ArrayList<>();
    systems.add(new Candidate(RunRecord.ORIGINAL, plan.solver(), Map.of()));
    systems.add(new Candidate(INCUMBENT, plan.solver(), winner()));
    subject
        .control()
        .ifPresent(control -> systems.add(new Candidate(SHUFFLE, plan.solver(), control)));
    return systems;
  }

  private Map<String, String> winner() {
    if (!Files.exists(winnerFile())) {
      throw unfinished("the search is");
    }
    return Json.read(winnerFile(), FORMAT, Winner.class).parameters();
  }

  private Path winnerFile() {
    return OutputFolder.journals(folder).resolve("winner.json");
  }

  private List<Heat> testHeats() {
    return heats(plan.test());
  }

  private int testWorkers() {
    return Math.min(plan.jobs(), testHeats().size());
  }

  private List<Heat> heats(List<PinnedInstance> instances) {
    return Heat.of(instances.stream().map(PinnedInstance::instance).toList(), plan.solverSeed());
  }

  private IllegalStateException unfinished(String what) {
    return new IllegalStateException(
        folder + ": " + what + " unfinished; go on with 'tune --resume'");
  }
}

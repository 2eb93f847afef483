package org.cnftune.app.selection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.RelatedFormulas;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.scenario.Instances;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.features.Features;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Runner;
import org.cnftune.solver.ThreadClock;

/** Evaluates candidates, trains and stores a selector, and tries it on held-out instances. */
public final class SelectorTraining {
  /** The name of the selector in tables of runs. */
  public static final String SYSTEM = "selector";

  /** The paper gives the features a seventh of the cutoff; 10^8 steps take about a second. */
  private static final double STEPS_PER_SECOND_OF_CUTOFF = 1.5e7;

  private static final long SMALLEST_BUDGET = 20_000_000;

  private final Evaluation evaluation;
  private final Optional<Evaluation> test;
  private final Consumer<String> warnings;
  private final List<PinnedInstance> training;
  private final List<PinnedInstance> heldOut;
  private final RelatedFormulas related;
  private final long budget;

  /** For formulas that are not related. */
  public SelectorTraining(
      Evaluation evaluation, Optional<Evaluation> test, Consumer<String> warnings) {
    this(evaluation, test, Groups.NONE, warnings);
  }

  /** Without a test evaluation, a third of the instances is held out. */
  public SelectorTraining(
      Evaluation evaluation, Optional<Evaluation> test, Groups groups, Consumer<String> warnings) {
    this.evaluation = evaluation;
    this.test = test;
    this.warnings = warnings;
    requireAChoice(evaluation.candidates());
    groups.doubt(evaluation.instances()).ifPresent(warnings);
    List<PinnedInstance> offered = test.orElse(evaluation).instances();
    related =
        RelatedFormulas.among(
            Stream.concat(evaluation.instances().stream(), offered.stream()).distinct().toList(),
            groups);
    training = test.isPresent() ? evaluation.instances() : twoThirds(evaluation, related);
    Set<Integer> seen = training.stream().map(related::unit).collect(toSet());
    heldOut = offered.stream().filter(instance -> !seen.contains(related.unit(instance))).toList();
    if (heldOut.isEmpty()) {
      throw new InputException("no formula is left to test on: each is also a training formula");
    }
    if (test.isPresent() && heldOut.size() < offered.size()) {
      warnings.accept(
          "test instances left out because they are also training instances, or related to one: "
              + (offered.size() - heldOut.size()));
    }
    long share = (long) (STEPS_PER_SECOND_OF_CUTOFF * evaluation.cutoff());
    budget = Math.min(Features.DEFAULT_BUDGET, Math.max(SMALLEST_BUDGET, share));
  }

  /** Does the runs that the folder lacks, and leaves the selector and its results there. */
  @SuppressWarnings("try") // The folder is held only for its lock.
  public SelectorReport run(Path folder, int jobs, Mode mode) {
    List<RunRecord> runs = evaluation.run(folder, jobs);
    List<RunRecord> testRuns = test.map(own -> own.run(folder.resolve("test"), jobs)).orElse(runs);
    try (OutputFolder held = OutputFolder.hold(folder)) {
      return train(folder, observe(runs), testRuns, mode);
    }
  }

  private SelectorReport train(
      Path folder, Observations data, List<RunRecord> testRuns, Mode mode) {
    Training.Result trained = Training.run(data, mode, evaluation.seed());
    FormulaKind kind = Instances.kind(training.get(0).instance());
    SelectorFiles.write(
        folder, evaluation.candidates(), kind, budget, trained.model(), origin(trained));
    Trial trial = tryOut(Selector.load(folder), testRuns);
    RunTable.write(folder.resolve("held-out.csv"), trial.runs());
    SelectorReport report = new SelectorReport(names(), data, trained, trial);
    AtomicFile.writeString(folder.resolve("selection.json"), report.json());
    return report;
  }

  /**
   * The selector's test.
   *
   * @param runs every candidate's runs on the held-out instances, and the selector's
   * @param picks how often each candidate was picked
   * @param seconds the mean time charged for picking
   * @param units for each instance, a name that it shares with those related to it
   */
  record Trial(
      List<RunRecord> runs,
      Map<String, Integer> picks,
      double seconds,
      Map<String, String> units) {}

  private static void requireAChoice(List<Candidate> candidates) {
    if (candidates.size() < 2) {
      throw new InputException("there is nothing to choose; give an --ordering or two --solver");
    }
    if (candidates.stream().anyMatch(candidate -> candidate.name().equals(SYSTEM))) {
      throw new InputException("the name '" + SYSTEM + "' is taken; rename that ordering's file");
    }
  }

  /** Copies of one formula, and the members of a group, stay on one side. */
  private static List<PinnedInstance> twoThirds(Evaluation evaluation, RelatedFormulas related) {
    List<Integer> formulas =
        new ArrayList<>(evaluation.instances().stream().map(related::unit).distinct().toList());
    if (formulas.size() < 3) {
      throw new InputException("holding out a third takes at least 3 different formulas or groups");
    }
    Collections.shuffle(formulas, new Random(evaluation.seed()));
    Set<Integer> kept = Set.copyOf(formulas.subList(formulas.size() / 3, formulas.size()));
    return evaluation.instances().stream().filter(own -> kept.contains(related.unit(own))).toList();
  }

  private List<String> names() {
    return evaluation.candidates().stream().map(Candidate::name).toList();
  }

  private Observations observe(List<RunRecord> runs) {
    Map<String, double[]> costs = Observations.costs(runs, names(), evaluation.cutoff(), warnings);
    List<Row> rows = new ArrayList<>();
    for (PinnedInstance instance : training) {
      Formula formula = Dimacs.read(Path.of(instance.file()));
      ThreadClock clock = new ThreadClock();
      double[] features = Selector.features(formula, budget);
      rows.add(
          new Row(features, Objects.requireNonNull(costs.get(instance.name())), clock.seconds()));
      if (features.length == 0) {
        warnings.accept(instance.name() + ": the features take too much work or memory");
      }
    }
    return new Observations(rows, names().size(), evaluation.cutoff());
  }

  private Map<String, Object> origin(Training.Result trained) {
    Map<String, Object> origin = new LinkedHashMap<>();
    origin.put("cnftune", Installation.version());
    origin.put("mode", trained.mode().toString());
    origin.put("fallback", names().get(trained.model().fallback()));
    origin.put("solvers", evaluation.versions());
    origin.put("cutoff", evaluation.cutoff());
    origin.put("seed", evaluation.seed());
    origin.put("training_instances", training.size());
    return origin;
  }

  private Trial tryOut(Selector selector, List<RunRecord> runs) {
    Map<String, List<RunRecord>> byInstance =
        runs.stream().collect(groupingBy(RunRecord::instance));
    List<RunRecord> table = new ArrayList<>();
    Map<String, Integer> picks = new LinkedHashMap<>();
    double seconds = 0;
    for (PinnedInstance instance : heldOut) {
      double reading = Runner.readingSeconds(instance.instance());
      Formula formula = Dimacs.read(Path.of(instance.file()));
      ThreadClock clock = new ThreadClock();
      String pick = selector.pick(formula).name();
      double picking = clock.seconds();
      List<RunRecord> own = byInstance.getOrDefault(instance.name(), List.of());
      table.addAll(own);
      own.stream()
          .filter(run -> run.system().equals(pick))
          .forEach(run -> table.add(charged(run, reading, picking)));
      picks.merge(pick, 1, Integer::sum);
      seconds += picking;
    }
    Map<String, String> units = new HashMap<>();
    heldOut.forEach(instance -> units.put(instance.name(), "unit " + related.unit(instance)));
    return new Trial(table, picks, seconds / heldOut.size(), units);
  }

  /** The picked run as the selector's. A run that rewrote the formula has paid for reading it. */
  private static RunRecord charged(RunRecord run, double reading, double picking) {
    RunResult result = run.result();
    double before = (result.rewriteSeconds() > 0 ? result.rewriteSeconds() : reading) + picking;
    String note = "picked " + run.system() + (result.note().isEmpty() ? "" : "; " + result.note());
    return new RunRecord(
        run.instance(),
        SYSTEM,
        run.seed(),
        run.cutoff(),
        new RunResult(
            result.status(),
            result.solverSeconds(),
            before,
            result.checked(),
            note,
            result.cost()));
  }
}

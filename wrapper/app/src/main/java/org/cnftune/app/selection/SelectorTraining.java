package org.cnftune.app.selection;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.installation.SolveTimer;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.instances.SameKind;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.features.Features;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.process.ThreadClock;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;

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
  private final Groups related;
  private final long budget;

  /** Without a test evaluation, a third of the instances is held out. */
  public SelectorTraining(
      Evaluation evaluation,
      Optional<Evaluation> test,
      Grouping grouping,
      Consumer<String> warnings) {
    this.evaluation = evaluation;
    this.test = test;
    this.warnings = warnings;
    requireAChoice(evaluation.candidates());

    List<PinnedInstance> offered = test.orElse(evaluation).instances();
    List<Fingerprinted> formulas =
        Fingerprinted.reread(
            Stream.concat(evaluation.instances().stream(), offered.stream()).distinct().toList(),
            1);
    SameKind same = new SameKind();
    formulas.forEach(each -> same.require(each.instance().file(), each.kind()));
    related = grouping.find(formulas);
    training = test.isPresent() ? evaluation.instances() : twoThirds(evaluation, related);
    heldOut = related.unseen(offered, training);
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
      Layout.GROUPS.write(folder, related);
      List<Candidate> given = evaluation.candidates();
      Map<String, AnswerCheck> checks = evaluation.check(given.subList(1, given.size()), runs);
      List<Candidate> trusted =
          given.stream()
              .filter(each -> isTrusted(each, checks, runs) && isTrusted(each, checks, testRuns))
              .toList();
      if (trusted.size() < 2) {
        throw new IllegalStateException("there is nothing left to choose among");
      }
      Set<String> out =
          given.stream()
              .filter(each -> !trusted.contains(each))
              .map(Candidate::name)
              .collect(toSet());
      List<RunRecord> tested =
          testRuns.stream().filter(run -> !out.contains(run.system())).toList();
      return train(
          folder,
          trusted,
          runs.stream().filter(run -> !out.contains(run.system())).toList(),
          tested,
          mode,
          checks);
    }
  }

  /** The original stays whatever it answers, because the others are held to it. */
  private boolean isTrusted(
      Candidate candidate, Map<String, AnswerCheck> checks, List<RunRecord> runs) {
    AnswerCheck check = checks.get(candidate.name());
    if (check == null) {
      return true;
    }
    Optional<String> failure =
        !check.passed()
            ? Optional.of(check.sentence())
            : runs.stream()
                .filter(run -> run.system().equals(candidate.name()) && run.result().wrong())
                .findFirst()
                .map(run -> "on " + run.instance() + ", " + run.result().cause());
    failure.ifPresent(cause -> warnings.accept(candidate.name() + " is out: " + cause));
    return failure.isEmpty();
  }

  private SelectorReport train(
      Path folder,
      List<Candidate> candidates,
      List<RunRecord> runs,
      List<RunRecord> testRuns,
      Mode mode,
      Map<String, AnswerCheck> checks) {
    List<String> names = candidates.stream().map(Candidate::name).toList();
    Observations data = observe(runs, names);
    Training.Result trained = Training.run(data, mode, evaluation.seed());
    FormulaKind kind = Instances.kind(training.get(0).instance());
    // A MaxSAT run that is stopped has a model, which the next one would not know.
    Optional<PreSolver> preSolver =
        kind == FormulaKind.CNF ? trained.preSolver() : Optional.empty();
    SelectorFiles.write(
        folder, candidates, preSolver, kind, budget, trained.model(), origin(trained, names));
    Selector selector = Selector.load(folder);
    SelectorTrial trial =
        SelectorTrial.of(selector, heldOut, related, testRuns, callOf(folder, selector));
    RunTable.write(folder.resolve("held-out.csv"), trial.runs());
    SelectorReport report = new SelectorReport(names, data, trained, preSolver, trial, checks);
    AtomicFile.writeString(folder.resolve("selection.json"), report.json());
    return report;
  }

  /** Times the selector's call. Where the original is Sat4j, what that also needs is taken off. */
  private ToDoubleBiFunction<Formula, Double> callOf(Path folder, Selector selector) {
    List<String> flags = new ArrayList<>(List.of("--selector", folder.toString()));
    selector.commands().forEach(command -> flags.addAll(List.of("--solver", command)));
    SolveTimer selecting = new SolveTimer(flags, evaluation.cutoff());
    SolveTimer plain = new SolveTimer(List.of(), evaluation.cutoff());
    return evaluation.candidates().get(0).configuration().needsJava()
        ? (formula, solving) -> selecting.seconds(formula, solving) - plain.seconds(formula, 0)
        : selecting::seconds;
  }

  private static void requireAChoice(List<Candidate> candidates) {
    if (candidates.size() < 2) {
      throw new InputException("there is nothing to choose; give an --ordering or two --solver");
    }
    if (candidates.stream().anyMatch(candidate -> candidate.name().equals(SYSTEM))) {
      throw new InputException("the name '" + SYSTEM + "' is taken; rename that ordering's file");
    }
  }

  /** Copies of one formula, and the members of a group, stay on one side. */
  private static List<PinnedInstance> twoThirds(Evaluation evaluation, Groups related) {
    List<String> formulas =
        new ArrayList<>(evaluation.instances().stream().map(related::of).distinct().toList());
    if (formulas.size() < 3) {
      throw new InputException("holding out a third takes at least 3 different formulas or groups");
    }
    Collections.shuffle(formulas, new Random(evaluation.seed()));
    Set<String> kept = Set.copyOf(formulas.subList(formulas.size() / 3, formulas.size()));
    return evaluation.instances().stream().filter(own -> kept.contains(related.of(own))).toList();
  }

  private Observations observe(List<RunRecord> runs, List<String> names) {
    Map<String, double[]> costs = Observations.costs(runs, names, evaluation.cutoff(), warnings);
    List<Row> rows = new ArrayList<>();
    for (PinnedInstance instance : training) {
      Formula formula = Dimacs.reread(Path.of(instance.file()));
      ThreadClock clock = new ThreadClock();
      double[] features = Selector.features(formula, budget);
      rows.add(
          new Row(features, Objects.requireNonNull(costs.get(instance.name())), clock.seconds()));
      if (features.length == 0) {
        warnings.accept(instance.name() + ": the features take too much work or memory");
      }
    }
    return new Observations(rows, names.size(), evaluation.cutoff());
  }

  private Map<String, Object> origin(Training.Result trained, List<String> names) {
    Map<String, Object> origin = new LinkedHashMap<>();
    origin.put("cnftune", Installation.version());
    origin.put("commit", Installation.commit());
    origin.put("mode", trained.mode().toString());
    origin.put("fallback", names.get(trained.model().fallback()));
    origin.put("solvers", evaluation.versions());
    origin.put("cutoff", evaluation.cutoff());
    origin.put("seed", evaluation.seed());
    origin.put("training_instances", training.size());
    return origin;
  }
}

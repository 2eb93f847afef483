package org.cnftune.app.tuning.ablation;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.InstanceSeed;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.report.Ablation;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.runs.InterleavedRuns;
import org.cnftune.app.runs.RunStore;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.TimeAllocation;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.app.tuning.validation.TestTable;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;
import org.cnftune.score.Speedup;
import org.cnftune.solver.Limits;

/**
 * Runs every step from the original to the single winner on some test formulas, once the test has
 * ended.
 */
public final class AblationRuns {
  /** Time that the test has left is used up to this share of {@code --time}. */
  private static final double MOST_SHARE = 0.08;

  /**
   * Formulas are drawn from those of which the time allows this many, since fewer give no interval.
   */
  private static final int WANTED_FORMULAS = 12;

  /** With fewer, the test's own steps say more. */
  private static final int FEWEST_FORMULAS = 3;

  /** A step is stopped at this many times what the slower of the original and the winner took. */
  private static final double CAP = 4;

  private static final double LEAST_CAP = 0.5;

  /** What a run takes beyond the solver's time. */
  private static final double RUN_OVERHEAD = 0.02;

  private final Path folder;
  private final TuningProblem problem;
  private final TestSystems systems;
  private final List<RunRecord> test;
  private final List<Candidate> steps = new ArrayList<>();

  public AblationRuns(
      Path folder, TuningProblem problem, TestSystems systems, List<RunRecord> test) {
    this.folder = folder;
    this.problem = problem;
    this.systems = systems;
    this.test = test;
    AblationPath.of(problem, systems.schedule().winner())
        .forEach(each -> steps.add(each.named("step " + steps.size())));
  }

  /** Does the runs that the time allows, unless the test has run every step. */
  public void run(Countdown clock, int jobs) {
    Map<String, List<RunRecord>> tested = solvedInTest();
    if (steps.size() == 1
        || (steps.size() <= stepsOfTest().size() && 2 * ofTest().formulas() >= tested.size())) {
      return;
    }
    int cores = systems.schedule().winner().cores();
    int atOnce = Math.max(1, jobs / cores);
    Countdown time = clock.next(seconds(clock, atOnce));
    ToDoubleFunction<InstanceSeed> expected =
        pair ->
            steps.size() * (RUN_OVERHEAD + times(tested, pair).average().orElseThrow()) / atOnce;
    List<InstanceSeed> pairs =
        new ArrayList<>(
            pairs().stream().filter(pair -> tested.containsKey(pair.instance().name())).toList());
    Collections.shuffle(pairs, new Random(problem.plan().seed()));
    pairs.sort(
        Comparator.comparingDouble(
            pair -> Math.max(time.total() / WANTED_FORMULAS, expected.applyAsDouble(pair))));
    if (pairs.stream().limit(FEWEST_FORMULAS).mapToDouble(expected).sum() > time.total()) {
      return;
    }
    try (Target target = problem.open();
        InterleavedRuns runs = new InterleavedRuns(folder, RunStage.ABLATION, 0, target)) {
      for (InstanceSeed pair : pairs) {
        if (expected.applyAsDouble(pair) < time.left()) {
          Limits full = problem.limits(pair.instance().name());
          Limits limits =
              new Limits(
                  Math.min(
                      full.cutoff(),
                      Math.max(LEAST_CAP, CAP * times(tested, pair).max().orElseThrow())),
                  full.megabytes(),
                  cores);
          runs.run(
              List.of(pair),
              steps,
              atOnce,
              unused -> Optional.of(limits).filter(own -> time.left() > 0));
        }
      }
    }
  }

  /** What the runs show, or what the test's do if there are too few of them. */
  public Ablation result() {
    Ablation own =
        measured(steps, new RunStore(RunStage.ABLATION.runs(folder)).table(pairs(), steps));
    Ablation coarse = ofTest();
    return own.formulas() >= Math.min(FEWEST_FORMULAS, coarse.formulas() + 1) ? own : coarse;
  }

  /**
   * The test's steps are the solver, all options and the ordering. A run that was stopped early
   * says nothing.
   */
  private Ablation ofTest() {
    Set<String> known = new HashSet<>(solvedInTest().keySet());
    List<Candidate> coarse = stepsOfTest();
    test.stream()
        .filter(
            run ->
                TestTable.wasCut(run)
                    && coarse.stream().anyMatch(step -> step.name().equals(run.system())))
        .forEach(run -> known.remove(run.instance()));
    return measured(coarse, test.stream().filter(run -> known.contains(run.instance())).toList());
  }

  private Ablation measured(List<Candidate> path, List<RunRecord> runs) {
    List<RunsByFormula> units =
        RunsByFormula.units(runs, problem.groups().units(problem.plan().split().test()));
    List<Ablation.Part> parts = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      parts.add(
          new Ablation.Part(
              Secrets.hidden(
                  AblationPath.change(
                      problem, path.get(i - 1).configuration(), path.get(i).configuration())),
              Speedup.typical(units, path.get(i - 1).name(), path.get(i).name(), 1)));
    }
    return new Ablation(
        parts,
        Speedup.typical(units, path.get(0).name(), path.get(path.size() - 1).name(), 1),
        RunsByFormula.of(runs).size());
  }

  private List<Candidate> stepsOfTest() {
    Set<SolverConfiguration> seen = new HashSet<>();
    return Stream.of(
            Optional.of(RunRecord.ORIGINAL),
            systems.solverAlone(),
            systems.withOptions(),
            Optional.of(TestSystems.INCUMBENT))
        .flatMap(name -> name.flatMap(systems::named).stream())
        .filter(each -> seen.add(each.configuration()))
        .toList();
  }

  /** Without {@code --time}, it may take half as long as the test. */
  private double seconds(Countdown clock, int jobs) {
    return Double.isFinite(clock.total())
        ? Math.max(
            TimeAllocation.ABLATION_SHARE * clock.total(),
            Math.min(MOST_SHARE * clock.total(), clock.left()))
        : test.stream().mapToDouble(run -> run.par(1) + RUN_OVERHEAD).sum() / 2 / jobs;
  }

  /** The test's formulas, each on its first seed. */
  private List<InstanceSeed> pairs() {
    Map<String, Long> seeds =
        test.stream()
            .collect(
                Collectors.toMap(RunRecord::instance, RunRecord::seed, (first, later) -> first));
    return problem.plan().split().test().stream()
        .map(each -> new InstanceSeed(each, seeds.getOrDefault(each.name(), -1L)))
        .toList();
  }

  /** The runs of the original and the winner, on each formula that one of them solved. */
  private Map<String, List<RunRecord>> solvedInTest() {
    return Maps.filterValues(
        test.stream()
            .filter(
                run -> List.of(RunRecord.ORIGINAL, TestSystems.INCUMBENT).contains(run.system()))
            .collect(Collectors.groupingBy(RunRecord::instance)),
        own -> own.stream().anyMatch(RunRecord::solved));
  }

  private static DoubleStream times(Map<String, List<RunRecord>> tested, InstanceSeed pair) {
    return tested.getOrDefault(pair.instance().name(), List.of()).stream()
        .mapToDouble(run -> run.result().seconds());
  }
}

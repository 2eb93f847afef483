package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.journal.Journal;
import org.cnftune.app.journal.JournalReader;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.smac.Client;
import org.cnftune.app.smac.Problem;
import org.cnftune.app.smac.Smac;
import org.cnftune.runs.RunResult;

/**
 * One SMAC search over an output folder. SMAC first races single changes of the incumbent, again
 * while that finds a better one, and then follows its model.
 */
final class Search implements Client {
  private static final int FIRST_RUNS = 4;
  private static final int INCUMBENT_RUNS = 2000;

  /** A new round of single changes starts only before this share of the budget is used. */
  private static final double SINGLE_CHANGE_SHARE = 0.6;

  private final Path folder;
  private final Plan plan;
  private final int number;
  private final Subject subject;
  private final Ledger ledger;
  private final Journal<Step> steps;
  private final JournalReader<Step> allSteps;
  private final Map<Integer, Step> latest;
  private volatile Step incumbent;

  private Search(
      Path folder, Plan plan, int number, Subject subject, Ledger ledger, Journal<Step> steps) {
    this.folder = folder;
    this.plan = plan;
    this.number = number;
    this.subject = subject;
    this.ledger = ledger;
    this.steps = steps;
    allSteps = Step.reader(folder);
    latest = Step.latest(allSteps.next());
    incumbent = latest.getOrDefault(number, new Step(number, 0, Map.of(), 0, 0, false));
  }

  /** Runs the search, or what is left of it. */
  static void run(Path folder, Plan plan, int number) {
    Subject subject = Subject.of(plan);
    try (Target target = subject.target()) {
      target.warmUp(List.of(new Candidate("", plan.solver(), Map.of())));
      try (Ledger ledger = new Ledger(folder, plan, number, target);
          Journal<Step> steps = Step.journal(folder, number)) {
        Search search = new Search(folder, plan, number, subject, ledger, steps);
        if (!search.incumbent.last()) {
          search.search();
        }
      }
    }
  }

  private void search() {
    Smac smac = new Smac(problem(), this, OutputFolder.smacFiles(folder, number));
    long seed = plan.seed() * plan.jobs() + number;
    for (List<Map<String, String>> round = challengers();
        !round.isEmpty() && ledger.used() < SINGLE_CHANGE_SHARE; ) {
      Map<String, String> before = incumbent.parameters();
      smac.run(start(round, true), seed);
      round = incumbent.parameters().equals(before) ? List.of() : challengers();
    }
    if (ledger.used() < 1) {
      smac.run(start(List.of(), false), seed);
    }
    steps.append(
        new Step(
            number,
            ledger.elapsed(),
            incumbent.parameters(),
            incumbent.cost(),
            incumbent.runs(),
            true));
  }

  private Smac.Start start(List<Map<String, String>> challengers, boolean challengersOnly) {
    return new Smac.Start(
        subject.values(incumbent.parameters()),
        Math.max(FIRST_RUNS, incumbent.runs()),
        challengers.stream().map(subject::values).toList(),
        challengersOnly);
  }

  /** Other searches' incumbents, then single changes; each search starts elsewhere in that list. */
  private List<Map<String, String>> challengers() {
    List<Map<String, String>> challengers =
        new ArrayList<>(subject.singleChanges(incumbent.parameters()));
    Collections.rotate(challengers, -challengers.size() * number / plan.jobs());
    latest.putAll(Step.latest(allSteps.next()));
    Step.best(latest.values()).ifPresent(best -> challengers.add(0, best.parameters()));
    return challengers.stream()
        .filter(each -> !ledger.hasTried(each) && !each.equals(incumbent.parameters()))
        .distinct()
        .toList();
  }

  private Problem problem() {
    List<PinnedInstance> training = new ArrayList<>(plan.training());
    Collections.rotate(training, -training.size() * number / plan.jobs());
    Map<String, Map<String, Double>> features = InstanceFeatures.read(folder);
    List<Problem.Case> cases =
        training.stream()
            .map(
                each ->
                    new Problem.Case(
                        each.name(), seeds(each), features.getOrDefault(each.name(), Map.of())))
            .toList();
    return new Problem(subject.space(), cases, plan.cutoff(), plan.objective());
  }

  /** The same for all searches, so that they can use one another's runs. */
  private List<Long> seeds(PinnedInstance instance) {
    if (!instance.seeds().isEmpty() || plan.deterministic()) {
      return instance.seeds().isEmpty() ? List.of(-1L) : instance.seeds();
    }
    return new Random(plan.seed() * 31 + instance.name().hashCode())
        .longs(1, 1 << 24)
        .distinct()
        .limit(INCUMBENT_RUNS / plan.training().size() + 1L)
        .boxed()
        .toList();
  }

  @Override
  public RunResult run(Map<String, String> values, String instance, long seed, double cutoff) {
    return ledger.run(subject.changes(values), instance, seed, cutoff).orElseThrow(Stop::new);
  }

  @Override
  public List<Evidence> news() {
    return ledger.news().stream()
        .map(logged -> new Evidence(subject.values(logged.parameters()), logged.run()))
        .toList();
  }

  @Override
  public void incumbent(Map<String, String> values, double cost, int runs) {
    Step step = new Step(number, ledger.elapsed(), subject.changes(values), cost, runs, false);
    boolean changed = !step.parameters().equals(incumbent.parameters());
    incumbent = step;
    if (changed) {
      latest.putAll(Step.latest(allSteps.next()));
      latest.put(number, step);
      Step best = Step.best(latest.values()).orElse(step);
      Outputs.writeIncumbentSoFar(folder, plan, subject, best.parameters());
    }
    steps.append(step);
  }
}

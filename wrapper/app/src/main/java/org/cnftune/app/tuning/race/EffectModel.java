package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.race.CensoredRegression.Term;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;
import org.cnftune.runs.RunRecord;

/**
 * Predicts the logarithm of a run's time as a sum: the formula's hardness, the starting point's
 * effect on that formula, and an effect for each change. So one run tells of all its changes at
 * once, which is what makes a few hundred runs enough. The priors are normal distributions, given
 * as mean and deviation of the logarithm.
 */
final class EffectModel {
  /** The machine's own speed varies, and forgets its past within about this many seconds. */
  private static final double DRIFT_SECONDS = 20;

  /** How much a starting point's effect differs between formulas. */
  static final double BETWEEN_FORMULAS = 0.3;

  /** A starting point's own effect, and its sums with each formula and with each change. */
  private record StartTerms(
      Term own, Map<String, List<Term>> formulas, IdentityHashMap<Change, List<Term>> changes) {}

  private final CensoredRegression regression = new CensoredRegression();
  private final Term drift = new Term(0, 0.12);
  private final Term rewriting = new Term(0.05, 0.4);
  private final Term hugePages = new Term(-0.07, 0.04);

  /**
   * The mean harm of a change is learned too. If it were fixed and too high, a little-tried
   * starting point would seem faster than any of its runs.
   */
  private final Term meanMajorChange = new Term(0.05, 0.03);

  private final Term meanMinorChange = new Term(0.035, 0.015);
  private final Map<String, Term> hardness = new HashMap<>();
  private final IdentityHashMap<Change, Term> changes = new IdentityHashMap<>();
  private final IdentityHashMap<Change, Term> onHardFormulas = new IdentityHashMap<>();
  private final IdentityHashMap<StartingPoint, StartTerms> starts = new IdentityHashMap<>();
  private final TuningProblem problem;
  private final Cost cost;
  private final double hardSeconds;
  private final double hardShare;
  private double latest;

  EffectModel(TuningProblem problem) {
    this.problem = problem;
    cost = problem.cost();
    double[] times =
        problem.training().stream().mapToDouble(each -> problem.hardness(each.name())).toArray();
    double threshold = problem.hardSeconds();
    hardSeconds = threshold;
    hardShare =
        Arrays.stream(times).filter(time -> time > threshold).map(cost::ofSeconds).sum()
            / Arrays.stream(times).map(cost::ofSeconds).sum();
  }

  void learn(Combination combination, LoggedRun logged) {
    if (logged.elapsed() > latest) {
      regression.forget(drift, Math.exp((latest - logged.elapsed()) / DRIFT_SECONDS));
      latest = logged.elapsed();
    }
    RunRecord run = logged.run();
    List<Term> terms = new ArrayList<>(terms(combination));
    terms.addAll(terms(combination.start(), run.instance()));
    terms.add(drift);
    if (problem.hardness(run.instance()) > hardSeconds) {
      terms.addAll(hardTerms(combination.changes()));
    }
    double seconds =
        cost.solved(run) || cost.capped(run)
            ? cost.spent(logged.configuration(), run)
            : problem.limits(run.instance()).cutoff();
    regression.observe(terms, Math.log(seconds), !cost.solved(run));
  }

  /** The seconds that a combination is expected to take on each of some formulas. */
  double[] seconds(Combination combination, List<PinnedInstance> instances) {
    double effect = regression.mean(terms(combination));
    double onHard = regression.mean(hardTerms(combination.changes()));
    return instances.stream()
        .mapToDouble(
            each ->
                Math.exp(
                    effect
                        + (problem.hardness(each.name()) > hardSeconds ? onHard : 0)
                        + regression.mean(terms(combination.start(), each.name()))))
        .toArray();
  }

  /** The hard formulas' share of the cost. */
  double hardShare() {
    return hardShare;
  }

  /** What a change adds to the logarithm of the time, if hard formulas have this share. */
  double effect(StartingPoint start, Change change, double share) {
    return regression.mean(terms(start, change))
        + share * regression.mean(hardTerms(List.of(change)));
  }

  /** The standard deviation of {@link #effect}. */
  double uncertainty(StartingPoint start, Change change) {
    return Math.sqrt(regression.variance(terms(start, change)));
  }

  /** What any new order adds to the logarithm of the time, this many deviations from the mean. */
  double rewriting(double deviations) {
    return regression.mean(rewriting)
        + deviations * Math.sqrt(regression.variance(List.of(rewriting)));
  }

  /** The standard deviation of one run's logarithm. */
  double noise() {
    return Math.sqrt(regression.noise());
  }

  private List<Term> terms(Combination combination) {
    List<Term> terms = new ArrayList<>();
    combination.changes().forEach(change -> terms.addAll(terms(combination.start(), change)));
    if (combination.rewrites()) {
      terms.add(rewriting);
    }
    return terms;
  }

  private List<Term> terms(StartingPoint start, String instance) {
    StartTerms terms = terms(start);
    return terms
        .formulas()
        .computeIfAbsent(
            instance,
            name ->
                List.of(
                    hardness.computeIfAbsent(
                        name, unused -> new Term(Math.log(problem.hardness(name)), 0.4)),
                    terms.own(),
                    new Term(0, BETWEEN_FORMULAS)));
  }

  /**
   * Defaults were tuned, so a change is expected to harm. A preset may alter what a switch does.
   */
  private List<Term> terms(StartingPoint start, Change change) {
    return terms(start).changes().computeIfAbsent(change, this::priorTerms);
  }

  private List<Term> priorTerms(Change change) {
    if (change.keepsSearch()) {
      return List.of(hugePages);
    }
    Term own = changes.computeIfAbsent(change, key -> new Term(0, key.major() ? 0.13 : 0.05));
    return change.major()
        ? List.of(meanMajorChange, own, new Term(0, 0.09))
        : List.of(meanMinorChange, own);
  }

  /** What pays on easy formulas, such as keeping every learnt clause, may ruin hard ones. */
  private List<Term> hardTerms(List<Change> some) {
    List<Term> terms = new ArrayList<>();
    for (Change change : some) {
      if (change.major()) {
        terms.add(onHardFormulas.computeIfAbsent(change, unused -> new Term(0.02, 0.12)));
      }
    }
    return terms;
  }

  private StartTerms terms(StartingPoint start) {
    return starts.computeIfAbsent(
        start,
        key ->
            new StartTerms(
                new Term(0, key.values().equals(problem.original()) ? 0.05 : 0.6),
                new HashMap<>(),
                new IdentityHashMap<>()));
  }
}

package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.tuning.problem.Cost;
import org.cnftune.app.tuning.problem.Rungs;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.race.CensoredRegression.Summand;
import org.cnftune.app.tuning.race.CensoredRegression.Term;
import org.cnftune.app.tuning.space.Change;
import org.cnftune.app.tuning.space.StartingPoint;
import org.cnftune.runs.RunRecord;

/**
 * Predicts the logarithm of a run's time as a sum: the formula's hardness, the starting point's
 * effect on that formula, and an effect for each change. So one run tells of all its changes at
 * once, which is what makes a few hundred runs enough. An effect varies with the formula's rung: it
 * fades, and has a trend of its own. The priors are normal distributions, given as mean and
 * deviation of the logarithm.
 */
final class EffectModel {
  /** The machine's own speed varies, and forgets its past within about this many seconds. */
  private static final double DRIFT_SECONDS = 20;

  /** How much a starting point's effect differs between formulas. */
  static final double BETWEEN_FORMULAS = 0.3;

  /**
   * The share of an effect that is left one rung higher. Kissat's switches keep about half from 1 s
   * to 10 s.
   */
  private static final double FADE = 0.75;

  /** An effect on rung 0, and what each further rung adds to it. */
  private record Effect(Term level, Term trend) {}

  /**
   * A starting point's own effect, and its further effects with each formula and with each change.
   */
  private record StartTerms(
      Effect own, Map<String, Term> formulas, IdentityHashMap<Change, Term> changes) {}

  private final CensoredRegression regression = new CensoredRegression();
  private final Term drift = new Term(0, 0.12);
  private final Term rewriting = new Term(0.05, 0.4);
  private final Term hugePages = new Term(-0.07, 0.03);

  /**
   * The mean harm of a change is learned too. If it were fixed and too high, a little-tried
   * starting point would seem faster than any of its runs.
   */
  private final Term meanMajorChange = new Term(0.05, 0.03);

  private final Term meanMinorChange = new Term(0.035, 0.015);
  private final Map<String, Term> hardness = new HashMap<>();
  private final IdentityHashMap<Change, Effect> changes = new IdentityHashMap<>();
  private final IdentityHashMap<StartingPoint, StartTerms> starts = new IdentityHashMap<>();
  private final TuningProblem problem;
  private final Cost cost;
  private final Rungs rungs;
  private double latest;

  EffectModel(TuningProblem problem) {
    this.problem = problem;
    cost = problem.cost();
    rungs = problem.rungs();
  }

  void learn(Combination combination, LoggedRun logged) {
    if (logged.elapsed() > latest) {
      regression.forget(drift, Math.exp((latest - logged.elapsed()) / DRIFT_SECONDS));
      latest = logged.elapsed();
    }
    RunRecord run = logged.run();
    List<Summand> terms = new ArrayList<>(terms(combination, rungs.of(run.instance())));
    terms.addAll(terms(combination.start(), run.instance()));
    terms.add(drift.times(1));
    double seconds =
        cost.solved(run) || cost.capped(run)
            ? cost.spent(logged.configuration(), run)
            : problem.limits(run.instance()).cutoff();
    regression.observe(terms, Math.log(seconds), !cost.solved(run));
  }

  /** The seconds that a combination is expected to take on a formula. */
  double seconds(Combination combination, String instance) {
    return Math.exp(
        regression.mean(terms(combination, rungs.of(instance)))
            + regression.mean(terms(combination.start(), instance)));
  }

  /** What a combination adds to the logarithm of the time on a rung. */
  double effect(Combination combination, int rung) {
    return regression.mean(terms(combination, rung));
  }

  /** What a change adds. */
  double effect(StartingPoint start, Change change, int rung) {
    return regression.mean(terms(start, change, rung));
  }

  /** The standard deviation of that. */
  double uncertainty(StartingPoint start, Change change, int rung) {
    return Math.sqrt(regression.variance(terms(start, change, rung)));
  }

  /** What any new order adds to the logarithm of the time, this many deviations from the mean. */
  double rewriting(double deviations, int rung) {
    List<Summand> term = List.of(rewriting.times(Math.pow(FADE, rung)));
    return regression.mean(term) + deviations * Math.sqrt(regression.variance(term));
  }

  /** The standard deviation of one run's logarithm. */
  double noise() {
    return Math.sqrt(regression.noise());
  }

  private List<Summand> terms(Combination combination, int rung) {
    Effect own = terms(combination.start()).own();
    List<Summand> terms =
        new ArrayList<>(List.of(own.level().times(Math.pow(FADE, rung)), own.trend().times(rung)));
    combination.changes().forEach(change -> terms.addAll(terms(combination.start(), change, rung)));
    if (combination.rewrites()) {
      terms.add(rewriting.times(Math.pow(FADE, rung)));
    }
    return terms;
  }

  private List<Summand> terms(StartingPoint start, String instance) {
    return List.of(
        hardness
            .computeIfAbsent(instance, name -> new Term(Math.log(problem.hardness(name)), 0.5))
            .times(1),
        terms(start)
            .formulas()
            .computeIfAbsent(instance, name -> new Term(0, BETWEEN_FORMULAS))
            .times(1));
  }

  /**
   * Defaults were tuned, so a change is expected to harm. A preset may alter what a switch does.
   * What pays on easy formulas, such as no simplification, may ruin hard ones.
   */
  private List<Summand> terms(StartingPoint start, Change change, int rung) {
    if (change.keepsSearch()) {
      return List.of(hugePages.times(1));
    }
    double faded = Math.pow(FADE, rung);
    Effect own =
        changes.computeIfAbsent(
            change,
            key -> new Effect(new Term(0, key.major() ? 0.15 : 0.05), new Term(0.005, 0.05)));
    return change.major()
        ? List.of(
            meanMajorChange.times(1),
            own.level().times(faded),
            own.trend().times(rung),
            terms(start).changes().computeIfAbsent(change, key -> new Term(0, 0.1)).times(faded))
        : List.of(meanMinorChange.times(1), own.level().times(faded));
  }

  private StartTerms terms(StartingPoint start) {
    return starts.computeIfAbsent(
        start,
        key ->
            new StartTerms(
                key.values().equals(problem.original())
                    ? new Effect(new Term(0, 0.05), new Term(0, 0.02))
                    : new Effect(new Term(0, 0.6), new Term(0.05, 0.25)),
                new HashMap<>(),
                new IdentityHashMap<>()));
  }
}

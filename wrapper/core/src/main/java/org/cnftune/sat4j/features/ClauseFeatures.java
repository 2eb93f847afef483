package org.cnftune.sat4j.features;

import static org.cnftune.sat4j.features.Feature.Group.CONTEXTUAL;
import static org.cnftune.sat4j.features.Feature.Group.GLOBAL;
import static org.cnftune.sat4j.features.Feature.Group.PERFORMANCE;
import static org.cnftune.sat4j.features.Feature.Group.RESTART;
import static org.cnftune.sat4j.features.Measure.ratio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The declaration of every feature. Relativised forms and the previous round's values follow from
 * it. Stored policies find features by name, so one that is computed in a new way needs a new name.
 */
public final class ClauseFeatures {
  /** These are the same for all clauses of a run, so they have no relativised form. */
  static final List<Measure<FormulaCounts>> OF_FORMULA =
      List.of(
          formula("variables", "variables of the formula", f -> f.variables()),
          formula("clauses", "clauses of the formula", f -> f.clauses()),
          formula(
              "clause_variable_ratio",
              "clauses per variable",
              f -> ratio(f.clauses(), f.variables())),
          formula(
              "mean_clause_size",
              "mean size of the formula's clauses",
              f -> ratio(f.literals(), f.clauses())),
          formula(
              "binary_share",
              "share of binary clauses in the formula",
              f -> ratio(f.binary(), f.clauses())),
          formula(
              "horn_share",
              "share of Horn clauses in the formula",
              f -> ratio(f.horn(), f.clauses())));

  private static final List<Measure<Analysis>> OF_SEARCH =
      List.of(
          global("conflicts", "conflicts before it was learnt", a -> a.conflicts()),
          global(
              "learnt_units",
              "learnt units per variable",
              a -> ratio(a.learntUnits(), a.variables)),
          global(
              "learnt_binaries",
              "learnt binary clauses per conflict",
              a -> ratio(a.learntBinaries(), a.conflicts())),
          global(
              "decision_rate", "decisions per conflict", a -> ratio(a.decisions(), a.conflicts())),
          global(
              "propagation_rate",
              "propagations per conflict",
              a -> ratio(a.propagations(), a.conflicts())));

  private static final List<Measure<Analysis>> OF_CONFLICT =
      List.of(
          contextual("size", "literals", a -> a.size),
          contextual("lbd", "LBD when it was learnt", a -> a.lbd),
          contextual("lbd_per_literal", "LBD over size", a -> ratio(a.lbd, a.size)),
          contextual("branch_depth", "decision level of its conflict", a -> a.level),
          contextual("trail_depth", "assigned literals at its conflict", a -> a.trail),
          contextual(
              "backjump",
              "levels that it made the solver jump back",
              a -> a.level - a.backjumpLevel),
          contextual("lbd_per_level", "LBD over the decision level", a -> ratio(a.lbd, a.level)),
          contextual("literal_level", "mean level of its literals", a -> ratio(a.levels, a.size)),
          contextual("minimised", "literals that minimisation removed", a -> a.minimised),
          contextual("antecedents", "clauses that it was resolved from", a -> a.antecedents),
          contextual(
              "antecedent_size",
              "mean size of its antecedents",
              a -> ratio(a.antecedentLiterals, a.antecedents)),
          contextual(
              "binary_antecedents",
              "share of binary antecedents",
              a -> ratio(a.binaryAntecedents, a.antecedents)),
          contextual(
              "learnt_antecedents",
              "share of learnt antecedents",
              a -> ratio(a.learntAntecedents, a.antecedents)),
          contextual(
              "antecedent_lbd",
              "mean LBD of its learnt antecedents",
              a -> ratio(a.antecedentLbds, a.learntAntecedents)),
          contextual(
              "antecedent_age",
              "mean age of its learnt antecedents",
              a -> ratio(a.antecedentAges, a.learntAntecedents)));

  /** These are fixed when the clause is learnt. */
  static final List<Measure<Analysis>> AT_GENESIS =
      Stream.of(
              OF_SEARCH,
              OF_CONFLICT,
              restart("restart_", "its restart", a -> a.restart),
              restart("prev_restart_", "the restart before", a -> a.previousRestart))
          .flatMap(List::stream)
          .toList();

  /** These are measured anew in each round. */
  static final List<Measure<Round>> IN_ROUND =
      List.of(
          performance("age", "conflicts since it was learnt", r -> r.age()),
          performance("idle", "conflicts since its last use in a conflict analysis", r -> r.idle()),
          performance(
              "uses", "uses in conflict analysis in this round", r -> r.clause().roundUses()),
          performance("total_uses", "uses in conflict analysis so far", r -> r.clause().uses()),
          performance(
              "use_rate", "uses per conflict of its life", r -> ratio(r.clause().uses(), r.age())),
          performance(
              "propagations",
              "literals that it implied in this round",
              r -> (double) r.clause().roundPropagations()),
          performance(
              "total_propagations",
              "literals that it implied so far",
              r -> (double) r.clause().propagations()),
          performance(
              "activity", "uses, decayed by 0.999 per conflict", r -> r.clause().activity()),
          performance("activity_rank", "place by activity, the most active being 1", r -> r.rank()),
          performance(
              "activity_top_tenth",
              "1 if it is in the most active tenth of all clauses ever learnt",
              r -> r.inTopTenth() ? 1 : 0),
          performance("lowest_lbd", "lowest LBD in any conflict analysis", r -> r.clause().lbd()),
          performance(
              "phase_matches", "literals that the saved phases satisfy", r -> r.phaseMatches()),
          performance(
              "variable_activity",
              "mean activity of its variables, the highest being 1",
              r -> r.variableActivity()));

  /** Every feature, in the order of a clause's array. */
  public static final List<Feature> ALL = all();

  public static final List<String> NAMES = ALL.stream().map(Feature::name).toList();

  private ClauseFeatures() {}

  private static List<Feature> all() {
    List<Feature> round = withRelative(IN_ROUND);
    List<Feature> all = new ArrayList<>(OF_FORMULA.stream().map(Measure::feature).toList());
    all.addAll(withRelative(AT_GENESIS));
    all.addAll(round);
    round.forEach(feature -> all.add(feature.previous()));
    return List.copyOf(all);
  }

  private static <T> List<Feature> withRelative(List<Measure<T>> measures) {
    List<Feature> plain = measures.stream().map(Measure::feature).toList();
    return Stream.concat(plain.stream(), plain.stream().map(Feature::relative)).toList();
  }

  private static List<Measure<Analysis>> restart(
      String prefix, String which, Function<Analysis, RestartStatistics> restart) {
    List<Measure<Analysis>> measures = new ArrayList<>();
    measures.add(
        new Measure<>(
            RESTART,
            prefix + "conflicts",
            "conflicts in " + which,
            a -> restart.apply(a).conflicts()));
    for (RestartStatistics.Quantity quantity : RestartStatistics.Quantity.values()) {
      String name = prefix + quantity.name().toLowerCase(Locale.ROOT);
      String meaning = quantity.meaning + " in " + which;
      measures.add(
          new Measure<>(
              RESTART, name + "_mean", "mean " + meaning, a -> restart.apply(a).mean(quantity)));
      measures.add(
          new Measure<>(
              RESTART,
              name + "_variance",
              "variance of " + meaning,
              a -> restart.apply(a).variance(quantity)));
    }
    return measures;
  }

  private static Measure<FormulaCounts> formula(
      String name, String meaning, ToDoubleFunction<FormulaCounts> value) {
    return new Measure<>(GLOBAL, name, meaning, value);
  }

  private static Measure<Analysis> global(
      String name, String meaning, ToDoubleFunction<Analysis> value) {
    return new Measure<>(GLOBAL, name, meaning, value);
  }

  private static Measure<Analysis> contextual(
      String name, String meaning, ToDoubleFunction<Analysis> value) {
    return new Measure<>(CONTEXTUAL, name, meaning, value);
  }

  private static Measure<Round> performance(
      String name, String meaning, ToDoubleFunction<Round> value) {
    return new Measure<>(PERFORMANCE, name, meaning, value);
  }
}

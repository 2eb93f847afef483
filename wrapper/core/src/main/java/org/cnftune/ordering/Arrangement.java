package org.cnftune.ordering;

import java.util.function.IntToDoubleFunction;
import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.VariableOccurrences;
import org.cnftune.ordering.choices.ClauseOrder;
import org.cnftune.ordering.choices.LiteralOrder;
import org.cnftune.ordering.choices.Polarity;
import org.cnftune.ordering.choices.VariableOrder;
import org.cnftune.ordering.maxsat.MaxSatScoring;
import org.cnftune.ordering.numbering.Numbering;
import org.cnftune.ordering.numbering.NumberingScores;
import org.cnftune.ordering.paper.OccurrenceCounts;
import org.cnftune.ordering.paper.Scoring;
import org.cnftune.ordering.paper.Weights;
import org.cnftune.ordering.sort.BucketSort;
import org.cnftune.ordering.sort.Buckets;
import org.cnftune.ordering.sort.ClauseShapes;
import org.cnftune.ordering.sort.DistinctScores;
import org.cnftune.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/** Works out what an ordering does to one formula, computing only what its choices need. */
final class Arrangement {
  private final Formula formula;
  private final Ordering ordering;
  private final Criteria criteria;

  /** The threads that sorting and counting may use at the moment. */
  private int threads;

  private double @Nullable [] scores;
  private @Nullable BucketSort clauseSort;
  private @Nullable Clauses scored;
  private @Nullable IntLists lists;
  private int[] numbers = new int[0];
  private boolean[] walked = new boolean[0];

  Arrangement(Criteria criteria, Ordering ordering, int threads) {
    this.criteria = criteria;
    formula = criteria.formula();
    this.ordering = ordering.effective();
    this.threads = threads;
  }

  Reordered result() {
    if (!renames() && !followsNumbering()) {
      return new Reordered(scored(), Renaming.IDENTITY);
    }
    int all = threads;
    int serialParts = criteria.serialPartsLacking(ordering);
    if (serialParts > 0 && Parallel.worthwhile(all, formula.clauses()) > 1) {
      // These parts take longest. So all threads build their lists, and sorting gets what is left.
      lists();
      threads = Math.max(1, all - serialParts);
    }
    Parallel.items(
        Math.min(1 + serialParts, Parallel.worthwhile(all, formula.clauses())), 3, this::work);
    threads = all;
    lists = null;
    Clauses clauses = followsNumbering() ? alongNumbering() : scored();
    return new Reordered(clauses, renames() ? signed() : Renaming.IDENTITY);
  }

  /** Parts that write no field in common, so that they may run side by side. The longest first. */
  private void work(int part) {
    if (part == 0 && ordering.polarity().usesLocalSearch()) {
      walked = criteria.localSearchValues(this::lists);
    } else if (part == 1 && numbersByGraph()) {
      numbers = numbers();
    } else if (part == 2) {
      if (!followsNumbering()) {
        scored();
      }
      if (!numbersByGraph()) {
        numbers = numbers();
      }
    }
  }

  private boolean numbersByGraph() {
    return switch (ordering.variableOrder()) {
      case LOCALITY, LOCALITY_REVERSE, COHESION, COHESION_REVERSE -> true;
      case KEEP, REVERSE, SCORE, SCORE_REVERSE, FIRST_USE, FIRST_USE_REVERSE -> false;
    };
  }

  /** The occurrence lists, which the local search and a numbering share. */
  private synchronized IntLists lists() {
    if (lists == null) {
      lists = VariableOccurrences.of(formula, threads);
    }
    return lists;
  }

  /** The clauses and their literals as the scores alone order them. */
  private Clauses scored() {
    if (scored == null) {
      if (sideBySide()) {
        Parallel.each(2, this::prepare);
      } else {
        clauseSort = sortByScore();
      }
      scored = sorted(clauseSort, ordering.literalOrder() == LiteralOrder.ON ? scores() : null);
    }
    return scored;
  }

  private Clauses alongNumbering() {
    BucketSort clauses =
        switch (ordering.clauseOrder()) {
          case NUMBERING -> sortBy(NumberingScores.clauses(formula, numbers, -1));
          case NUMBERING_INVERSE -> sortBy(NumberingScores.clauses(formula, numbers, 1));
          case OWN, DIRECT, INVERSE -> sortByScore();
        };
    double[] literals =
        switch (ordering.literalOrder()) {
          case OFF -> null;
          case ON -> scores();
          case NUMBERING -> NumberingScores.variables(numbers);
        };
    return sorted(clauses, literals);
  }

  private Clauses sorted(@Nullable BucketSort clauses, double @Nullable [] literalScores) {
    if (clauses == null && literalScores == null) {
      return formula;
    }
    return (clauses == null ? sortInto(Buckets.one(formula.clauses())) : clauses)
        .sort(literalScores);
  }

  /** Whether one thread can count occurrences while the others count clauses. */
  private boolean sideBySide() {
    return ordering.clauseOrder() == ClauseOrder.OWN
        && ordering.weighsClauses()
        && ordering.weighsVariables()
        && Parallel.worthwhile(threads, formula.clauses()) > 1;
  }

  private void prepare(int thread) {
    if (thread == 0) {
      clauseSort = sortByScore();
    } else {
      scores();
    }
  }

  private boolean renames() {
    return ordering.variableOrder() != VariableOrder.KEEP || ordering.polarity() != Polarity.KEEP;
  }

  private boolean followsNumbering() {
    return ordering.literalOrder() == LiteralOrder.NUMBERING
        || ordering.clauseOrder().followsNumbering();
  }

  private @Nullable BucketSort sortByScore() {
    return switch (ordering.clauseOrder()) {
      case OWN -> ordering.weighsClauses() ? sortByOwnScore() : null;
      case DIRECT -> sortBy(Scoring.sums(formula, scores(), 1));
      case INVERSE -> sortBy(Scoring.sums(formula, scores(), -1));
      case NUMBERING, NUMBERING_INVERSE -> null;
    };
  }

  private BucketSort sortByOwnScore() {
    Weights weights = ordering.weights();
    IntToDoubleFunction own = new ClauseShapes(formula, weights);
    if (MaxSatScoring.weighsClauses(weights)) {
      own = MaxSatScoring.clauses(formula, weights, own);
    }
    return sortInto(DistinctScores.buckets(formula.clauses(), own, threads));
  }

  private BucketSort sortBy(IntToDoubleFunction clauseScores) {
    return sortInto(Buckets.byScore(formula.clauses(), clauseScores, threads));
  }

  private BucketSort sortInto(Buckets buckets) {
    return new BucketSort(formula, buckets, threads);
  }

  /** The new number of each variable. */
  private int[] numbers() {
    int[] sequence =
        switch (ordering.variableOrder()) {
          case KEEP, REVERSE -> Numbering.unchanged(formula.variables());
          case SCORE, SCORE_REVERSE -> Numbering.byScore(scores());
          case FIRST_USE, FIRST_USE_REVERSE -> Numbering.byFirstUse(scored());
          case LOCALITY, LOCALITY_REVERSE -> criteria.byLocality(this::lists);
          case COHESION, COHESION_REVERSE -> criteria.byCohesion(this::lists);
        };
    return Numbering.numbers(sequence, ordering.variableOrder().backwards());
  }

  private Renaming signed() {
    Parallel.pieces(1, numbers.length, this::negate);
    return Renaming.of(numbers);
  }

  private void negate(int from, int to) {
    Polarity polarity = ordering.polarity();
    for (int variable = from; variable < to; variable++) {
      numbers[variable] *= negates(polarity, variable) ? -1 : 1;
    }
  }

  private boolean negates(Polarity polarity, int variable) {
    return switch (polarity) {
      case KEEP -> false;
      case FLIP -> true;
      case MAJORITY_POSITIVE -> surplus(variable) < 0;
      case MAJORITY_NEGATIVE -> surplus(variable) > 0;
      case WALK_POSITIVE -> !walked[variable];
      case WALK_NEGATIVE -> walked[variable];
    };
  }

  /** Positive occurrences less negative ones. */
  private long surplus(int variable) {
    OccurrenceCounts counts = criteria.occurrences(threads);
    return counts.get(OccurrenceCounts.POSITIVE, variable)
        - counts.get(OccurrenceCounts.NEGATIVE, variable);
  }

  private double[] scores() {
    if (scores == null) {
      OccurrenceCounts counts = criteria.occurrences(sideBySide() ? 1 : threads);
      scores = Scoring.variables(formula, counts, ordering.weights(), threads);
      MaxSatScoring.addToVariables(formula, ordering.weights(), scores);
    }
    return scores;
  }
}

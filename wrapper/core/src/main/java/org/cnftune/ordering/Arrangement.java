package org.cnftune.ordering;

import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.internal.Parallel;
import org.jspecify.annotations.Nullable;

/** Works out what an ordering does to one formula, computing only what its choices need. */
final class Arrangement {
  private final Formula formula;
  private final Ordering ordering;
  private final int threads;
  private final Criteria criteria;
  private double @Nullable [] scores;
  private @Nullable Deal deal;
  private @Nullable Clauses scored;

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
    int[] numbers = numbers();
    Clauses clauses = followsNumbering() ? alongNumbering(numbers) : scored();
    return new Reordered(clauses, renames() ? signed(numbers) : Renaming.IDENTITY);
  }

  /** The clauses and their literals as the scores alone order them. */
  private Clauses scored() {
    if (scored == null) {
      Parallel.each(sideBySide() ? 2 : 1, this::prepare);
      scored = dealt(deal, ordering.literalOrder() == LiteralOrder.ON ? scores() : null);
    }
    return scored;
  }

  private Clauses alongNumbering(int[] numbers) {
    Deal clauses =
        switch (ordering.clauseOrder()) {
          case NUMBERING -> dealBy(Scoring.reach(formula, numbers, -1));
          case NUMBERING_INVERSE -> dealBy(Scoring.reach(formula, numbers, 1));
          case OWN, DIRECT, INVERSE -> dealByScore();
        };
    double[] literals =
        switch (ordering.literalOrder()) {
          case OFF -> null;
          case ON -> scores();
          case NUMBERING -> Scoring.lowestFirst(numbers);
        };
    return dealt(clauses, literals);
  }

  private Clauses dealt(@Nullable Deal clauses, double @Nullable [] literalScores) {
    if (clauses == null && literalScores == null) {
      return formula;
    }
    return (clauses == null ? dealOnto(Piles.ONE) : clauses).clauses(literalScores);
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
      deal = dealByScore();
    } else {
      scores();
    }
  }

  private boolean renames() {
    return ordering.variableOrder() != VariableOrder.KEEP || ordering.polarity() != Polarity.KEEP;
  }

  private boolean followsNumbering() {
    return ordering.literalOrder() == LiteralOrder.NUMBERING
        || ordering.clauseOrder() == ClauseOrder.NUMBERING
        || ordering.clauseOrder() == ClauseOrder.NUMBERING_INVERSE;
  }

  private @Nullable Deal dealByScore() {
    return switch (ordering.clauseOrder()) {
      case OWN -> ordering.weighsClauses() ? dealOnto(Shapes.piles(formula, ordering)) : null;
      case DIRECT -> dealBy(Scoring.sums(formula, scores(), 1));
      case INVERSE -> dealBy(Scoring.sums(formula, scores(), -1));
      case NUMBERING, NUMBERING_INVERSE -> null;
    };
  }

  private Deal dealBy(ScoreSort.Scores clauseScores) {
    return dealOnto(Piles.byScore(formula.clauses(), clauseScores));
  }

  private Deal dealOnto(Piles piles) {
    return new Deal(formula, piles, threads);
  }

  /** The new number of each variable. */
  private int[] numbers() {
    int[] sequence =
        switch (ordering.variableOrder()) {
          case KEEP, REVERSE -> Numbering.unchanged(formula.variables());
          case SCORE, SCORE_REVERSE -> Numbering.byScore(scores());
          case FIRST_USE, FIRST_USE_REVERSE -> Numbering.byFirstUse(scored());
          case LOCALITY, LOCALITY_REVERSE -> criteria.byLocality();
          case COHESION, COHESION_REVERSE -> criteria.byCohesion();
        };
    return Numbering.numbers(sequence, ordering.variableOrder().name().endsWith("REVERSE"));
  }

  private Renaming signed(int[] numbers) {
    Polarity polarity = ordering.polarity();
    for (int variable = 1; variable < numbers.length; variable++) {
      if (negates(polarity, variable)) {
        numbers[variable] = -numbers[variable];
      }
    }
    return Renaming.of(numbers);
  }

  private boolean negates(Polarity polarity, int variable) {
    return switch (polarity) {
      case KEEP -> false;
      case FLIP -> true;
      case MAJORITY_POSITIVE -> surplus(variable) < 0;
      case MAJORITY_NEGATIVE -> surplus(variable) > 0;
      case WALK_POSITIVE -> !criteria.walked()[variable];
      case WALK_NEGATIVE -> criteria.walked()[variable];
    };
  }

  private long surplus(int variable) {
    Occurrences counts = criteria.occurrences(threads);
    return counts.get(Occurrences.POSITIVE, variable) - counts.get(Occurrences.NEGATIVE, variable);
  }

  private double[] scores() {
    if (scores == null) {
      Occurrences counts = criteria.occurrences(sideBySide() ? 1 : threads);
      scores = Scoring.variables(formula, counts, ordering, threads);
    }
    return scores;
  }
}

package org.cnftune.ordering;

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
  private int @Nullable [] scoredClauses;

  Arrangement(Criteria criteria, Ordering ordering, int threads) {
    this.criteria = criteria;
    formula = criteria.formula();
    this.ordering = ordering.effective();
    this.threads = threads;
  }

  Reordered result() {
    Parallel.each(sideBySide() ? 2 : 1, this::prepare);
    int[] clauses = scoredClauses;
    double[] literalScores = ordering.literalOrder() == LiteralOrder.ON ? scores() : null;
    Reordered scored = new Reordered(formula, clauses, literalScores, Renaming.IDENTITY);
    if (!renames() && !followsNumbering()) {
      return scored;
    }
    int[] numbers = numbers(scored);
    if (ordering.clauseOrder() == ClauseOrder.NUMBERING) {
      clauses = sorted(Scoring.reach(formula, numbers, -1));
    } else if (ordering.clauseOrder() == ClauseOrder.NUMBERING_INVERSE) {
      clauses = sorted(Scoring.reach(formula, numbers, 1));
    }
    if (ordering.literalOrder() == LiteralOrder.NUMBERING) {
      literalScores = new double[numbers.length];
      for (int variable = 1; variable < numbers.length; variable++) {
        literalScores[variable] = -numbers[variable];
      }
    }
    return new Reordered(
        formula, clauses, literalScores, renames() ? signed(numbers) : Renaming.IDENTITY);
  }

  /** Counting occurrences takes one thread, so the others sort clauses meanwhile if they can. */
  private boolean sideBySide() {
    return ordering.clauseOrder() == ClauseOrder.OWN
        && ordering.weighsClauses()
        && ordering.weighsVariables()
        && Parallel.worthwhile(threads, formula.clauses()) > 1;
  }

  private void prepare(int thread) {
    if (thread == 0) {
      scoredClauses = clausesByScore();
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

  private int @Nullable [] clausesByScore() {
    return switch (ordering.clauseOrder()) {
      case OWN -> ordering.weighsClauses() ? sorted(Scoring.own(formula, ordering)) : null;
      case DIRECT -> sorted(Scoring.sums(formula, scores(), 1));
      case INVERSE -> sorted(Scoring.sums(formula, scores(), -1));
      case NUMBERING, NUMBERING_INVERSE -> null;
    };
  }

  private int[] sorted(ScoreSort.Scores clauseScores) {
    return ScoreSort.descending(formula.clauses(), clauseScores, threads);
  }

  /** The new number of each variable. */
  private int[] numbers(Reordered scored) {
    int[] sequence =
        switch (ordering.variableOrder()) {
          case KEEP, REVERSE -> Numbering.unchanged(formula.variables());
          case SCORE, SCORE_REVERSE -> Numbering.byScore(scores(), threads);
          case FIRST_USE, FIRST_USE_REVERSE -> Numbering.byFirstUse(scored);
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

  private int surplus(int variable) {
    return criteria.occurrences().positive(variable) - criteria.occurrences().negative(variable);
  }

  private double[] scores() {
    if (scores == null) {
      scores = Scoring.variables(formula, criteria.occurrences(), ordering, threads);
    }
    return scores;
  }
}

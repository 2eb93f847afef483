package org.cnftune.ordering;

import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.jspecify.annotations.Nullable;

/** Works out what an ordering does to one formula, computing only what its choices need. */
final class Arrangement {
  private final Formula formula;
  private final Ordering ordering;
  private final int threads;
  private @Nullable Occurrences occurrences;
  private double @Nullable [] scores;
  private boolean @Nullable [] walked;

  Arrangement(Formula formula, Ordering ordering, int threads) {
    this.formula = formula;
    this.ordering = ordering.effective();
    this.threads = threads;
  }

  Reordered result() {
    int[] clauses = clausesByScore();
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
          case LOCALITY, LOCALITY_REVERSE -> Locality.sequence(formula);
          case COHESION, COHESION_REVERSE -> Cohesion.sequence(formula);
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
      case MAJORITY_POSITIVE -> occurrences().negative(variable) > occurrences().positive(variable);
      case MAJORITY_NEGATIVE -> occurrences().positive(variable) > occurrences().negative(variable);
      case WALK_POSITIVE -> !walked()[variable];
      case WALK_NEGATIVE -> walked()[variable];
    };
  }

  private Occurrences occurrences() {
    if (occurrences == null) {
      occurrences = new Occurrences(formula);
    }
    return occurrences;
  }

  private double[] scores() {
    if (scores == null) {
      scores = Scoring.variables(formula, occurrences(), ordering, threads);
    }
    return scores;
  }

  private boolean[] walked() {
    if (walked == null) {
      walked = Walk.bestAssignment(formula);
    }
    return walked;
  }
}

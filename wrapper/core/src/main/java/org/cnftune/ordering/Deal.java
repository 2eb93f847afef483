package org.cnftune.ordering;

import java.util.concurrent.atomic.AtomicInteger;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Deals a formula's clauses onto piles, and sorts their literals on the way. It is a counting sort
 * that moves the clauses themselves: the input is read in order and each pile is written in order,
 * where fetching clauses in their final order would miss the cache for each clause and each score.
 */
final class Deal {
  /** The input is cut into parts, several for each thread so that a slow one holds nobody up. */
  private static final int PARTS_PER_THREAD = 8;

  private final Formula formula;
  private final Piles piles;
  private final int threads;
  private final int parts;
  private final int[] starts;
  private int[] literals = new int[0];

  /** By dealt clause, what its pile is to be sorted by. */
  private long[] keys = new long[0];

  /** By part and pile: where its next clause goes, and where that clause's literals go. */
  private final int[][] nextClauses;

  private final int[][] nextLiterals;

  /** Where each pile starts. */
  private final int[] bounds;

  /** Works out how high the piles will be. */
  Deal(Formula formula, Piles piles, int threads) {
    this.formula = formula;
    this.piles = piles;
    this.threads = Parallel.worthwhile(threads, formula.clauses());
    parts = this.threads == 1 ? 1 : PARTS_PER_THREAD * this.threads;
    starts = new int[formula.clauses() + 1];
    starts[formula.clauses()] = formula.literals();
    nextClauses = new int[parts][piles.count()];
    nextLiterals = new int[parts][piles.count()];
    bounds = new int[piles.count() + 1];
    Parallel.items(this.threads, 1 + parts, this::prepare);
    layOut();
  }

  /** Deals, which can be done once. Without scores, literals keep their order. */
  Clauses clauses(double @Nullable [] variableScores) {
    Parallel.items(threads, parts, part -> inPieces(part, moving(part, variableScores)));
    if (!piles.exact()) {
      sortPiles();
    }
    return new Dealt(formula, starts, literals);
  }

  /** Clearing the large arrays takes half as long as counting, so it is one more item of work. */
  private void prepare(int item) {
    if (item == 0) {
      literals = new int[formula.literals()];
      keys = new long[piles.exact() ? 0 : formula.clauses()];
    } else {
      inPieces(item - 1, counting(item - 1));
    }
  }

  private void inPieces(int part, Parallel.Range work) {
    long clauses = formula.clauses();
    Parallel.pieces((int) (clauses * part / parts), (int) (clauses * (part + 1) / parts), work);
  }

  private Parallel.Range counting(int part) {
    int[] clauseCounts = nextClauses[part];
    int[] literalCounts = nextLiterals[part];
    return (from, to) -> {
      for (int clause = from; clause < to; clause++) {
        int pile = piles.of(piles.scores().of(clause));
        clauseCounts[pile]++;
        literalCounts[pile] += formula.size(clause);
      }
    };
  }

  /** Turns the counts into places. */
  private void layOut() {
    for (int pile = 0, clause = 0, literal = 0; pile < piles.count(); pile++) {
      for (int part = 0; part < parts; part++) {
        int clauseCount = nextClauses[part][pile];
        int literalCount = nextLiterals[part][pile];
        nextClauses[part][pile] = clause;
        nextLiterals[part][pile] = literal;
        clause += clauseCount;
        literal += literalCount;
      }
      bounds[pile + 1] = clause;
    }
  }

  private Parallel.Range moving(int part, double @Nullable [] variableScores) {
    int[] nextClause = nextClauses[part];
    int[] nextLiteral = nextLiterals[part];
    LiteralSort sort =
        variableScores == null ? null : new LiteralSort(formula, variableScores, literals);
    return (from, to) -> {
      for (int clause = from; clause < to; clause++) {
        double score = piles.scores().of(clause);
        int pile = piles.of(score);
        int place = nextClause[pile]++;
        int at = nextLiteral[pile];
        starts[place] = at;
        if (!piles.exact()) {
          keys[place] = ScoreSort.key(score);
        }
        nextLiteral[pile] =
            at + (sort == null ? formula.copyClause(clause, literals, at) : sort.copy(clause, at));
      }
    };
  }

  private void sortPiles() {
    AtomicInteger next = new AtomicInteger();
    Parallel.each(
        threads,
        thread -> {
          PileSort sort = new PileSort(starts, literals, keys);
          for (int pile = next.getAndIncrement();
              pile < piles.count();
              pile = next.getAndIncrement()) {
            sort.sort(bounds[pile], bounds[pile + 1]);
          }
        });
  }
}

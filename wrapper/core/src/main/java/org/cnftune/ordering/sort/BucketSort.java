package org.cnftune.ordering.sort;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.cnftune.formula.Formula;
import org.cnftune.parallel.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a formula's clauses into buckets by score, and their literals in the same pass. It is a
 * counting sort that moves the clauses themselves, so the input is read in order and each bucket is
 * written in order. Sorting indices and then fetching the clauses would miss the cache for each.
 */
public final class BucketSort {
  /** The input is cut into parts, several for each thread so that a slow one holds nobody up. */
  private static final int PARTS_PER_THREAD = 8;

  private final Formula formula;
  private final Buckets buckets;
  private final int threads;
  private final int parts;
  private final int[] starts;
  private int[] literals = new int[0];

  /** By output position, the sort key of a clause. Empty if the buckets need no sorting. */
  private long[] keys = new long[0];

  /** By output position, the weight of a clause. Empty without weights. */
  private long[] weights = new long[0];

  /** By part and bucket: where its next clause goes, and where that clause's literals go. */
  private final int[][] nextClauses;

  private final int[][] nextLiterals;

  /** Where each bucket starts. */
  private final int[] bounds;

  /** Counts the clauses and literals of each bucket. */
  public BucketSort(Formula formula, Buckets buckets, int threads) {
    this.formula = formula;
    this.buckets = buckets;
    this.threads = Parallel.worthwhile(threads, formula.clauses());
    parts = this.threads == 1 ? 1 : PARTS_PER_THREAD * this.threads;
    starts = new int[formula.clauses() + 1];
    starts[formula.clauses()] = formula.literals();
    nextClauses = new int[parts][buckets.count()];
    nextLiterals = new int[parts][buckets.count()];
    bounds = new int[buckets.count() + 1];
    if (parts == 1) {
      allocate();
      inPieces(0, new Counting(0));
    } else {
      Parallel.items(this.threads, 1 + parts, this::prepare);
    }
    layOut();
  }

  /**
   * Sorts, which can be done once. Without scores, literals keep their order. A weight stays with
   * its clause.
   */
  public SortedClauses sort(double @Nullable [] variableScores) {
    if (parts == 1) {
      inPieces(0, new Moving(0, variableScores));
    } else {
      Parallel.items(threads, parts, part -> inPieces(part, new Moving(part, variableScores)));
    }
    if (keys.length > 0) {
      sortWithinBuckets();
    }
    return new SortedClauses(formula, starts, literals, weights);
  }

  /** Clearing the large arrays takes half as long as counting, so it is one more item of work. */
  private void prepare(int item) {
    if (item == 0) {
      allocate();
    } else {
      inPieces(item - 1, new Counting(item - 1));
    }
  }

  private void allocate() {
    literals = new int[formula.literals()];
    keys = new long[buckets.scoresWithin() == null ? 0 : formula.clauses()];
    weights = new long[formula.wcnf().isEmpty() ? 0 : formula.clauses()];
  }

  private void inPieces(int part, Parallel.Range work) {
    long clauses = formula.clauses();
    Parallel.pieces((int) (clauses * part / parts), (int) (clauses * (part + 1) / parts), work);
  }

  /** Turns the counts into output positions. */
  private void layOut() {
    for (int bucket = 0, clause = 0, literal = 0; bucket < buckets.count(); bucket++) {
      for (int part = 0; part < parts; part++) {
        int clauseCount = nextClauses[part][bucket];
        int literalCount = nextLiterals[part][bucket];
        nextClauses[part][bucket] = clause;
        nextLiterals[part][bucket] = literal;
        clause += clauseCount;
        literal += literalCount;
      }
      bounds[bucket + 1] = clause;
    }
  }

  private void sortWithinBuckets() {
    AtomicInteger next = new AtomicInteger();
    Parallel.each(
        threads,
        thread -> {
          WithinBucketSort sort = new WithinBucketSort(starts, literals, weights, keys);
          for (int bucket = next.getAndIncrement();
              bucket < buckets.count();
              bucket = next.getAndIncrement()) {
            sort.sort(bounds[bucket], bounds[bucket + 1]);
          }
        });
  }

  /** Counts one part's clauses and literals by bucket. */
  private final class Counting implements Parallel.Range {
    private final int[] clauseCounts;
    private final int[] literalCounts;

    Counting(int part) {
      clauseCounts = nextClauses[part];
      literalCounts = nextLiterals[part];
    }

    @Override
    public void run(int from, int to) {
      for (int clause = from; clause < to; clause++) {
        int bucket = buckets.of(clause);
        clauseCounts[bucket]++;
        literalCounts[bucket] += formula.size(clause);
      }
    }
  }

  /** Moves one part's clauses to their places. Several short loops are faster than one long one. */
  private final class Moving implements Parallel.Range {
    private final int[] nextClause;
    private final int[] nextLiteral;
    private final @Nullable LiteralSort sort;

    /** For the clauses at hand: where each goes, and where its literals go. */
    private final int[] clausePlaces = new int[Parallel.PIECE];

    private final int[] literalPlaces = new int[Parallel.PIECE];

    Moving(int part, double @Nullable [] variableScores) {
      nextClause = nextClauses[part];
      nextLiteral = nextLiterals[part];
      sort = variableScores == null ? null : new LiteralSort(formula, variableScores, literals);
    }

    @Override
    public void run(int from, int to) {
      place(from, to);
      if (sort == null) {
        copyLiterals(from, to);
      } else {
        sort.copy(from, to, literalPlaces);
      }
      if (weights.length > 0) {
        copyWeights(from, to);
      }
      IntToDoubleFunction scores = buckets.scoresWithin();
      if (scores != null) {
        setKeys(from, to, scores);
      }
    }

    private void place(int from, int to) {
      for (int clause = from; clause < to; clause++) {
        int bucket = buckets.of(clause);
        int place = nextClause[bucket]++;
        int at = nextLiteral[bucket];
        nextLiteral[bucket] = at + formula.size(clause);
        starts[place] = at;
        clausePlaces[clause - from] = place;
        literalPlaces[clause - from] = at;
      }
    }

    private void copyLiterals(int from, int to) {
      for (int clause = from; clause < to; clause++) {
        formula.copyClause(clause, literals, literalPlaces[clause - from]);
      }
    }

    private void copyWeights(int from, int to) {
      for (int clause = from; clause < to; clause++) {
        weights[clausePlaces[clause - from]] = formula.statedWeight(clause);
      }
    }

    private void setKeys(int from, int to, IntToDoubleFunction scores) {
      for (int clause = from; clause < to; clause++) {
        keys[clausePlaces[clause - from]] = ScoreSort.key(scores.applyAsDouble(clause));
      }
    }
  }
}

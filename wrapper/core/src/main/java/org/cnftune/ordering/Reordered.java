package org.cnftune.ordering;

import java.util.List;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.jspecify.annotations.Nullable;

/**
 * A formula seen through an ordering. Literals are sorted and renamed as clauses are copied out, so
 * the formula is never held twice.
 */
public final class Reordered implements Clauses {
  /** Clauses handled at a time: enough to overlap cache misses, few enough to stay in the cache. */
  private static final int BATCH = 256;

  private final Formula formula;
  private final int @Nullable [] order;
  private final double @Nullable [] variableScores;
  private final Renaming renaming;

  /** Without an order the clauses stay in place, and without scores their literals do. */
  Reordered(
      Formula formula,
      int @Nullable [] order,
      double @Nullable [] variableScores,
      Renaming renaming) {
    this.formula = formula;
    this.order = order;
    this.variableScores = variableScores;
    this.renaming = renaming;
  }

  /** From the input's variables to the ones written. */
  public Renaming renaming() {
    return renaming;
  }

  @Override
  public int variables() {
    return formula.variables();
  }

  @Override
  public int clauses() {
    return formula.clauses();
  }

  @Override
  public int size(int clause) {
    return formula.size(source(clause));
  }

  @Override
  public List<String> comments() {
    return renames() ? Comments.rename(formula, renaming) : formula.comments();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    int[] ends = new int[Math.min(BATCH, to - from)];
    LiteralSort sort = variableScores == null ? null : new LiteralSort(variableScores);
    int written = 0;
    for (int first = from; first < to; first += BATCH) {
      int count = Math.min(BATCH, to - first);
      fetchAhead(first, count, ends);
      gather(first, count, target, written, ends);
      if (sort != null) {
        sort.sort(target, written, ends, count);
      }
      if (renames()) {
        rename(target, written, ends[count - 1]);
      }
      written = ends[count - 1];
    }
    return written;
  }

  /** Touches each clause in a loop without branches, so that the cache misses overlap. */
  private void fetchAhead(int first, int count, int[] scratch) {
    int last = formula.literals() - 1;
    if (order != null && last >= 0) {
      for (int i = 0; i < count; i++) {
        scratch[i] = formula.literal(Math.min(last, formula.start(order[first + i])));
      }
    }
  }

  private void gather(int first, int count, int[] target, int from, int[] ends) {
    int at = from;
    for (int i = 0; i < count; i++) {
      int clause = source(first + i);
      at += formula.copyClause(clause, target, at);
      target[at++] = 0;
      ends[i] = at;
    }
  }

  private void rename(int[] numbers, int from, int to) {
    for (int i = from; i < to; i++) {
      numbers[i] = renaming.apply(numbers[i]);
    }
  }

  private boolean renames() {
    return !renaming.equals(Renaming.IDENTITY);
  }

  private int source(int clause) {
    return order == null ? clause : order[clause];
  }
}

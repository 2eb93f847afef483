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
    fetchAhead(from, to, target);
    int written = 0;
    for (int clause = from; clause < to; clause++) {
      written = copyClause(source(clause), target, written);
    }
    if (renames()) {
      for (int i = 0; i < written; i++) {
        target[i] = renaming.apply(target[i]);
      }
    }
    return written;
  }

  /** Touches each clause in a loop without branches, so that the cache misses overlap. */
  private void fetchAhead(int from, int to, int[] scratch) {
    int last = formula.literals() - 1;
    if (order != null && last >= 0) {
      for (int clause = from; clause < to; clause++) {
        scratch[clause - from] = formula.literal(Math.min(last, formula.start(order[clause])));
      }
    }
  }

  private int copyClause(int clause, int[] target, int at) {
    int start = formula.start(clause);
    int size = formula.size(clause);
    if (variableScores == null || size < 2) {
      for (int i = 0; i < size; i++) {
        target[at + i] = formula.literal(start + i);
      }
    } else {
      LiteralSort.copySorted(formula, start, size, variableScores, target, at);
    }
    target[at + size] = 0;
    return at + size + 1;
  }

  private boolean renames() {
    return !renaming.equals(Renaming.IDENTITY);
  }

  private int source(int clause) {
    return order == null ? clause : order[clause];
  }
}

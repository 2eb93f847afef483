package org.cnftune.ordering.sort;

import java.util.List;
import java.util.Optional;
import org.cnftune.arrays.FlatClauses;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfHeader;

/** A formula's clauses after a {@link BucketSort}. */
public final class SortedClauses implements Clauses {
  private final Formula formula;
  private final int[] starts;
  private final int[] literals;
  private final long[] weights;

  public SortedClauses(Formula formula, int[] starts, int[] literals, long[] weights) {
    this.formula = formula;
    this.starts = starts;
    this.literals = literals;
    this.weights = weights;
  }

  @Override
  public long weight(int clause) {
    return Math.max(HARD, statedWeight(clause));
  }

  @Override
  public long statedWeight(int clause) {
    return weights.length == 0 ? HARD : weights[clause];
  }

  @Override
  public Optional<WcnfHeader> wcnf() {
    return formula.wcnf();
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
    return starts[clause + 1] - starts[clause];
  }

  @Override
  public List<String> comments() {
    return formula.comments();
  }

  @Override
  public int leadingComments() {
    return formula.leadingComments();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    return FlatClauses.terminated(starts, literals, from, to, target);
  }
}

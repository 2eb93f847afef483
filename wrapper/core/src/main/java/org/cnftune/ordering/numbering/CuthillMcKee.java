package org.cnftune.ordering.numbering;

import java.util.Arrays;
import org.cnftune.arrays.IntLists;
import org.cnftune.formula.Formula;
import org.cnftune.formula.VariableOccurrences;

/**
 * Cuthill and McKee's ordering on the graph of variables and clauses: breadth first, from a far end
 * of each component, so that variables that share a clause get close numbers. Each clause is opened
 * once per sweep, which keeps it linear however long the clauses are.
 */
public final class CuthillMcKee {
  /** Clauses are collected and then opened in batches, which keeps both loops short. */
  private static final int BATCH = 1 << 10;

  private final Formula formula;
  private final IntLists occurrences;
  private final Numbering numbering;

  /** By clause, 1 once it is collected. */
  private final byte[] collected;

  private int[] batch = new int[2 * BATCH];

  /** The place of the first variable whose clauses are not collected yet. */
  private int next;

  /** The place of the first variable whose list is not prefetched yet. */
  private int nextToPrefetch;

  /** Java has no prefetch instruction. This sum keeps the compiler from dropping early loads. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  private CuthillMcKee(Formula formula, IntLists occurrences) {
    this.formula = formula;
    this.occurrences = occurrences;
    numbering = new Numbering(formula.variables());
    collected = new byte[formula.clauses()];
  }

  /** The variables in their new order, given the formula's {@link VariableOccurrences}. */
  public static int[] sequence(Formula formula, IntLists occurrences) {
    CuthillMcKee first = new CuthillMcKee(formula, occurrences);
    CuthillMcKee second = new CuthillMcKee(formula, occurrences);
    CuthillMcKee third = new CuthillMcKee(formula, occurrences);
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (!first.numbering.has(variable) && occurrences.size(variable) > 0) {
        // Two sweeps find a pseudo-peripheral variable to start from (George and Liu).
        third.sweep(second.sweep(first.sweep(variable)));
      }
    }
    return third.numbering.completed();
  }

  /** Places the component of {@code root} and returns its last variable. */
  private int sweep(int root) {
    numbering.place(root);
    while (next < numbering.size()) {
      prefetchLists();
      int count = collect();
      prefetchClauses(count);
      open(count);
    }
    return numbering.at(next - 1);
  }

  /** Cache misses overlap only in a loop whose branches are predictable, as this one's are. */
  private void prefetchLists() {
    int end = Math.min(numbering.size(), next + BATCH / 2);
    int sum = 0;
    for (int place = Math.max(next, nextToPrefetch); place < end; place++) {
      int variable = numbering.at(place);
      sum += occurrences.item(occurrences.start(variable));
      sum += occurrences.item(occurrences.end(variable) - 1);
    }
    nextToPrefetch = end;
    prefetched += sum;
  }

  private void prefetchClauses(int count) {
    int sum = 0;
    for (int place = 0; place < count; place++) {
      sum += formula.literal(formula.start(batch[place]));
    }
    prefetched += sum;
  }

  /** Fills the batch with the next variables' new clauses, and returns their number. */
  private int collect() {
    int count = 0;
    while (next < numbering.size() && count < BATCH) {
      int variable = numbering.at(next++);
      if (count + occurrences.size(variable) > batch.length) {
        batch = Arrays.copyOf(batch, BATCH + occurrences.size(variable));
      }
      for (int i = occurrences.start(variable), end = occurrences.end(variable); i < end; i++) {
        int clause = VariableOccurrences.clause(occurrences.item(i));
        batch[count] = clause;
        count += 1 - collected[clause];
        collected[clause] = 1;
      }
    }
    return count;
  }

  private void open(int count) {
    for (int place = 0; place < count; place++) {
      int clause = batch[place];
      for (int i = formula.start(clause), end = formula.end(clause); i < end; i++) {
        numbering.place(Math.abs(formula.literal(i)));
      }
    }
  }
}

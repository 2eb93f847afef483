package org.cnftune.lab.benchmark;

import java.util.List;
import org.cnftune.formula.Clauses;

/**
 * A formula of any size with the clause sizes and locality of an industrial one, computed as it is
 * written. Its first two clauses contradict each other, so a solver does nothing but read it.
 */
record LargeFormula(int clauses, long seed) implements Clauses {

  private static final int NEIGHBOURHOOD = 2000;

  @Override
  public int variables() {
    return clauses / 4;
  }

  @Override
  public int size(int clause) {
    long percent = draw(clause, 0) % 100;
    return clause < 2 ? 1 : percent < 55 ? 2 : percent < 88 ? 3 : percent < 97 ? 4 : 8;
  }

  @Override
  public List<String> comments() {
    return List.of();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    int written = 0;
    for (int clause = from; clause < to; clause++) {
      for (int i = 1, size = size(clause); i <= size; i++) {
        long drawn = draw(clause, i);
        int variable = (int) ((clause / 4 + (drawn >> 1) % NEIGHBOURHOOD) % variables()) + 1;
        target[written++] = clause < 2 ? 1 - 2 * clause : (drawn & 1) == 0 ? variable : -variable;
      }
      target[written++] = 0;
    }
    return written;
  }

  private long draw(int clause, int position) {
    long mixed = ((seed << 40) + clause * 16L + position) * 0x9e3779b97f4a7c15L;
    return ((mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 20;
  }
}

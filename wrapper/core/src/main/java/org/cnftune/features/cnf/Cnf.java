package org.cnftune.features.cnf;

import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.OccurrenceLists;

/**
 * A formula whose clauses are sets. Variables count from 0; variable {@code v} has the literals
 * {@code 2v} and {@code 2v + 1}, the negative one.
 */
public record Cnf(int variables, IntLists clauses) {
  /** Each literal's clauses. They are built for each caller, since most need only their counts. */
  public IntLists buildOccurrences() {
    return OccurrenceLists.of(clauses, literals());
  }

  /** By literal, the number of clauses that it occurs in. */
  public int[] countOccurrences() {
    int[] counts = new int[literals()];
    for (int i = 0, total = clauses.total(); i < total; i++) {
      counts[clauses.item(i)]++;
    }
    return counts;
  }

  /** The same clauses over only the variables that occur, numbered in order of first use. */
  public Cnf compacted() {
    IntLists.Builder renamed = new IntLists.Builder(clauses.count(), clauses.total());
    int[] numbersFromOne = new int[variables];
    int used = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
        int variable = variable(clauses.item(i));
        if (numbersFromOne[variable] == 0) {
          numbersFromOne[variable] = ++used;
        }
        renamed.add(2 * (numbersFromOne[variable] - 1) + (clauses.item(i) & 1));
      }
      renamed.close();
    }
    return new Cnf(used, renamed.build());
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public static int variable(int literal) {
    return literal >> 1;
  }

  /** The number of different literals, whether or not they occur. */
  public int literals() {
    return 2 * variables;
  }

  /** The steps of one pass over the formula. */
  public long pass() {
    return (long) clauses.total() + clauses.count();
  }
}

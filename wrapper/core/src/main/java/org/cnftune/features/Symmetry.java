package org.cnftune.features;

import java.util.Arrays;
import java.util.List;

/** The sizes of the classes of variables that summing colours cannot tell apart. */
final class Symmetry {
  private static final List<String> ROUNDS = List.of("symmetry_1", "symmetry_2", "symmetry_3");

  private Symmetry() {}

  static void measure(Cnf cnf, Sheet sheet, Work work) {
    long[] colours = new long[cnf.variables()];
    Arrays.fill(colours, 1);
    for (String round : ROUNDS) {
      work.spend(2 * cnf.pass());
      long[] next = new long[colours.length];
      for (int clause = 0; clause < cnf.clauses().count(); clause++) {
        spread(cnf.clauses(), clause, colours, next);
      }
      colours = next;
      sheet.add(round, classSizes(Radix.sorted(colours.clone(), colours.length)));
    }
    sheet.addSteps("symmetry");
  }

  /** Sums may wrap around, which is harmless: colours are only compared for equality. */
  private static void spread(Lists clauses, int clause, long[] colours, long[] next) {
    int start = clauses.start(clause);
    int end = clauses.end(clause);
    long colour = 0;
    for (int i = start; i < end; i++) {
      colour += colours[Cnf.variable(clauses.item(i))];
    }
    for (int i = start; i < end; i++) {
      next[Cnf.variable(clauses.item(i))] += colour;
    }
  }

  private static Sequence classSizes(long[] colours) {
    Sequence sizes = new Sequence(colours.length);
    int first = 0;
    for (int i = 1; i <= colours.length; i++) {
      if (i == colours.length || colours[i] != colours[first]) {
        sizes.add(i - first);
        first = i;
      }
    }
    return sizes;
  }
}

package org.cnftune.features.symmetry;

import java.util.Arrays;
import java.util.List;
import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.RadixSort;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.parallel.Parallel;

/**
 * Colour refinement: in each round a clause's colour is the sum of its variables' colours, and a
 * variable's the sum of its clauses'. The features are the sizes of the colour classes.
 */
public final class Symmetry {
  private static final List<String> ROUNDS = List.of("symmetry_1", "symmetry_2", "symmetry_3");

  private Symmetry() {}

  public static void measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    long[] colours = new long[cnf.variables()];
    long[] next = new long[colours.length];
    Arrays.fill(colours, 1);
    for (String round : ROUNDS) {
      steps.spend(2 * cnf.pass());
      Arrays.fill(next, 0);
      Parallel.pieces(
          0, cnf.clauses().count(), (from, to) -> spread(cnf.clauses(), from, to, colours, next));
      System.arraycopy(next, 0, colours, 0, colours.length);
      features.add(round, classSizes(next));
    }
    features.addSteps("symmetry");
  }

  /** Sums may wrap around, which is harmless: colours are only compared for equality. */
  private static void spread(IntLists clauses, int from, int to, long[] colours, long[] next) {
    for (int clause = from; clause < to; clause++) {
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
  }

  /** Sorts the colours in place. */
  private static Histogram classSizes(long[] colours) {
    RadixSort.sort(colours, colours.length);
    Histogram sizes = new Histogram(colours.length);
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

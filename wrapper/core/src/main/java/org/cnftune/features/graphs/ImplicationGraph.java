package org.cnftune.features.graphs;

import static org.cnftune.features.cnf.Cnf.not;

import java.util.Arrays;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.internal.arrays.IntLists;

/** The binary implication graph, as each literal's sorted list of the literals it rules out. */
public final class ImplicationGraph {
  private final IntLists ruledOut;

  /** By literal: a Bloom filter of its list, with the {@link #bit} of every member. */
  private final int[] filters;

  private ImplicationGraph(Cnf cnf) {
    filters = new int[cnf.literals()];
    // Counts lie two places after their literal. Summing and then filling leaves each list's start.
    int[] starts = new int[cnf.literals() + 2];
    count(cnf.clauses(), starts);
    int[] items = new int[starts[starts.length - 1]];
    fill(cnf.clauses(), starts, items);
    for (int literal = 0, from = 0; literal < cnf.literals(); literal++) {
      int to = starts[literal + 1];
      starts[literal + 1] = moveAsSet(items, from, to, starts[literal]);
      from = to;
    }
    ruledOut = new IntLists(cnf.literals(), starts, items);
  }

  public static ImplicationGraph measure(Cnf cnf, FeatureVector features, StepBudget steps) {
    steps.spend(cnf.pass());
    ImplicationGraph graph = new ImplicationGraph(cnf);
    steps.spend(graph.ruledOut.total());
    Histogram degrees = new Histogram(cnf.literals());
    for (int literal = 0; literal < cnf.literals(); literal++) {
      degrees.add(graph.degree(literal));
    }
    features.add("implication_degree", degrees);
    features.addSteps("implication");
    return graph;
  }

  /** The number of literals that a literal implies. */
  public int degree(int literal) {
    return ruledOut.size(literal);
  }

  /** Whether a literal implies the complement of another. */
  public boolean rulesOut(int literal, int other) {
    return ruledOut.holds(literal, other);
  }

  /** A quick test that holds whenever a literal rules out all other literals with these bits. */
  public boolean mayRuleOut(int literal, int bits) {
    return (bits & ~(filters[literal] | bit(literal))) == 0;
  }

  /** One of 32 bits, shared with many other literals. */
  public static int bit(int literal) {
    return 1 << literal;
  }

  private static void count(IntLists clauses, int[] starts) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) == 2) {
        starts[not(clauses.item(clauses.start(clause))) + 2]++;
        starts[not(clauses.item(clauses.start(clause) + 1)) + 2]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
  }

  private void fill(IntLists clauses, int[] starts, int[] items) {
    for (int clause = 0; clause < clauses.count(); clause++) {
      if (clauses.size(clause) == 2) {
        int one = not(clauses.item(clauses.start(clause)));
        int other = not(clauses.item(clauses.start(clause) + 1));
        items[starts[one + 1]++] = other;
        items[starts[other + 1]++] = one;
        filters[one] |= bit(other);
        filters[other] |= bit(one);
      }
    }
  }

  /** Moves a range down to a place, sorted and without repeats, and returns its new end. */
  private static int moveAsSet(int[] items, int from, int to, int place) {
    if (to - from > 1) {
      Arrays.sort(items, from, to);
    }
    int end = place;
    for (int i = from, last = -1; i < to; i++) {
      if (items[i] != last) {
        last = items[i];
        items[end++] = last;
      }
    }
    return end;
  }
}

package org.cnftune.features.graphs;

import static org.cnftune.features.cnf.Cnf.variable;

import java.util.Optional;
import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.OccurrenceLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.parallel.Parallel;

/**
 * Counts the degrees of the variable graph from its edges, each listed at its lower end. With short
 * clauses these lists are no longer than occurrence lists, and faster to go through. The result and
 * the steps are those of {@link Neighbours}.
 */
final class EdgeLists {
  private final IntLists clauses;
  private final OccurrenceLists higherEnds;
  private final int[] lastSeen;
  private final int[] degrees;

  private EdgeLists(Cnf cnf) {
    clauses = cnf.clauses();
    higherEnds = new OccurrenceLists(cnf.variables());
    lastSeen = new int[cnf.variables()];
    degrees = new int[cnf.variables()];
  }

  /** Each variable's number of neighbours, or nothing if the clauses are too long. */
  static Optional<int[]> degrees(Cnf cnf, StepBudget steps) {
    IntLists clauses = cnf.clauses();
    long edges = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      int size = clauses.size(clause);
      if (size >= Neighbours.LARGE) {
        return Optional.empty();
      }
      edges += size * (size - 1) / 2;
    }
    if (edges > Math.min(clauses.total() * 5L / 4, Integer.MAX_VALUE / 2)) {
      return Optional.empty();
    }
    steps.spend(2 * (edges + clauses.total()));
    return Optional.of(new EdgeLists(cnf).countDegrees());
  }

  private int[] countDegrees() {
    Parallel.pieces(0, clauses.count(), this::count);
    higherEnds.sumCounts();
    Parallel.pieces(0, clauses.count(), this::fill);
    Parallel.pieces(0, degrees.length, this::countDistinct);
    return degrees;
  }

  private void count(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int start = clauses.start(clause);
      for (int later = start + 1, end = clauses.end(clause); later < end; later++) {
        for (int earlier = start; earlier < later; earlier++) {
          higherEnds.count(variable(Math.min(clauses.item(earlier), clauses.item(later))));
        }
      }
    }
  }

  private void fill(int from, int to) {
    for (int clause = from; clause < to; clause++) {
      int start = clauses.start(clause);
      for (int later = start + 1, end = clauses.end(clause); later < end; later++) {
        for (int earlier = start; earlier < later; earlier++) {
          int one = variable(clauses.item(earlier));
          int other = variable(clauses.item(later));
          higherEnds.add(Math.min(one, other), Math.max(one, other));
        }
      }
    }
  }

  private void countDistinct(int from, int to) {
    IntLists edges = higherEnds.lists();
    for (int variable = from; variable < to; variable++) {
      int distinct = 0;
      for (int i = edges.start(variable), end = edges.end(variable); i < end; i++) {
        int other = edges.item(i);
        if (lastSeen[other] != variable + 1) {
          lastSeen[other] = variable + 1;
          degrees[other]++;
          distinct++;
        }
      }
      degrees[variable] += distinct;
    }
  }
}

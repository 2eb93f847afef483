package org.cnftune.sat4j.features;

import java.util.Arrays;
import java.util.List;
import org.cnftune.sat4j.database.LearntClause;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.IOrder;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;

/** The clauses in one round, seen one at a time. */
final class Round {
  private final List<LearntClause> clauses;
  private final long now;
  private final int[] ranks;
  private final IPhaseSelectionStrategy phases;
  private final double[] variableActivities;
  private final double highestActivity;

  private LearntClause clause;
  private int rank;
  private int phaseMatches;
  private double activitySum;

  /** There is at least one clause. */
  Round(List<LearntClause> clauses, long now, IOrder order) {
    this.clauses = clauses;
    this.now = now;
    ranks = ranks(clauses);
    phases = order.getPhaseSelectionStrategy();
    variableActivities = order.getVariableHeuristics();
    double highest = 0;
    for (double activity : variableActivities) {
      highest = activity > highest ? activity : highest;
    }
    highestActivity = highest;
    clause = clauses.get(0);
  }

  /** Makes the clause at this index the one that the other methods describe. */
  void turnTo(int index) {
    clause = clauses.get(index);
    rank = ranks[index];
    int matches = 0;
    double sum = 0;
    for (int i = 0, size = clause.size(); i < size; i++) {
      int literal = clause.literal(i);
      int variable = LiteralsUtils.var(literal);
      // Sat4j's two literals of a variable differ in the lowest bit. A branch here is a coin toss.
      matches += ~(phases.select(variable) ^ literal) & 1;
      sum += variableActivities[variable];
    }
    phaseMatches = matches;
    activitySum = sum;
  }

  LearntClause clause() {
    return clause;
  }

  double age() {
    return (double) (now - clause.genesis());
  }

  double idle() {
    return (double) (now - clause.lastUse());
  }

  int rank() {
    return rank;
  }

  /**
   * Deleted clauses count as less active, so that this means the same with and without deletion.
   */
  boolean inTopTenth() {
    return rank <= now / 10;
  }

  int phaseMatches() {
    return phaseMatches;
  }

  double variableActivity() {
    return Measure.ratio(activitySum / clause.size(), highestActivity);
  }

  /** Floats that are not negative sort as their bits do. Of equals, the younger comes first. */
  private static int[] ranks(List<LearntClause> clauses) {
    long[] keys = new long[clauses.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) Float.floatToRawIntBits((float) clauses.get(i).activity()) << 32 | i;
    }
    Arrays.sort(keys);
    int[] ranks = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[(int) keys[i]] = keys.length - i;
    }
    return ranks;
  }
}

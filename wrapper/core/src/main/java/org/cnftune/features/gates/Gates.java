package org.cnftune.features.gates;

import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.graphs.ImplicationGraph;
import org.cnftune.features.graphs.Neighbours;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/** Finds AND gates, blocked AND gates and exactly-one constraints: the paper's Figure 1. */
public final class Gates {
  private final int[] occurrences;
  private final IntLists clauses;
  private final ImplicationGraph implications;
  private final StepBudget steps;
  private final GateGraph and;
  private final GateGraph blockedAnd;
  private final IntLists.Builder exactlyOne = new IntLists.Builder();

  private Gates(Cnf cnf, ImplicationGraph implications, StepBudget steps) {
    occurrences = cnf.countOccurrences();
    this.implications = implications;
    this.steps = steps;
    clauses = cnf.clauses();
    and = new GateGraph(cnf);
    blockedAnd = new GateGraph(cnf);
  }

  public static void measure(
      Cnf cnf, ImplicationGraph implications, FeatureVector features, StepBudget steps) {
    steps.spend(cnf.pass());
    Gates gates = new Gates(cnf, implications, steps);
    for (int clause = 0; clause < cnf.clauses().count(); clause++) {
      if (cnf.clauses().size(clause) > 2) {
        gates.examine(clause);
      }
    }
    gates.and.write("and", features, steps);
    gates.blockedAnd.write("blocked_and", features, steps);
    Cnf cliques = new Cnf(cnf.variables(), gates.exactlyOne.build()).compacted();
    int[] degrees = Neighbours.degrees(cliques.clauses(), cliques.buildOccurrences(), steps);
    features.add("exactly_one_constraints", cliques.clauses().count());
    features.add(
        "exactly_one_degree", Histogram.of(degrees).withZeros(cnf.literals() - cliques.literals()));
    features.addSteps("gates");
  }

  private void examine(int clause) {
    int bits = 0;
    long compared = 0;
    int size = clauses.size(clause);
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      bits |= ImplicationGraph.bit(clauses.item(i));
      // 1 if the literal implies enough others. A branch on that could not be predicted.
      compared += (size - 2 - implications.degree(clauses.item(i))) >>> 31;
    }
    steps.spend(compared * size);
    int outputs = 0;
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      int literal = clauses.item(i);
      if (implications.mayRuleOut(literal, bits) && rulesOutTheRest(literal, clause)) {
        and.addOutput(literal);
        exactlyOne.add(literal);
        outputs++;
      } else if (occurrences[literal] == 1) {
        blockedAnd.addOutput(literal);
      }
    }
    and.close(clause);
    blockedAnd.close(clause);
    if (outputs == size) {
      exactlyOne.close();
    } else {
      exactlyOne.discard();
    }
  }

  private boolean rulesOutTheRest(int literal, int clause) {
    if (implications.degree(literal) < clauses.size(clause) - 1) {
      return false;
    }
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      int other = clauses.item(i);
      if (other != literal && !implications.rulesOut(literal, other)) {
        return false;
      }
    }
    return true;
  }
}

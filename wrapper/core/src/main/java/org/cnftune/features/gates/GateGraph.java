package org.cnftune.features.gates;

import static org.cnftune.features.cnf.Cnf.not;

import org.cnftune.arrays.IntLists;
import org.cnftune.arrays.OccurrenceLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.graphs.Neighbours;
import org.cnftune.features.graphs.VariableGraph;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.Histogram;
import org.cnftune.features.statistics.StepBudget;

/**
 * Joins the complement of each gate's output to the other literals of its clause C, with weight
 * 2^-|C|. A clause is kept as two groups, its complemented outputs and its literals, whose members
 * are each other's neighbours.
 */
final class GateGraph {
  private final Cnf cnf;
  private final IntLists.Builder pairs = new IntLists.Builder();
  private int gates;
  private int gatesClosed;

  GateGraph(Cnf cnf) {
    this.cnf = cnf;
  }

  void addOutput(int literal) {
    pairs.add(not(literal));
    gates++;
  }

  /** Ends the outputs of a clause. */
  void close(int clause) {
    if (gates == gatesClosed) {
      return;
    }
    gatesClosed = gates;
    pairs.close();
    IntLists clauses = cnf.clauses();
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      pairs.add(clauses.item(i));
    }
    pairs.close();
  }

  void write(String name, FeatureVector features, StepBudget steps) {
    Cnf graph = new Cnf(cnf.variables(), pairs.build()).compacted();
    int isolated = cnf.literals() - graph.literals();
    IntLists groups = graph.clauses();
    IntLists groupsOf = OccurrenceLists.of(partners(groups), graph.literals());
    int[] degrees = Neighbours.ofLiterals(groups, groupsOf, steps);
    features.add(name.concat("_gates"), gates);
    features.add(name.concat("_degree"), Histogram.of(degrees).withZeros(isolated));
    double[] weights = new double[graph.literals()];
    boolean[] isOutput = new boolean[graph.literals()];
    for (int outputs = 0; outputs < groups.count(); outputs += 2) {
      addWeights(groups, outputs, isOutput, weights);
    }
    features.add(name.concat("_weight"), Histogram.ofSums(weights).withZeros(isolated));
  }

  /** The groups with the two of each pair exchanged. */
  private static IntLists partners(IntLists groups) {
    IntLists.Builder partners = new IntLists.Builder(groups.count(), groups.total());
    for (int group = 0; group < groups.count(); group++) {
      for (int i = groups.start(group ^ 1); i < groups.end(group ^ 1); i++) {
        partners.add(groups.item(i));
      }
      partners.close();
    }
    return partners.build();
  }

  private static void addWeights(
      IntLists groups, int outputs, boolean[] isOutput, double[] weights) {
    int clause = outputs + 1;
    double edge = VariableGraph.twoToTheMinus(groups.size(clause));
    for (int i = groups.start(outputs); i < groups.end(outputs); i++) {
      weights[groups.item(i)] += (groups.size(clause) - 1) * edge;
      isOutput[not(groups.item(i))] = true;
    }
    for (int i = groups.start(clause); i < groups.end(clause); i++) {
      int literal = groups.item(i);
      weights[literal] += (groups.size(outputs) - (isOutput[literal] ? 1 : 0)) * edge;
      isOutput[literal] = false;
    }
  }
}

package org.cnftune.features;

/** Joins variables that share a clause. A clause of k literals adds 2^-k to each of its edges. */
final class VariableGraph {
  private VariableGraph() {}

  static void measure(Cnf cnf, Sheet sheet, Work work) {
    Lists clauses = cnf.clauses();
    int[] degrees = Neighbours.ofVariables(clauses, cnf.occurrences().joinedInPairs(), work);
    sheet.add("variable_graph_degree", Sequence.of(degrees));
    work.spend(cnf.pass());
    double[] weights = new double[cnf.variables()];
    for (int clause = 0; clause < clauses.count(); clause++) {
      addWeight(clauses, clause, weights);
    }
    sheet.add("variable_graph_weight", Sequence.ofSums(weights));
    sheet.addSteps("variable_graph");
  }

  /** 2^-k, or 0 where a double is too coarse for it. */
  static double halved(int k) {
    return k > 1000 ? 0 : Double.longBitsToDouble((1023L - k) << 52);
  }

  private static void addWeight(Lists clauses, int clause, double[] weights) {
    double weight = (clauses.size(clause) - 1) * halved(clauses.size(clause));
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      weights[Cnf.variable(clauses.item(i))] += weight;
    }
  }
}

package org.cnftune.features;

/** Joins clauses that share literals, weighted by how many they share. */
final class ClauseGraph {
  private ClauseGraph() {}

  static void measure(Cnf cnf, Sheet sheet, Work work) {
    Lists clauses = cnf.clauses();
    int[] degrees = Neighbours.degrees(cnf.occurrences(), clauses, work);
    sheet.add("clause_graph_degree", Sequence.of(degrees));
    work.spend(cnf.pass());
    Sequence weights = new Sequence(clauses.count());
    for (int clause = 0; clause < clauses.count(); clause++) {
      double shared = 0;
      for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
        shared += cnf.occurrences().size(clauses.item(i)) - 1;
      }
      weights.add(shared);
    }
    sheet.add("clause_graph_weight", weights);
    sheet.addSteps("clause_graph");
  }
}

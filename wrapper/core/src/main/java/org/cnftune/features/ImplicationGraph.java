package org.cnftune.features;

import static org.cnftune.features.Cnf.not;

/** The binary implication graph, as each literal's sorted list of the literals it rules out. */
final class ImplicationGraph {
  private final Lists ruledOut;

  private ImplicationGraph(Cnf cnf) {
    Lists.Builder unsorted = new Lists.Builder(cnf.literals(), 2 * binaryClauses(cnf.clauses()));
    int[] lastSeen = new int[cnf.literals()];
    for (int literal = 0; literal < cnf.literals(); literal++) {
      addRuledOut(cnf, literal, lastSeen, unsorted);
    }
    // Ruling out is mutual, so transposing only sorts.
    ruledOut = unsorted.build().transposed(cnf.literals());
  }

  static ImplicationGraph measure(Cnf cnf, Sheet sheet, Work work) {
    work.spend(cnf.pass());
    ImplicationGraph graph = new ImplicationGraph(cnf);
    work.spend(graph.ruledOut.total());
    Sequence degrees = new Sequence(cnf.literals());
    for (int literal = 0; literal < cnf.literals(); literal++) {
      degrees.add(graph.degree(literal));
    }
    sheet.add("implication_degree", degrees);
    sheet.addSteps("implication");
    return graph;
  }

  /** The number of literals that a literal implies. */
  int degree(int literal) {
    return ruledOut.size(literal);
  }

  /** Whether a literal implies the complement of another. */
  boolean rulesOut(int literal, int other) {
    return ruledOut.holds(literal, other);
  }

  private static int binaryClauses(Lists clauses) {
    int binary = 0;
    for (int clause = 0; clause < clauses.count(); clause++) {
      binary += clauses.size(clause) == 2 ? 1 : 0;
    }
    return binary;
  }

  private static void addRuledOut(Cnf cnf, int literal, int[] lastSeen, Lists.Builder lists) {
    Lists clauses = cnf.clauses();
    Lists occurrences = cnf.occurrences();
    for (int i = occurrences.start(not(literal)); i < occurrences.end(not(literal)); i++) {
      int clause = occurrences.item(i);
      if (clauses.size(clause) == 2) {
        int start = clauses.start(clause);
        int other = not(clauses.item(start) ^ clauses.item(start + 1) ^ not(literal));
        if (lastSeen[other] != literal + 1) {
          lastSeen[other] = literal + 1;
          lists.add(other);
        }
      }
    }
    lists.close();
  }
}

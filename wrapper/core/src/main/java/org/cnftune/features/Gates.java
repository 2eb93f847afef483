package org.cnftune.features;

/** Finds AND gates, blocked AND gates and exactly-one constraints: the paper's Figure 1. */
final class Gates {
  private final Cnf cnf;
  private final Lists clauses;
  private final ImplicationGraph implications;
  private final Work work;
  private final GateGraph and;
  private final GateGraph blockedAnd;
  private final Lists.Builder exactlyOne = new Lists.Builder();

  private Gates(Cnf cnf, ImplicationGraph implications, Work work) {
    this.cnf = cnf;
    this.implications = implications;
    this.work = work;
    clauses = cnf.clauses();
    and = new GateGraph(cnf);
    blockedAnd = new GateGraph(cnf);
  }

  static void measure(Cnf cnf, ImplicationGraph implications, Sheet sheet, Work work) {
    work.spend(cnf.pass());
    Gates gates = new Gates(cnf, implications, work);
    for (int clause = 0; clause < cnf.clauses().count(); clause++) {
      if (cnf.clauses().size(clause) > 2) {
        gates.examine(clause);
      }
    }
    gates.and.write("and", sheet, work);
    gates.blockedAnd.write("blocked_and", sheet, work);
    Lists cliques = gates.exactlyOne.build();
    int[] degrees = Neighbours.degrees(cliques, cliques.transposed(cnf.literals()), work);
    sheet.add("exactly_one_constraints", cliques.count());
    sheet.add("exactly_one_degree", Sequence.of(degrees));
    sheet.addSteps("gates");
  }

  private void examine(int clause) {
    int outputs = 0;
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      int literal = clauses.item(i);
      if (rulesOutTheRest(literal, clause)) {
        and.addOutput(literal);
        exactlyOne.add(literal);
        outputs++;
      } else if (cnf.occurrences().size(literal) == 1) {
        blockedAnd.addOutput(literal);
      }
    }
    and.close(clause);
    blockedAnd.close(clause);
    if (outputs == clauses.size(clause)) {
      exactlyOne.close();
    } else {
      exactlyOne.discard();
    }
  }

  private boolean rulesOutTheRest(int literal, int clause) {
    if (implications.degree(literal) < clauses.size(clause) - 1) {
      return false;
    }
    work.spend(clauses.size(clause));
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      int other = clauses.item(i);
      if (other != literal && !implications.rulesOut(literal, other)) {
        return false;
      }
    }
    return true;
  }
}

package org.cnftune.features;

/** The degrees of clauses and of variables in the graphs CV+ and CV-, and their polarity. */
final class ClauseVariableGraph {
  private final Sequence positive;
  private final Sequence negative;
  private final Sequence degree;
  private final Sequence polarity;

  private ClauseVariableGraph(int vertices) {
    positive = new Sequence(vertices);
    negative = new Sequence(vertices);
    degree = new Sequence(vertices);
    polarity = new Sequence(vertices);
  }

  static void measure(Cnf cnf, Sheet sheet, Work work) {
    work.spend(cnf.pass());
    Lists clauses = cnf.clauses();
    ClauseVariableGraph clauseSide = new ClauseVariableGraph(clauses.count());
    for (int clause = 0; clause < clauses.count(); clause++) {
      int negatives = negatives(clauses, clause);
      clauseSide.add(clauses.size(clause) - negatives, negatives);
    }
    clauseSide.write("clause", sheet);
    ClauseVariableGraph variableSide = new ClauseVariableGraph(cnf.variables());
    for (int literal = 0; literal < cnf.literals(); literal += 2) {
      variableSide.add(cnf.occurrences().size(literal), cnf.occurrences().size(literal + 1));
    }
    variableSide.write("variable", sheet);
    sheet.addSteps("clause_variable");
  }

  private static int negatives(Lists clauses, int clause) {
    int negatives = 0;
    for (int i = clauses.start(clause), end = clauses.end(clause); i < end; i++) {
      negatives += clauses.item(i) & 1;
    }
    return negatives;
  }

  private void add(int positives, int negatives) {
    positive.add(positives);
    negative.add(negatives);
    degree.add(positives + negatives);
    polarity.add((double) Math.max(positives, negatives) / Math.max(1, positives + negatives));
  }

  private void write(String side, Sheet sheet) {
    sheet.add(side.concat("_positive"), positive);
    sheet.add(side.concat("_negative"), negative);
    sheet.add(side.concat("_degree"), degree);
    sheet.add(side.concat("_polarity"), polarity);
  }
}

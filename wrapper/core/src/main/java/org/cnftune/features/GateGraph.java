package org.cnftune.features;

import static org.cnftune.features.Cnf.not;

/**
 * Joins the complement of each gate's output to the other literals of its clause C, with weight
 * 2^-|C|. A clause is kept as two groups, its complemented outputs and its literals, whose members
 * are each other's neighbours.
 */
final class GateGraph {
  private final Cnf cnf;
  private final Lists.Builder pairs = new Lists.Builder();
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
    Lists clauses = cnf.clauses();
    for (int i = clauses.start(clause); i < clauses.end(clause); i++) {
      pairs.add(clauses.item(i));
    }
    pairs.close();
  }

  void write(String name, Sheet sheet, Work work) {
    Lists groups = pairs.build();
    Lists named = partners(groups).transposed(cnf.literals());
    sheet.add(name.concat("_gates"), gates);
    sheet.add(
        name.concat("_degree"), Sequence.of(Neighbours.besideComplement(groups, named, work)));
    double[] weights = new double[cnf.literals()];
    boolean[] isOutput = new boolean[cnf.literals()];
    for (int outputs = 0; outputs < groups.count(); outputs += 2) {
      addWeights(groups, outputs, isOutput, weights);
    }
    sheet.add(name.concat("_weight"), Sequence.ofSums(weights));
  }

  /** The groups with the two of each pair exchanged. */
  private static Lists partners(Lists groups) {
    Lists.Builder partners = new Lists.Builder(groups.count(), groups.total());
    for (int group = 0; group < groups.count(); group++) {
      for (int i = groups.start(group ^ 1); i < groups.end(group ^ 1); i++) {
        partners.add(groups.item(i));
      }
      partners.close();
    }
    return partners.build();
  }

  private static void addWeights(Lists groups, int outputs, boolean[] isOutput, double[] weights) {
    int clause = outputs + 1;
    double edge = VariableGraph.halved(groups.size(clause));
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

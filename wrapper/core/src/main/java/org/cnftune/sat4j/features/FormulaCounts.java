package org.cnftune.sat4j.features;

import org.sat4j.core.LiteralsUtils;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.IConstr;

/** The size and shape of a formula as Sat4j has loaded it. */
record FormulaCounts(int variables, int clauses, double literals, int binary, int horn) {
  static FormulaCounts of(Solver<?> solver) {
    double literals = 0;
    int binary = 0;
    int horn = 0;
    for (int i = 0; i < solver.nConstraints(); i++) {
      IConstr clause = solver.getIthConstr(i);
      int positive = 0;
      for (int at = 0; at < clause.size(); at++) {
        positive += LiteralsUtils.toDimacs(clause.get(at)) > 0 ? 1 : 0;
      }
      literals += clause.size();
      binary += clause.size() == 2 ? 1 : 0;
      horn += positive <= 1 ? 1 : 0;
    }
    return new FormulaCounts(solver.nVars(), solver.nConstraints(), literals, binary, horn);
  }
}

package org.cnftune.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfHeader;

/** A MaxSAT formula as a solver gets it: under the header of the form that the solver reads. */
record SolverWcnf(Clauses content, WcnfHeader header) implements Clauses {

  /** Clauses of weight 0 are left out. They cost nothing, and clasp refuses them. */
  static Clauses of(Clauses content, WcnfHeader header) {
    if (IntStream.range(0, content.clauses()).noneMatch(clause -> content.weight(clause) == 0)) {
      return new SolverWcnf(content, header);
    }
    Formula.Builder kept = new Formula.Builder().wcnf(header).variables(content.variables());
    for (int clause = 0; clause < content.clauses(); clause++) {
      if (content.weight(clause) != 0) {
        kept.weighted(content.weight(clause), content.clause(clause));
      }
    }
    return kept.build();
  }

  @Override
  public int variables() {
    return content.variables();
  }

  @Override
  public int clauses() {
    return content.clauses();
  }

  @Override
  public int size(int clause) {
    return content.size(clause);
  }

  @Override
  public long weight(int clause) {
    return content.weight(clause);
  }

  @Override
  public Optional<WcnfHeader> wcnf() {
    return Optional.of(header);
  }

  @Override
  public List<String> comments() {
    return List.of();
  }

  @Override
  public int copy(int from, int to, int[] target) {
    return content.copy(from, to, target);
  }
}

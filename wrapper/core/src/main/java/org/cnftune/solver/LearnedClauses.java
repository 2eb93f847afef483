package org.cnftune.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/** Writes the clauses that Sat4j learns. In order, they are a DRAT proof. */
final class LearnedClauses extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1L;

  private final transient Writer proof;

  LearnedClauses(Writer proof) {
    this.proof = proof;
  }

  @Override
  public void learn(IConstr clause) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < clause.size(); i++) {
      line.append(LiteralsUtils.toDimacs(clause.get(i))).append(' ');
    }
    write(line + "0\n");
  }

  @Override
  public void learnUnit(int literal) {
    write(literal + " 0\n");
  }

  private void write(String line) {
    try {
      proof.write(line);
    } catch (IOException e) {
      throw new UncheckedIOException("the proof cannot be written: " + e.getMessage(), e);
    }
  }
}

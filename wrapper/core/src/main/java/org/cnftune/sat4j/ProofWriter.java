package org.cnftune.sat4j;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/** Writes the clauses that Sat4j learns and deletes, which in order are a DRAT proof. */
public final class ProofWriter extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1L;

  private final transient Writer proof;

  /** Writes to a stream that stays open. */
  public ProofWriter(Writer proof) {
    this.proof = proof;
  }

  @Override
  public void learn(IConstr clause) {
    write("", clause);
  }

  @Override
  public void delete(IConstr clause) {
    write("d ", clause);
  }

  @Override
  public void learnUnit(int literal) {
    write(literal + " 0\n");
  }

  private void write(String prefix, IConstr clause) {
    StringBuilder line = new StringBuilder(prefix);
    for (int i = 0; i < clause.size(); i++) {
      line.append(LiteralsUtils.toDimacs(clause.get(i))).append(' ');
    }
    write(line + "0\n");
  }

  private void write(String line) {
    try {
      proof.write(line);
    } catch (IOException e) {
      throw new UncheckedIOException("the proof cannot be written: " + e.getMessage(), e);
    }
  }
}

package org.cnftune.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/**
 * Follows Sat4j's search: ends it when a limit is passed, and writes the clauses that it learns,
 * which in order are a DRAT proof.
 */
final class SearchObserver extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1L;

  /** Unwinds the search. Sat4j's own timeout is not safe to trigger from another thread. */
  static final class LimitPassed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final transient Watchdog watchdog;
  private final transient Writer proof;
  private final boolean proving;

  SearchObserver(Watchdog watchdog, Writer proof, boolean proving) {
    this.watchdog = watchdog;
    this.proof = proof;
    this.proving = proving;
  }

  @Override
  public void beginLoop() {
    if (watchdog.verdict().isPresent()) {
      throw new LimitPassed();
    }
  }

  @Override
  public void learn(IConstr clause) {
    if (!proving) {
      return;
    }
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

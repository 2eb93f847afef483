package org.cnftune.runs;

/** How a solver run ended. */
public enum RunStatus {
  SAT,
  UNSAT,
  TIMEOUT,
  MEMOUT,
  CRASHED,
  /** A MaxSAT solver gave a model and proved that none costs less. */
  OPTIMUM;

  /** Whether the solver gave an answer. */
  public boolean answered() {
    return this == SAT || this == UNSAT || this == OPTIMUM;
  }
}

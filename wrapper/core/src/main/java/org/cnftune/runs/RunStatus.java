package org.cnftune.runs;

/** How a solver run ended. */
public enum RunStatus {
  SAT,
  UNSAT,
  TIMEOUT,
  MEMOUT,
  CRASHED;

  /** Whether the solver gave an answer. */
  public boolean answered() {
    return this == SAT || this == UNSAT;
  }
}

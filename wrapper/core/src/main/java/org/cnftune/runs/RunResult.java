package org.cnftune.runs;

/**
 * What one solver run gave.
 *
 * @param status how it ended
 * @param solverSeconds CPU time of the solver's process tree
 * @param rewriteSeconds CPU time of reading, ordering and writing the formula; 0 for the original
 *     order
 * @param checked whether a model was given and satisfied the original formula
 * @param note why it crashed or was stopped, or nothing
 */
public record RunResult(
    RunStatus status, double solverSeconds, double rewriteSeconds, boolean checked, String note) {

  /** The time that evaluations charge: solving and rewriting. */
  public double seconds() {
    return solverSeconds + rewriteSeconds;
  }
}

package org.cnftune.runs;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What one solver run gave.
 *
 * @param status how it ended
 * @param solverSeconds CPU time of the solver's process tree
 * @param rewriteSeconds CPU time of reading, ordering and writing the formula; 0 for the original
 *     order
 * @param checked whether a model satisfied the original formula, or a proof refuted it
 * @param note why it crashed or was stopped, or nothing
 * @param cost what the best model of a MaxSAT formula costs, even if the run was stopped; else
 *     {@link #NO_COST}
 * @param wrong whether it crashed by giving a wrong answer
 * @param wallSeconds the wall-clock time of rewriting and solving, if it was measured
 * @param cores how many it was given, if more than one
 */
public record RunResult(
    RunStatus status,
    double solverSeconds,
    double rewriteSeconds,
    boolean checked,
    String note,
    long cost,
    boolean wrong,
    OptionalDouble wallSeconds,
    OptionalInt cores) {
  /** The cost of a run that has no model of a MaxSAT formula. */
  public static final long NO_COST = -1;

  private static final String WRONG = "wrong answer";

  /** A run without a cost. */
  public RunResult(
      RunStatus status, double solverSeconds, double rewriteSeconds, boolean checked, String note) {
    this(status, solverSeconds, rewriteSeconds, checked, note, NO_COST);
  }

  /** A run as a table states it, in which only the note tells a wrong answer. */
  public RunResult(
      RunStatus status,
      double solverSeconds,
      double rewriteSeconds,
      boolean checked,
      String note,
      long cost) {
    this(
        status,
        solverSeconds,
        rewriteSeconds,
        checked,
        note,
        cost,
        status == RunStatus.CRASHED && note.startsWith(WRONG),
        OptionalDouble.empty(),
        OptionalInt.empty());
  }

  /** The same outcome with its wall-clock time. */
  public RunResult withWallSeconds(double wall) {
    return new RunResult(
        status,
        solverSeconds,
        rewriteSeconds,
        checked,
        note,
        cost,
        wrong,
        OptionalDouble.of(wall),
        cores);
  }

  /** The same outcome with another note. */
  public RunResult withNote(String text) {
    return new RunResult(
        status, solverSeconds, rewriteSeconds, checked, text, cost, wrong, wallSeconds, cores);
  }

  /** Whether the run found a model of a MaxSAT formula. */
  public boolean hasCost() {
    return cost != NO_COST;
  }

  /** The same outcome with other times. */
  public RunResult withTimes(double solver, double rewrite) {
    return new RunResult(status, solver, rewrite, checked, note, cost, wrong, wallSeconds, cores);
  }

  /** This run as a crash, because its answer was wrong for the given reason. */
  public RunResult refuted(String reason) {
    return new RunResult(
        RunStatus.CRASHED,
        solverSeconds,
        rewriteSeconds,
        false,
        WRONG + ": " + reason,
        NO_COST,
        true,
        wallSeconds,
        cores);
  }

  /** Why a run that crashed is unsolved, as a clause. */
  public String cause() {
    return wrong() ? "it gave a " + note : "it crashed (" + note + ")";
  }

  /** The time that evaluations charge: the CPU time, but on several cores the wall-clock time. */
  public double seconds() {
    return cores.isPresent() ? wallSeconds.orElse(cpuSeconds()) : cpuSeconds();
  }

  /** The CPU time of solving and rewriting. */
  public double cpuSeconds() {
    return solverSeconds + rewriteSeconds;
  }

  /** The same outcome, of a run that was given so many cores. */
  public RunResult onCores(int count) {
    return new RunResult(
        status,
        solverSeconds,
        rewriteSeconds,
        checked,
        note,
        cost,
        wrong,
        wallSeconds,
        count > 1 ? OptionalInt.of(count) : OptionalInt.empty());
  }
}

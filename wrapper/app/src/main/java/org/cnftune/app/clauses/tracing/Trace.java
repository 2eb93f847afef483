package org.cnftune.app.clauses.tracing;

import java.util.List;

/**
 * What tracing one formula gave.
 *
 * @param conflicts how long the run was
 * @param note why there are no samples; empty if there are some
 */
public record Trace(long conflicts, List<Sample> samples, Lifetimes lifetimes, String note) {
  /** The one note that a repeated trace with the same settings need not give again. */
  public static final String OUT_OF_HEAP =
      "filled Java's heap; raise it as in CNFTUNE_JAVA_OPTS=-Xmx16g, and repeat the command";

  static Trace skipped(long conflicts, String note) {
    return new Trace(conflicts, List.of(), Lifetimes.NONE, note);
  }
}

package org.cnftune.solver.answers;

import java.util.OptionalLong;
import org.cnftune.runs.RunStatus;

/**
 * What a MaxSAT solver claims, before any check. Its models are handed over one by one.
 *
 * @param status SAT if it ended by itself with a model but no proof
 * @param cost its last {@code o} line
 */
public record MaxSatReply(RunStatus status, double seconds, OptionalLong cost, String note) {

  /** A reply that states no cost. */
  public static MaxSatReply of(RunStatus status, double seconds, String note) {
    return new MaxSatReply(status, seconds, OptionalLong.empty(), note);
  }
}

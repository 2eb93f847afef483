package org.cnftune.answer;

import java.util.OptionalLong;
import org.cnftune.runs.RunStatus;

/**
 * What a solver claims, before any check. Its models are handed over one by one.
 *
 * @param status for MaxSAT, SAT if it ended by itself with a model but no proof
 * @param seconds CPU time
 * @param cost a MaxSAT solver's last {@code o} line
 */
public record Reply(RunStatus status, double seconds, OptionalLong cost, String note) {
  /** A reply that states no cost. */
  public static Reply of(RunStatus status, double seconds, String note) {
    return new Reply(status, seconds, OptionalLong.empty(), note);
  }
}

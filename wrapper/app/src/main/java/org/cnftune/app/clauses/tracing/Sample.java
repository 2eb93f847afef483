package org.cnftune.app.clauses.tracing;

/**
 * A learnt clause as it was in one round. Times are values of the conflict counter.
 *
 * @param expiry when the trimmed proof last uses the clause, or -1
 * @param features the values of {@code ClauseFeatures.ALL}
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are many, and nobody compares them.
public record Sample(long genesis, long expiry, long time, float[] features) {
  /** The clause's number among the proof's lemmas, from 0. Each conflict adds one lemma. */
  public long clause() {
    return genesis - 1;
  }

  /** Whether the proof still needs the clause after a time. */
  public boolean usefulAt(long when) {
    return expiry > when;
  }
}

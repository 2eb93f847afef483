package org.cnftune.sat4j.database;

import org.sat4j.specs.Constr;

/** A learnt clause and its use so far. Times are values of the conflict counter. */
public final class LearntClause {
  private static final float[] NO_FEATURES = {};

  final Constr constraint;
  private final long genesis;

  int lbd;
  long lastUse;
  int uses;
  int roundUses;
  long propagations;
  long roundPropagations;
  double activity;
  boolean discarded;

  private long keptUntil;
  private float[] features = NO_FEATURES;

  LearntClause(Constr constraint, long genesis, int lbd, double activity) {
    this.constraint = constraint;
    this.genesis = genesis;
    this.lbd = lbd;
    this.activity = activity;
    lastUse = genesis;
  }

  /** The conflict that it was learnt from. No other clause of the run has the same. */
  public long genesis() {
    return genesis;
  }

  public int size() {
    return constraint.size();
  }

  /** A literal, in Sat4j's encoding. */
  public int literal(int index) {
    return constraint.get(index);
  }

  /** The lowest LBD that it has had, at its genesis or in a conflict analysis. */
  public int lbd() {
    return lbd;
  }

  /** The latest conflict whose analysis it took part in, or else its genesis. */
  public long lastUse() {
    return lastUse;
  }

  /** The conflict analyses that it took part in. */
  public int uses() {
    return uses;
  }

  /** Those of its uses that came after the previous round. */
  public int roundUses() {
    return roundUses;
  }

  /** The literals that it implied. */
  public long propagations() {
    return propagations;
  }

  /** Those of its propagations that came after the previous round. */
  public long roundPropagations() {
    return roundPropagations;
  }

  /** During a round: its genesis and its uses, each decayed by 0.999 for every conflict since. */
  public double activity() {
    return activity;
  }

  /** Binary clauses stay for good, and the reason of an assigned literal has to stay. */
  public boolean deletable() {
    return size() > 2 && !constraint.locked();
  }

  /** Has it deleted at the end of this round, if it is deletable. */
  public void discard() {
    discarded = deletable();
  }

  public boolean discarded() {
    return discarded;
  }

  /** A time that a policy has set for it, at first 0. */
  public long keptUntil() {
    return keptUntil;
  }

  public void keepUntil(long time) {
    keptUntil = time;
  }

  /** The array that its features are recorded in, not a copy. */
  public float[] features() {
    return features;
  }

  public void recordFeaturesIn(float[] values) {
    features = values;
  }
}

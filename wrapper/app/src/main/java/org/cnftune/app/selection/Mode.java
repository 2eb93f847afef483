package org.cnftune.app.selection;

import java.util.List;
import java.util.Locale;

/** What a selector's forests learn. */
public enum Mode {
  /** Whichever other mode does best on the training instances, judged out of bag. */
  AUTO,
  /** Every candidate's PAR10. */
  COST,
  /** Whether a candidate solves an instance. */
  GLOBAL,
  /** Whether a candidate solves an instance, and sooner than the fallback. */
  RELATIVE,
  /** Whether a candidate solves an instance that the fallback does not, or is the fallback. */
  COMPLEMENT,
  /** The logarithm of every candidate's PAR10, which a rare timeout hardly moves. */
  TYPICAL;

  /** The modes that must be trained to get this one. */
  List<Mode> contenders() {
    return this == AUTO ? List.of(COST, TYPICAL, GLOBAL, RELATIVE, COMPLEMENT) : List.of(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

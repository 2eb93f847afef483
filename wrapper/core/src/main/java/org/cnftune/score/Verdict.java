package org.cnftune.score;

import java.util.Locale;

/** What the runs show about a challenger against its baseline. */
public enum Verdict {
  FASTER,
  NO_CLEAR_DIFFERENCE,
  SLOWER;

  /** The word used in files: {@code faster}, {@code no-clear-difference} or {@code slower}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.cnftune.ordering.localsearch;

/** The search's random numbers, from Knuth's linear congruential generator with a fixed seed. */
final class Draws {
  private long state = 0x9e3779b97f4a7c15L;

  /** The next number, from 0 and below the bound. */
  int next(int bound) {
    state = step(state);
    return below(state, bound);
  }

  /** The number that the next draw but {@code skipped} would give. It draws nothing. */
  int peek(int skipped, int bound) {
    long later = step(state);
    for (int i = 0; i < skipped; i++) {
      later = step(later);
    }
    return below(later, bound);
  }

  private static long step(long state) {
    return state * 6364136223846793005L + 1442695040888963407L;
  }

  private static int below(long state, int bound) {
    return (int) (((state >>> 32) * bound) >>> 32);
  }
}

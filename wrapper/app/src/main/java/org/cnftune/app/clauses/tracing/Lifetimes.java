package org.cnftune.app.clauses.tracing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For how long the trimmed proof needs learnt clauses, by their LBD at genesis.
 *
 * @param counts for each class of LBD: at 0 the clauses that the proof never uses, and at b those
 *     with 2^(b-1) &lt;= expiry - genesis &lt; 2^b
 */
public record Lifetimes(List<List<Long>> counts) {
  /** What each class of LBD is called. */
  public static final List<String> CLASSES = List.of("1 to 4", "5 to 8", "9 to 16", "above 16");

  private static final int BINS = 33;

  public static final Lifetimes NONE = of(new long[CLASSES.size()][BINS]);

  /** Counts clauses by their numbers; the one at index i has the genesis i + 1. */
  static Lifetimes of(int[] lbds, long[] expiries) {
    long[][] counts = new long[CLASSES.size()][BINS];
    for (int i = 0; i < lbds.length; i++) {
      long lifetime = Math.max(0, expiries[i] - (i + 1));
      int lbdClass = lbds[i] <= 4 ? 0 : lbds[i] <= 8 ? 1 : lbds[i] <= 16 ? 2 : 3;
      counts[lbdClass][64 - Long.numberOfLeadingZeros(lifetime)]++;
    }
    return of(counts);
  }

  public Lifetimes plus(Lifetimes other) {
    long[][] sums = new long[CLASSES.size()][BINS];
    for (Lifetimes each : List.of(this, other)) {
      for (int lbdClass = 0; lbdClass < Math.min(sums.length, each.counts.size()); lbdClass++) {
        List<Long> bins = each.counts.get(lbdClass);
        for (int bin = 0; bin < Math.min(BINS, bins.size()); bin++) {
          sums[lbdClass][bin] += bins.get(bin);
        }
      }
    }
    return of(sums);
  }

  /** The clauses of a class in this bin or a later one. */
  public long from(int lbdClass, int bin) {
    return counts.get(lbdClass).stream().skip(bin).mapToLong(Long::longValue).sum();
  }

  /** The clauses of all classes in this bin or a later one. */
  public long from(int bin) {
    return IntStream.range(0, counts.size()).mapToLong(lbdClass -> from(lbdClass, bin)).sum();
  }

  private static Lifetimes of(long[][] counts) {
    return new Lifetimes(
        Arrays.stream(counts).map(bins -> Arrays.stream(bins).boxed().toList()).toList());
  }
}

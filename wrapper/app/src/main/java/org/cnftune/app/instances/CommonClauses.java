package org.cnftune.app.instances;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;

/**
 * The clauses that nearly all formulas of a set have, such as the circuit of SHA-1. Sharing those
 * does not make two formulas related.
 */
final class CommonClauses {
  /** So many formulas stand for the set. */
  static final int SAMPLE = 12;

  private final long[] hashes;

  private CommonClauses(long[] hashes) {
    this.hashes = hashes;
  }

  /**
   * A common clause may be missing from a sixth of the sample, so it is in one of the first few.
   */
  static CommonClauses of(int sampleSize, IntFunction<Formula> sample) {
    if (sampleSize < 2) {
      return new CommonClauses(new long[0]);
    }
    int misses = sampleSize / 6;
    List<long[]> first =
        IntStream.rangeClosed(0, misses).mapToObj(i -> sortedHashes(sample.apply(i))).toList();
    long[] candidates = first.stream().flatMapToLong(Arrays::stream).sorted().toArray();
    byte[] missed = new byte[candidates.length];
    int left = candidates.length;
    for (int i = 0; i < sampleSize && left > 0; i++) {
      long[] own = i <= misses ? first.get(i) : sortedHashes(sample.apply(i));
      for (int candidate = 0, at = 0; candidate < candidates.length; candidate++) {
        while (at < own.length && own[at] < candidates[candidate]) {
          at++;
        }
        if ((at == own.length || own[at] != candidates[candidate])
            && missed[candidate]++ == misses) {
          left--;
        }
      }
    }
    return new CommonClauses(
        IntStream.range(0, candidates.length)
            .filter(i -> missed[i] <= misses)
            .mapToLong(i -> candidates[i])
            .toArray());
  }

  boolean contains(long hash) {
    return Arrays.binarySearch(hashes, hash) >= 0;
  }

  /** A clause's hash, which does not depend on the order of its literals. */
  static long hash(Formula formula, int clause) {
    long sum = 0;
    for (int at = formula.start(clause); at < formula.end(clause); at++) {
      sum += mixed(formula.literal(at));
    }
    return mixed(sum);
  }

  private static long mixed(long value) {
    long bits = value * 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 31)) * 0xbf58476d1ce4e5b9L;
    return bits ^ (bits >>> 29);
  }

  private static long[] sortedHashes(Formula formula) {
    return IntStream.range(0, formula.clauses())
        .mapToLong(clause -> hash(formula, clause))
        .sorted()
        .toArray();
  }
}

package org.cnftune.ordering;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.cnftune.internal.Parallel;

/**
 * A stable sort by score, highest first. A counting sort deals the items into buckets between
 * sampled scores, and each bucket is then radix-sorted within the cache. Every sampled score has a
 * bucket of its own, so when scores are few the counting sort is all that runs.
 */
final class ScoreSort {
  /** The score of each item. */
  @FunctionalInterface
  interface Scores {
    double of(int item);
  }

  private static final int MOST_SPLITTERS = 511;

  private final long[] keys;
  private final int[] order;

  private ScoreSort(int count) {
    keys = new long[count];
    order = new int[count];
  }

  /** The items below {@code count} by falling score, ties in their own order. */
  static int[] descending(int count, Scores scores, int threads) {
    ScoreSort sort = new ScoreSort(count);
    int used = Parallel.worthwhile(threads, count);
    Parallel.ranges(used, count, (from, to) -> sort.computeKeys(scores, from, to));
    sort.sortBuckets(sort.deal(sort.splitters(), used), used);
    return sort.order;
  }

  /** A long that rises as the score falls. Adding 0.0 makes -0.0 tie with 0.0. */
  private static long key(double score) {
    long bits = Double.doubleToRawLongBits(score + 0.0);
    return ~(bits ^ ((bits >> 63) >>> 1));
  }

  private void computeKeys(Scores scores, int from, int to) {
    for (int item = from; item < to; item++) {
      keys[item] = key(scores.of(item));
    }
  }

  /** Distinct sampled keys in rising order, padded with the highest long to a power of two. */
  private long[] splitters() {
    long[] sample = new long[Math.min(MOST_SPLITTERS, keys.length / 256)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = keys[(int) ((i * 2654435761L) % keys.length)];
    }
    Arrays.sort(sample);
    int distinct = 0;
    for (long key : sample) {
      if (distinct == 0 || key != sample[distinct - 1]) {
        sample[distinct++] = key;
      }
    }
    long[] splitters = new long[Math.max(1, 2 * Integer.highestOneBit(distinct))];
    Arrays.fill(splitters, Long.MAX_VALUE);
    System.arraycopy(sample, 0, splitters, 0, distinct);
    return splitters;
  }

  /** Fills {@link #order} bucket by bucket, and returns where the buckets start. */
  private int[] deal(long[] splitters, int threads) {
    int count = keys.length;
    short[] buckets = new short[count];
    Parallel.ranges(threads, count, (from, to) -> classify(splitters, buckets, from, to));
    int[] starts = new int[2 * splitters.length + 1];
    for (short bucket : buckets) {
      starts[bucket + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    int[] next = starts.clone();
    Parallel.ranges(1, count, (from, to) -> scatter(buckets, next, from, to));
    return starts;
  }

  private void scatter(short[] buckets, int[] next, int from, int to) {
    for (int item = from; item < to; item++) {
      order[next[buckets[item]]++] = item;
    }
  }

  /**
   * A binary search without branches, one level for all items at a time so that the loads overlap.
   * Odd buckets hold the keys that equal a splitter.
   */
  private void classify(long[] splitters, short[] buckets, int from, int to) {
    for (int step = splitters.length / 2; step > 0; step /= 2) {
      for (int item = from; item < to; item++) {
        int below = buckets[item];
        buckets[item] = (short) (below + (step & less(splitters[below + step - 1], keys[item])));
      }
    }
    for (int item = from; item < to; item++) {
      int below = buckets[item];
      buckets[item] = (short) (2 * below + 1 + less(keys[item], splitters[below]));
    }
  }

  /** -1 if a is less than b, else 0. */
  private static int less(long a, long b) {
    long difference = a - b;
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >> 63);
  }

  private void sortBuckets(int[] starts, int threads) {
    AtomicInteger next = new AtomicInteger();
    Parallel.each(
        threads,
        thread -> {
          RadixSort radix = new RadixSort();
          for (int b = next.getAndAdd(2); b + 1 < starts.length; b = next.getAndAdd(2)) {
            radix.sort(keys, order, starts[b], starts[b + 1]);
          }
        });
  }
}

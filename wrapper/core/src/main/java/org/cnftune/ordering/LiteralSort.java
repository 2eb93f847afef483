package org.cnftune.ordering;

/**
 * Sorts clauses by their variables' scores, highest first, ties in input order. Short clauses count
 * each literal's rank instead of swapping, because comparisons of scores are unpredictable.
 */
final class LiteralSort {
  private static final int LONG_CLAUSE = 48;

  private final double[] scores;
  private final int[] ranks = new int[LONG_CLAUSE];
  private final int[] unsorted = new int[LONG_CLAUSE];
  private double[] keys = new double[0];

  LiteralSort(double[] variableScores) {
    scores = variableScores;
  }

  /**
   * Sorts clauses that lie side by side from {@code from}; each ends with a 0 before its entry in
   * {@code ends}.
   */
  void sort(int[] numbers, int from, int[] ends, int clauses) {
    fetchKeys(numbers, from, ends[clauses - 1] - from);
    for (int clause = 0, at = from; clause < clauses; at = ends[clause++]) {
      int size = ends[clause] - at - 1;
      if (size == 2) {
        pair(numbers, at, at - from);
      } else if (size == 3) {
        triple(numbers, at, at - from);
      } else if (size < LONG_CLAUSE) {
        byRank(numbers, at, at - from, size);
      } else {
        byRadix(numbers, at, at - from, size);
      }
    }
  }

  /** In a loop of their own, so that the cache misses overlap. */
  private void fetchKeys(int[] numbers, int from, int count) {
    if (keys.length < count) {
      keys = new double[count + count / 4];
    }
    double[] fetched = keys;
    for (int i = 0; i < count; i++) {
      fetched[i] = scores[Math.abs(numbers[from + i])];
    }
  }

  private void pair(int[] numbers, int at, int key) {
    int a = numbers[at];
    int b = numbers[at + 1];
    int swapped = below(keys[key], keys[key + 1]);
    numbers[at + swapped] = a;
    numbers[at + 1 - swapped] = b;
  }

  private void triple(int[] numbers, int at, int key) {
    int a = numbers[at];
    int b = numbers[at + 1];
    int c = numbers[at + 2];
    int ab = below(keys[key], keys[key + 1]);
    int ac = below(keys[key], keys[key + 2]);
    int bc = below(keys[key + 1], keys[key + 2]);
    numbers[at + ab + ac] = a;
    numbers[at + 1 - ab + bc] = b;
    numbers[at + 2 - ac - bc] = c;
  }

  private void byRank(int[] numbers, int at, int key, int size) {
    for (int later = 0; later < size; later++) {
      double own = keys[key + later];
      int rank = later;
      for (int earlier = 0; earlier < later; earlier++) {
        int overtaken = below(keys[key + earlier], own);
        ranks[earlier] += overtaken;
        rank -= overtaken;
      }
      ranks[later] = rank;
      unsorted[later] = numbers[at + later];
    }
    for (int i = 0; i < size; i++) {
      numbers[at + ranks[i]] = unsorted[i];
    }
  }

  private void byRadix(int[] numbers, int at, int key, int size) {
    int[] order = ScoreSort.descending(size, i -> keys[key + i], 1);
    for (int i = 0; i < size; i++) {
      order[i] = numbers[at + order[i]];
    }
    System.arraycopy(order, 0, numbers, at, size);
  }

  /** 1 if a is less than b, else 0. Scores are sums that start at 0.0, so none is -0.0. */
  private static int below(double a, double b) {
    return (int) (Double.doubleToRawLongBits(a - b) >>> 63);
  }
}

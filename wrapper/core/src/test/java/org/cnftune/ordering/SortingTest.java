package org.cnftune.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.Formulas.lists;
import static org.cnftune.testing.Formulas.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.arrays.RadixSort;
import org.cnftune.formula.Formula;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.ordering.paper.OccurrenceCounts;
import org.cnftune.ordering.sort.BucketSort;
import org.cnftune.ordering.sort.Buckets;
import org.cnftune.ordering.sort.DistinctScores;
import org.cnftune.ordering.sort.ScoreSort;
import org.cnftune.ordering.sort.SortedClauses;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counting and sorting behind an ordering, at the sizes where they change their method. */
final class SortingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-clause_size 1 -clause_negative -2 -literal_binary -2",
        "-clause_order direct -literal_mean_size 1.5 -literal_negative 0.3",
        "-clause_order inverse -literal_ternary 1",
        "-clause_order direct -literal_positive 1e-320"
      })
  void manyBucketsOnOneOrTwoThreadsAgreeWithANaiveImplementation(String weights) {
    Random random = new Random(4);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 132_000; clause++) {
      int size = random.nextInt(clause % 1000 == 0 ? 60 : 4);
      builder.clause(
          random.ints(size, 1, 10_000).map(v -> random.nextBoolean() ? v : -v).toArray());
    }
    Formula formula = builder.build();
    Ordering ordering =
        OrderingFile.parse(weights + " -sort_literals on").configuration().ordering();
    List<List<Integer>> expected = new NaiveOrdering(ordering.parameters()).apply(lists(formula));
    for (int threads : new int[] {1, 2}) {
      assertThat(lists(ordering.apply(formula, threads)).equals(expected))
          .as("on %d threads", threads)
          .isTrue();
    }
  }

  @Test
  void aFewScoresFarFromAllOthersFindTheirPlace() {
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 1; clause <= 20_000; clause++) {
      builder.clause(
          clause % 7001 == 0
              ? new int[] {clause, -clause, clause}
              : clause % 9001 == 0 ? new int[0] : new int[] {clause});
    }
    Formula formula = builder.build();
    Map<String, String> parameters = Map.of("clause_order", "direct", "literal_occurrences", "1");
    assertThat(lists(Ordering.of(parameters).apply(formula)))
        .isEqualTo(new NaiveOrdering(parameters).apply(lists(formula)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void countsStayExactForFrequentVariablesAndHugeClauses(int threads) {
    Random random = new Random(6);
    Formula.Builder builder = new Formula.Builder();
    for (int size : new int[] {16_383, 16_383, 16_384, 16_385, 70_000}) {
      builder.clause(random.ints(size, 1, 30_000).toArray());
    }
    for (int clause = 0; clause < 132_000; clause++) {
      builder.clause(
          random
              .ints(1 + random.nextInt(4), 1, clause % 40 == 0 ? 6 : 2600)
              .map(v -> v == 1 || random.nextBoolean() ? -v : v)
              .toArray());
    }
    builder.clause(random.ints(16_383, 1, 30_000).toArray());
    Formula formula = builder.build();
    long[][] expected = new long[formula.variables() + 1][8];
    for (List<Integer> clause : lists(formula)) {
      long negatives = clause.stream().filter(literal -> literal < 0).count();
      for (int literal : clause) {
        long[] counts = expected[Math.abs(literal)];
        counts[OccurrenceCounts.TOTAL]++;
        counts[literal > 0 ? OccurrenceCounts.POSITIVE : OccurrenceCounts.NEGATIVE]++;
        counts[OccurrenceCounts.BINARY] += clause.size() == 2 ? 1 : 0;
        counts[OccurrenceCounts.TERNARY] += clause.size() == 3 ? 1 : 0;
        counts[OccurrenceCounts.ALL_POSITIVE] += negatives == 0 ? 1 : 0;
        counts[OccurrenceCounts.ALL_NEGATIVE] += negatives == clause.size() ? 1 : 0;
        counts[OccurrenceCounts.CLAUSE_SIZES] += clause.size();
      }
    }
    OccurrenceCounts occurrences = OccurrenceCounts.of(formula, threads);
    long[][] found =
        IntStream.range(0, expected.length)
            .mapToObj(
                v -> IntStream.range(0, 8).mapToLong(count -> occurrences.get(count, v)).toArray())
            .toArray(long[][]::new);
    assertThat(found).isDeepEqualTo(expected);
  }

  @Test
  void sortingByScoreIsStableForFewAndForManyScores() {
    Random random = new Random(5);
    for (int distinct : new int[] {1, 3, 700, 1_000_000}) {
      double[] scores =
          random
              .ints(150_000, 0, distinct)
              .mapToDouble(i -> (i - distinct / 2.0) * (random.nextBoolean() ? 0.1 : -0.1))
              .toArray();
      int[] expected =
          IntStream.range(0, scores.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> 0.0 - scores[i]))
              .mapToInt(i -> i)
              .toArray();
      assertThat(ScoreSort.descending(scores.length, i -> scores[i])).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aWeightStaysWithItsClause(int threads) {
    Random random = new Random(7);
    Formula.Builder builder = new Formula.Builder().wcnf(WcnfHeader.NONE);
    long[] weights = random.longs(132_000, -1, 1L << 40).toArray();
    for (long weight : weights) {
      builder.weighted(weight, random.ints(random.nextInt(5), 1, 10_000).toArray());
    }
    Formula formula = builder.build();
    double[] scores = random.ints(formula.clauses(), 0, 5000).mapToDouble(i -> -i).toArray();
    int[] expected =
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -scores[i]))
            .mapToInt(i -> i)
            .toArray();
    List<List<Integer>> input = lists(formula);
    for (Buckets buckets :
        List.of(
            Buckets.byScore(scores.length, i -> scores[i], threads),
            DistinctScores.buckets(scores.length, i -> scores[i], threads))) {
      SortedClauses sorted = new BucketSort(formula, buckets, threads).sort(null);
      assertThat(IntStream.range(0, expected.length).mapToLong(sorted::weight).toArray())
          .isEqualTo(IntStream.of(expected).mapToLong(i -> weights[i]).toArray());
      assertThat(lists(sorted).equals(IntStream.of(expected).mapToObj(input::get).toList()))
          .isTrue();
    }
  }

  @Test
  void keysAloneAreSortedAsTheLibrarySortsThem() {
    Random random = new Random(9);
    for (int shift : new int[] {0, 30, 60}) {
      long[] keys = random.longs(50_000).map(key -> key >> shift).toArray();
      long[] expected = keys.clone();
      Arrays.sort(expected, 0, 40_000);
      RadixSort.sort(keys, 40_000);
      assertThat(keys).isEqualTo(expected);
    }
  }

  /** A learned gain belongs to one exact output. The hash is that of version 0.1.0's. */
  @Test
  void storedOrderingsKeepTheirMeaning() {
    Random random = new Random(8);
    StringBuilder all = new StringBuilder();
    for (int round = 0; round < 60; round++) {
      Formula formula = Formulas.awkward(random, 200, round % 10 == 0 ? 6000 : 300);
      Space space = round % 6 == 0 ? Space.FULL : Space.STRUCTURAL;
      all.append(text(Ordering.of(Formulas.parameters(random, space)).apply(formula), 1));
    }
    assertThat(all.toString().hashCode()).isEqualTo(2036655580);
  }
}

package org.cnftune.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  private static final Features ALL = Features.standard().withClauseGraphs();

  @Test
  void findsAnAndGate() {
    assertThat(values(ALL, formula("1 -2 -3 / -1 2 / -1 3")))
        .containsEntry("and_gates", 1.0)
        .containsEntry("and_degree_zeros", 3.0)
        .containsEntry("and_degree_max", 2.0)
        .containsEntry("and_weight_min", 0.125)
        .containsEntry("and_weight_max", 0.25)
        .containsEntry("implication_degree_max", 2.0)
        .containsEntry("exactly_one_constraints", 0.0);
  }

  @Test
  void findsABlockedGateOnlyWhileItsOutputOccursOnce() {
    String gate = "1 -2 -3 / -2 4 / -3 4";
    assertThat(values(ALL, formula(gate)))
        .containsEntry("and_gates", 0.0)
        .containsEntry("blocked_and_gates", 1.0)
        .containsEntry("blocked_and_weight_max", 0.25);
    assertThat(values(ALL, formula(gate + " / 1 4"))).containsEntry("blocked_and_gates", 0.0);
  }

  @Test
  void findsAnExactlyOneConstraintOnlyWhenEveryPairIsExcluded() {
    String almost = "1 2 3 / -1 -2 / -1 -3";
    assertThat(values(ALL, formula(almost))).containsEntry("exactly_one_constraints", 0.0);
    assertThat(values(ALL, formula(almost + " / -2 -3")))
        .containsEntry("exactly_one_constraints", 1.0)
        .containsEntry("exactly_one_degree_mean", 2.0)
        .containsEntry("exactly_one_degree_zeros", 3.0)
        .containsEntry("symmetry_3_max", 3.0)
        .containsEntry("rwh_1_min", 1.0)
        .containsEntry("rwh_1_max", 10.0);
  }

  @Test
  void propagatesUnitsAndAddsThemBack() {
    assertThat(values(ALL, formula("1 / -1 2 / 2 3 / -2 3 4")))
        .isEqualTo(values(ALL, formula("1 / 2 -1 / 3 2 / 4 3 -2")))
        .containsEntry("fixed_variables", 2.0)
        .containsEntry("clauses", 3.0)
        .containsEntry("literals", 4.0);
  }

  @Test
  void measuresARefutedFormulaAsItIs() {
    assertThat(values(ALL, formula("1 / -1 2 / -2 / 1 2 3")))
        .containsEntry("refuted", 1.0)
        .containsEntry("literals", 7.0);
  }

  @Test
  void agreesWithTheNaiveImplementation() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      Formula formula = randomFormula(random, round % 20 == 0);
      Map<String, Double> expected = NaiveFeatures.of(formula);
      Map<String, Double> actual = structural(formula);
      assertThat(actual.keySet()).isEqualTo(expected.keySet());
      for (Map.Entry<String, Double> feature : expected.entrySet()) {
        double value = feature.getValue();
        assertThat(actual.get(feature.getKey()))
            .as("%s in round %d", feature.getKey(), round)
            .isCloseTo(value, within(1e-9 * (1 + value)));
      }
    }
  }

  @Test
  void ignoresShufflingAndRenumbering() {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      Formula formula = randomFormula(random, round % 10 == 0);
      assertThat(structural(shuffled(formula, random))).isEqualTo(structural(formula));
    }
  }

  @Test
  void takesLinearWorkAndStaysFiniteOnHugeClauses() {
    int n = 100_000;
    Formula.Builder builder = new Formula.Builder();
    builder.clause(IntStream.rangeClosed(1, n).toArray());
    assertThat(values(Features.standard().withBudget(100L * n), builder.build()))
        .containsEntry("variable_graph_degree_min", n - 1.0)
        .containsEntry("blocked_and_degree_min", n - 1.0);
    builder.clause(IntStream.rangeClosed(1, n).map(variable -> -variable).toArray());
    IntStream.range(1, n).forEach(variable -> builder.clause(-variable, -variable - 1));
    builder.variables(10 * n);
    assertThat(values(Features.standard().withBudget(1000L * n), builder.build()).values())
        .allMatch(Double::isFinite);
  }

  @Test
  void givesUpExactlyWhenTheStepsExceedTheBudget() {
    Formula formula = randomFormula(new Random(3), true);
    long steps =
        values(ALL, formula).entrySet().stream()
            .filter(feature -> feature.getKey().endsWith("_steps"))
            .mapToLong(feature -> feature.getValue().longValue())
            .sum();
    assertThat(ALL.withBudget(steps).of(formula)).isPresent();
    assertThat(ALL.withBudget(steps - 1).of(formula)).isEmpty();
  }

  @Test
  void givesUpBeforeAllocatingForBillionsOfVariables() {
    assertThat(Features.standard().of(formula("2000000000"))).isEmpty();
    assertThat(Features.standard().withBudget(Long.MAX_VALUE).of(formula("2000000000"))).isEmpty();
  }

  @Test
  void keepsItsNames() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("names.txt")) {
      assertThat(ALL.names())
          .doesNotHaveDuplicates()
          .startsWith(Features.standard().names().toArray(String[]::new))
          .isEqualTo(new String(stored.readAllBytes(), UTF_8).lines().toList());
    }
  }

  private static Formula formula(String text) {
    return Formula.of(
        Arrays.stream(text.split(" / "))
            .map(clause -> Arrays.stream(clause.split(" ")).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new));
  }

  private static Map<String, Double> values(Features features, Formula formula) {
    double[] values = features.of(formula).orElseThrow();
    List<String> names = features.names();
    assertThat(values).hasSameSizeAs(names);
    Map<String, Double> named = new HashMap<>();
    IntStream.range(0, values.length).forEach(i -> named.put(names.get(i), values[i]));
    return named;
  }

  private static Map<String, Double> structural(Formula formula) {
    Map<String, Double> values = values(ALL, formula);
    values.keySet().removeIf(name -> name.endsWith("_steps"));
    return values;
  }

  /** Random clauses with planted gates, and if {@code large} with overlapping long clauses. */
  private static Formula randomFormula(Random random, boolean large) {
    int variables = large ? 120 : 1 + random.nextInt(14);
    Formula.Builder builder = new Formula.Builder().variables(variables);
    for (int left = random.nextInt(large ? 40 : 14); left > 0; left--) {
      int size = random.nextInt(12) == 0 ? random.nextInt(2) : 2 + random.nextInt(4);
      int[] clause =
          random.ints(size, 1, variables + 1).map(v -> random.nextBoolean() ? v : -v).toArray();
      builder.clause(clause);
      for (int output = size - 1; output >= 0 && random.nextInt(3) > 0; output--) {
        for (int input = 0; input < output; input++) {
          builder.clause(-clause[output], -clause[input]);
        }
      }
    }
    for (int left = large ? 1 + random.nextInt(4) : 0; left > 0; left--) {
      int sign = random.nextBoolean() ? 1 : -1;
      builder.clause(
          random
              .ints(1, variables + 1)
              .distinct()
              .limit(60 + 9 * left)
              .map(v -> sign * v)
              .toArray());
    }
    for (int other = 2; large && other < 80; other++) {
      builder.clause(1, other, variables + other);
    }
    return builder.build();
  }

  private static Formula shuffled(Formula formula, Random random) {
    int[] renamed = permutation(formula.variables(), random);
    Formula.Builder builder = new Formula.Builder().variables(formula.variables());
    for (int index : permutation(formula.clauses(), random)) {
      int[] clause = formula.clause(index);
      builder.clause(
          Arrays.stream(permutation(clause.length, random))
              .map(i -> Integer.signum(clause[i]) * (renamed[Math.abs(clause[i]) - 1] + 1))
              .toArray());
    }
    return builder.build();
  }

  private static int[] permutation(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }
}

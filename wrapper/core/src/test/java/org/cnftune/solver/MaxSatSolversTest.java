package org.cnftune.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.WeightedFormulas.awkward;
import static org.cnftune.testing.WeightedFormulas.cost;
import static org.cnftune.testing.WeightedFormulas.optimum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.ordering.Parameter;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.testing.Outside;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real MaxSAT solvers against brute force. */
final class MaxSatSolversTest {
  private static final Limits AMPLE = new Limits(20, 2000);

  @ParameterizedTest
  @CsvSource({"sat4j, 5, 4", "sat4j, 300000000000000000, 1", "clasp, 1000, 1", "toulbar2, 1000, 1"})
  void everyKindOfOrderingKeepsTheOptimum(String name, long largestWeight, int rounds) {
    Solver solver = installed(name);
    Random random = new Random(largestWeight);
    for (int round = 0; round < rounds; round++) {
      for (Ordering ordering : everyChoice(random)) {
        assertOptimal(
            new Attempt(solver, new Configuration(ordering, Map.of()), round, AMPLE),
            awkward(random, 7, 5 + random.nextInt(22), largestWeight));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "clasp", "toulbar2"})
  void everyValueOfEveryOptionKeepsTheOptimum(String name) {
    Solver solver = installed(name);
    Formula formula = awkward(new Random(6), 10, 36, 20);
    assertThat(optimum(formula).orElse(0)).isPositive();
    assertThat(solver.options()).hasSize(name.equals("sat4j") ? 1 : name.equals("clasp") ? 18 : 15);
    for (SolverOption option : solver.options()) {
      for (String value : option.choices().subList(1, option.choices().size())) {
        Configuration one = new Configuration(Ordering.ORIGINAL, Map.of(option.name(), value));
        assertOptimal(new Attempt(solver, one, 1, AMPLE), formula);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "clasp", "toulbar2"})
  void degenerateFormulasHaveTheirDefinedAnswers(String name) {
    Attempt attempt = new Attempt(installed(name), Configuration.ORIGINAL, 1, AMPLE);
    for (String text :
        List.of(
            "p wcnf 0 0",
            "p wcnf 2 0",
            "h 0",
            "h 1 0\nh -1 0\n4 1 0",
            "h 1 -2 0",
            "p wcnf 0 1\n5 0",
            "h 1 0\n5 0\n0 -1 0\n2 -1 0",
            "p wcnf 1 2\n0 1 0\n0 -1 0")) {
      assertOptimal(attempt, parse(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "clasp", "toulbar2"})
  void aLimitLeavesTheBestCheckedModel(String name) {
    Formula formula = WeightedFormulas.pigeons(14);
    Solution solution =
        new Attempt(
                installed(name),
                Configuration.of(Map.of("variable_order", "reverse", "polarity", "flip")),
                1,
                new Limits(0.3, 2000))
            .on(formula);
    assertThat(solution.result().status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(cost(formula, solution.model().orElseThrow()::holds))
        .hasValue(solution.result().cost());
  }

  @Test
  void theBuiltInSolverHandsAHardFormulaOverToTheCoreGuidedSearch() {
    RunResult result =
        new Attempt(installed("sat4j"), Configuration.ORIGINAL, 1, AMPLE)
            .on(WeightedFormulas.pigeons(7))
            .result();
    assertThat(result.status()).isEqualTo(RunStatus.OPTIMUM);
    assertThat(result.cost()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"clasp, 2147483647, weights up to", "toulbar2, 4503599627370495, weights that sum"})
  void aSolverIsNotGivenWeightsThatItWouldGetWrong(String name, long limit, String message) {
    Attempt attempt = new Attempt(installed(name), Configuration.ORIGINAL, 1, AMPLE);
    String form = "h 1 2 0\n%d -1 0\n%d -2 0\n";
    assertOptimal(attempt, parse(form.formatted(limit, limit - 1)));
    assertThatThrownBy(() -> attempt.on(parse(form.formatted(limit + 1, limit + 1))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(message, "sat4j handles all");
  }

  @Test
  void aKnownSolverIsRefusedTheWrongKindOfFormula() {
    Outside.program("cadical");
    Outside.program("toulbar2");
    assertThatThrownBy(() -> Solver.of("cadical", FormulaKind.WCNF))
        .hasMessageContaining("does not solve weighted MaxSAT; use sat4j, clasp, toulbar2");
    assertThatThrownBy(() -> Solver.of("toulbar2", FormulaKind.CNF))
        .hasMessageContaining("does not solve plain CNF");
  }

  /** A shuffle, and each value of each choice among random values of the structural parameters. */
  private static List<Ordering> everyChoice(Random random) {
    List<Ordering> orderings = new ArrayList<>(List.of(Ordering.shuffled(random.nextInt(99))));
    for (Parameter fixed : Space.FULL.parameters(FormulaKind.WCNF)) {
      for (String choice : fixed.choices()) {
        Map<String, String> values = new HashMap<>();
        for (Parameter other : Space.STRUCTURAL.parameters(FormulaKind.WCNF)) {
          values.put(
              other.name(),
              other.isWeight()
                  ? Integer.toString(random.nextInt(5) - 2)
                  : other.choices().get(random.nextInt(other.choices().size())));
        }
        values.put(fixed.name(), choice);
        orderings.add(Ordering.of(values));
      }
    }
    return orderings;
  }

  private static void assertOptimal(Attempt attempt, Formula formula) {
    OptionalLong expected = optimum(formula);
    Solution solution = attempt.on(formula);
    RunResult result = solution.result();
    assertThat(result.status())
        .as("%s%n%s%n%s", attempt.configuration(), result, WeightedFormulas.rows(formula))
        .isEqualTo(expected.isPresent() ? RunStatus.OPTIMUM : RunStatus.UNSAT);
    assertThat(result.cost()).isEqualTo(expected.orElse(RunResult.NO_COST));
    if (expected.isPresent()) {
      assertThat(cost(formula, solution.model().orElseThrow()::holds)).isEqualTo(expected);
    }
  }

  private static Solver installed(String name) {
    if (!name.equals("sat4j")) {
      Outside.program(name);
    }
    return Solver.of(name, FormulaKind.WCNF);
  }
}

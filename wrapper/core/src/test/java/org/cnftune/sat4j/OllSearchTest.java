package org.cnftune.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.WeightedFormulas.cost;
import static org.cnftune.testing.WeightedFormulas.optimum;

import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.formula.Formula;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;

/** Small formulas never reach this search through the solver, so it is tried by itself. */
final class OllSearchTest {
  @Test
  void itFindsTheOptimumOfBruteForce() {
    Random random = new Random(1);
    for (int tried = 0; tried < 150; ) {
      Formula formula = WeightedFormulas.awkward(random, 8, 24, tried % 2 == 0 ? 30 : 80_000_000);
      OptionalLong expected = optimum(formula);
      if (expected.isPresent()
          && IntStream.range(0, formula.clauses()).noneMatch(i -> formula.weight(i) == 0)) {
        tried++;
        assertThat(cost(formula, OllSearch.optimum(formula, () -> {})::holds))
            .as("%s", WeightedFormulas.rows(formula))
            .isEqualTo(expected);
      }
    }
  }
}

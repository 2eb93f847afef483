package org.cnftune.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.Formulas.lists;
import static org.cnftune.testing.Formulas.parse;
import static org.cnftune.testing.Formulas.text;
import static org.cnftune.testing.WeightedFormulas.RECENT;
import static org.cnftune.testing.WeightedFormulas.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class MaxSatOrderingTest {
  /**
   * Variables 1 to 4 occur in 2, 2, 1 and 0 hard clauses, and in soft ones of 2/7, 10/7, 7/7 and
   * 9/7 of the largest weight.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-clause_hard -1 | 2 1,7 2 3,3 -2 -4,6 4,h 1 2,h -1 -2,h -3",
        "-clause_weight 1 | 7 2 3,6 4,3 -2 -4,2 1,h 1 2,h -1 -2,h -3",
        "-clause_hard 1 -clause_weight 2 | 7 2 3,6 4,h 1 2,h -1 -2,h -3,3 -2 -4,2 1",
        "-clause_weight 2 -clause_size 1 | 7 2 3,3 -2 -4,6 4,h 1 2,h -1 -2,2 1,h -3",
        "-sort_literals on -literal_hard -1 | h 1 2,h -1 -2,h -3,2 1,7 3 2,3 -4 -2,6 4",
        "-variable_order score -literal_weight 1 | h 4 1,h -4 -1,h -3,2 4,7 1 3,3 -1 -2,6 2",
        "-variable_order score -literal_weight 3 -literal_hard 1 | h 4 1,h -4 -1,h -2,2 4,7 1 2,3 -1 -3,6 3"
      })
  void theWeightCriteriaOrderAsTheyAreDefined(String parameters, String clauses) {
    Ordering ordering = Ordering.of(Words.pairs(Words.split(parameters)));
    assertThat(text(ordering.apply(parse(RECENT)), 1))
        .isEqualTo(clauses.replace(",", " 0\n") + " 0\n");
  }

  @ParameterizedTest
  @CsvSource({"shuffle, 1", "clause_size, 1", "clause_hard, -1", "polarity, flip"})
  void aWeightAboveTopStaysWithItsClause(String name, String value) {
    Formula formula =
        parse("p wcnf 4 4 5\n4 1 0\n5 1 2 0\n77 1 2 3 0\n9223372036854775809 1 2 3 4 0\n");
    assertThat(text(Ordering.of(Map.of(name, value)).apply(formula), 1).lines().skip(1))
        .map(line -> line.split(" ", -1))
        .map(words -> words[0] + " for " + (words.length - 2))
        .containsExactlyInAnyOrder("4 for 1", "5 for 2", "77 for 3", "9223372036854775809 for 4");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "3000, 900", "60000, 1000000000"})
  void fewOrManyDifferentWeightsAreSortedStably(int clauses, long largestWeight) {
    Formula formula = WeightedFormulas.awkward(new Random(1), 50, clauses, largestWeight);
    List<List<Long>> expected = new ArrayList<>(rows(formula));
    expected.sort(Comparator.comparingLong(row -> Math.max(0, row.get(0))));
    assertThat(rows(Ordering.of(Map.of("clause_weight", "-1")).apply(formula))).isEqualTo(expected);
  }

  @Test
  void anOrderingForCnfIgnoresWeights() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Formula weighted = WeightedFormulas.awkward(random, 12, 40, 9);
      Formula.Builder plain = new Formula.Builder().variables(weighted.variables());
      for (int clause = 0; clause < weighted.clauses(); clause++) {
        plain.clause(weighted.clause(clause));
      }
      Map<String, String> parameters = Formulas.parameters(random, Space.STRUCTURAL);
      assertThat(lists(Ordering.of(parameters).apply(weighted)))
          .as("%s", parameters)
          .isEqualTo(lists(Ordering.of(parameters).apply(plain.build())));
    }
  }

  @Test
  void onlyTheSpacesForMaxSatHaveTheWeightCriteria() {
    String[] added = {"clause_hard", "clause_weight", "literal_hard", "literal_weight"};
    assertThat(Space.FULL.pcs(FormulaKind.CNF)).doesNotContain(added);
    assertThat(Space.PAPER.pcs(FormulaKind.WCNF)).isEqualTo(Space.PAPER.pcs(FormulaKind.CNF));
    assertThat(Space.STRUCTURAL.pcs(FormulaKind.WCNF)).contains(added);
  }
}

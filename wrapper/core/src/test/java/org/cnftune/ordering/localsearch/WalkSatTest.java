package org.cnftune.ordering.localsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cnftune.formula.Formula;
import org.cnftune.internal.arrays.IntLists;
import org.cnftune.internal.arrays.VariableOccurrences;
import org.cnftune.testing.Formulas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class WalkSatTest {
  /** Other tests hold the direct flips to the release, and no test formula is large enough. */
  @ParameterizedTest
  @CsvSource({"300, 200", "3000, 5000", "10000, 40000"})
  void prefetchingChangesNoResult(int variables, int clauses) {
    Formula formula = Formulas.awkward(new Random(clauses), variables, clauses);
    IntLists lists = VariableOccurrences.of(formula, 1);
    boolean[] direct = WalkSat.bestAssignment(formula, lists, false);
    assertThat(direct).isNotEqualTo(MajorityAssignment.assign(lists, new ClauseStates(formula)));
    assertThat(WalkSat.bestAssignment(formula, lists, true)).isEqualTo(direct);
  }
}

package org.cnftune.features.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cnftune.arrays.IntLists;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.StepBudget;
import org.junit.jupiter.api.Test;

final class EdgeListsTest {
  @Test
  void givesTheDegreesAndTheStepsOfTheGeneralCount() {
    Random random = new Random(1);
    for (int variables = 5; variables < 3000; variables *= 2) {
      Cnf cnf = cnf(random, variables, 3);
      StepBudget own = new StepBudget(Long.MAX_VALUE);
      StepBudget general = new StepBudget(Long.MAX_VALUE);
      assertThat(EdgeLists.degrees(cnf, own).orElseThrow())
          .isEqualTo(
              Neighbours.ofVariables(
                  cnf.clauses(), cnf.buildOccurrences().joinedInPairs(), general));
      assertThat(spent(own)).isPositive().isEqualTo(spent(general));
    }
  }

  @Test
  void declinesLongClausesAtNoCharge() {
    StepBudget steps = new StepBudget(Long.MAX_VALUE);
    assertThat(EdgeLists.degrees(cnf(new Random(2), 100, 20), steps)).isEmpty();
    assertThat(spent(steps)).isZero();
  }

  private static Cnf cnf(Random random, int variables, int longest) {
    IntLists.Builder clauses = new IntLists.Builder();
    for (int clause = 0; clause < 3 * variables; clause++) {
      int size = random.nextInt(longest + 1);
      for (int variable : random.ints(0, variables).distinct().limit(size).toArray()) {
        clauses.add(2 * variable + random.nextInt(2));
      }
      clauses.close();
    }
    return new Cnf(variables, clauses.build());
  }

  private static double spent(StepBudget steps) {
    FeatureVector features = new FeatureVector(steps);
    features.addSteps("all");
    return features.values()[0];
  }
}

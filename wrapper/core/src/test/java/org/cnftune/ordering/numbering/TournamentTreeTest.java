package org.cnftune.ordering.numbering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TournamentTreeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 255, 256, 4100})
  void popsWhatASearchOfAllVariablesFinds(int variables) {
    Random random = new Random(variables);
    double[] priorities = random.ints(variables + 1, 0, 4).mapToDouble(n -> n / 7.0).toArray();
    TournamentTree tree = new TournamentTree(priorities);
    boolean[] popped = new boolean[variables + 1];
    for (int round = 0; round < variables; round++) {
      int best = 0;
      for (int variable = 1; variable <= variables; variable++) {
        if (!popped[variable] && (best == 0 || priorities[variable] > priorities[best])) {
          best = variable;
        }
      }
      assertThat(tree.pop()).isEqualTo(best);
      popped[best] = true;
      for (int raised : random.ints(random.nextInt(4), 1, variables + 1).toArray()) {
        int amount = 1 << random.nextInt(4);
        priorities[raised] += amount;
        tree.raise(raised, amount);
      }
    }
  }
}

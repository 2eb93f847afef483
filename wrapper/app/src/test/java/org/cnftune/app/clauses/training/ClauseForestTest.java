package org.cnftune.app.clauses.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import org.cnftune.app.clauses.traces.Point;
import org.cnftune.app.clauses.traces.Traces;
import org.cnftune.app.clauses.tracing.Lifetimes;
import org.cnftune.app.forest.BaggedTree;
import org.cnftune.app.forest.BalancedTrees;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.forest.FlatForest;
import org.cnftune.forest.Tree;
import org.cnftune.sat4j.deletion.Horizons;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.junit.jupiter.api.Test;

/** Training on samples whose truth is known. */
final class ClauseForestTest {
  private static final int IDLE = ClauseFeatures.NAMES.indexOf("idle");
  private static final int VARIABLES = ClauseFeatures.NAMES.indexOf("variables");

  @Test
  void aPlantedRuleLeadsTheRankingAndBeatsLbd() {
    Traces traces = traces((formula, values) -> values[IDLE] < 3);
    Assessment found = TrainedPolicy.train(traces, settings(10, "idle|lbd|size")).keepShort();
    assertThat(found.ranking().get(0).feature().name()).isEqualTo("idle");
    assertThat(found.forest().matrix().keepRecall()).isGreaterThan(0.8);
    assertThat(found.forest().matrix().throwRecall()).isGreaterThan(0.9);
    assertThat(found.lbdAlone().scores().auc()).isCloseTo(0.5, within(0.1));
    assertThat(found.smallTree().feature(0)).isEqualTo(IDLE);
  }

  /** A split by row would score well here: each formula has its own size, and mostly one answer. */
  @Test
  void whatOnlyTellsFormulasApartEarnsNothingOnHeldOutOnes() {
    Traces traces = traces((formula, values) -> (formula % 2 == 0) == (values[IDLE] > 0));
    TrainedPolicy trained = TrainedPolicy.train(traces, settings(2, "variables"));
    assertThat(trained.keepShort().forest().scores().auc()).isLessThan(0.7);
  }

  @Test
  void theSolversForestScoresAsTheTreesDo() {
    Traces traces = traces((formula, values) -> values[IDLE] < values[IDLE + 1]);
    Examples examples = new Examples(List.of(traces.formulas()), PredictionTask.SHORT);
    ClauseForest forest = ClauseForest.grow(examples, settings(5, "idle|uses|lbd|age"));
    FlatForest flat = new FlatForest(forest.forest());
    List<Tree> trees = forest.trees().stream().map(BaggedTree::tree).toList();
    for (double[] row : examples.table) {
      float[] values = new float[row.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) row[i];
      }
      double sum =
          trees.stream()
              .mapToDouble(tree -> tree.score(tree.walk(row, 99), BalancedTrees.ESTIMATE))
              .sum();
      assertThat((double) flat.score(values)).isCloseTo(sum / 5, within(1e-6));
    }
  }

  @Test
  void matricesAndAreasAreThoseCountedByHand() {
    ScoredRows rows = new ScoredRows(new double[] {4, 2, 3, 1}, new double[] {0, 2});
    assertThat(rows.thresholdKeeping(0.75)).isEqualTo(2);
    assertThat(rows.at(2)).isEqualTo(new Confusion(2, 3, 1, 1, 1));
    assertThat(rows.auc()).isEqualTo(6.5 / 8);
  }

  private static Settings settings(int trees, String features) {
    return new Settings(trees, 5, 0.8, 0.3, features, "", 1, 1);
  }

  /** Twenty formulas with random digits for features, apart from their number of variables. */
  private static Traces traces(BiPredicate<Integer, double[]> useful) {
    Random random = new Random(1);
    List<Traces.Sampled> formulas = new ArrayList<>();
    for (int formula = 0; formula < 20; formula++) {
      List<Point> points = new ArrayList<>();
      for (int point = 0; point < 40; point++) {
        double[] values = random.ints(ClauseFeatures.ALL.size(), 0, 10).asDoubleStream().toArray();
        values[VARIABLES] = formula;
        points.add(new Point(values, useful.test(formula, values), Optional.empty()));
      }
      PinnedInstance instance = new PinnedInstance("f" + formula, "f" + formula, "", List.of(), "");
      formulas.add(new Traces.Sampled(instance, Lifetimes.NONE, points));
    }
    return new Traces(new Horizons(10, 100), formulas, List.of());
  }
}

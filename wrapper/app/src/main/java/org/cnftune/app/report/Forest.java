package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.MutableDataset;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/**
 * Regression trees, each fitted to a random half of the configurations.
 *
 * @param explained the share of the variance explained by trees that did not see a configuration
 */
record Forest(List<Tree> trees, double explained) {
  private static final int TREES = 24;
  private static final int DEEPEST = 8;
  private static final float SMALLEST_SPLIT = 8;
  private static final float AXES_PER_SPLIT = 0.8f;

  static Forest fit(List<Trial> trials) {
    SplittableRandom random = new SplittableRandom(1);
    List<Example<Regressor>> examples = trials.stream().map(Forest::example).toList();
    List<Tree> trees = new ArrayList<>();
    double[] sums = new double[trials.size()];
    int[] votes = new int[trials.size()];
    while (trees.size() < TREES) {
      int[] seen = random.ints(trials.size(), 0, 2).toArray();
      Tree tree =
          grow(
              IntStream.range(0, seen.length)
                  .filter(i -> seen[i] == 1)
                  .mapToObj(examples::get)
                  .toList(),
              random.nextLong());
      trees.add(tree);
      for (int i = 0; i < seen.length; i++) {
        if (seen[i] == 0) {
          sums[i] += tree.predict(trials.get(i).point());
          votes[i]++;
        }
      }
    }
    return new Forest(trees, explained(trials, sums, votes));
  }

  private static double explained(List<Trial> trials, double[] sums, int[] votes) {
    double[] effects = trials.stream().mapToDouble(Trial::effect).toArray();
    double variance = StatUtils.populationVariance(effects);
    double error =
        IntStream.range(0, effects.length)
            .filter(i -> votes[i] > 0)
            .mapToDouble(i -> Math.pow(effects[i] - sums[i] / votes[i], 2))
            .average()
            .orElse(variance);
    return variance < 1e-9 ? 0 : 1 - error / variance;
  }

  private static Example<Regressor> example(Trial trial) {
    List<Double> point = trial.point();
    return new ArrayExample<>(
        new Regressor("effect", trial.effect()),
        IntStream.range(0, point.size()).mapToObj(Integer::toString).toArray(String[]::new),
        point.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Tree grow(List<Example<Regressor>> examples, long seed) {
    RegressionFactory outputs = new RegressionFactory();
    MutableDataset<Regressor> data =
        new MutableDataset<>(examples, new SimpleDataSourceProvenance("search", outputs), outputs);
    TreeModel<Regressor> model =
        new CARTJointRegressionTrainer(
                DEEPEST,
                SMALLEST_SPLIT,
                0,
                AXES_PER_SPLIT,
                false,
                new MeanSquaredError(),
                false,
                seed)
            .train(data);
    return copy(model.getRoot(), model.getFeatureIDMap());
  }

  private static Tree copy(Node<Regressor> node, ImmutableFeatureMap axes) {
    if (node instanceof SplitNode<Regressor> split) {
      return new Tree.Split(
          Integer.parseInt(axes.get(split.getFeatureID()).getName()),
          split.splitValue(),
          copy(split.getLessThanOrEqual(), axes),
          copy(split.getGreaterThan(), axes));
    }
    return new Tree.Leaf(((LeafNode<Regressor>) node).getOutput().getValues()[0]);
  }
}

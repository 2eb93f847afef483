package org.cnftune.app.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.forest.Forest;
import org.cnftune.forest.Tree;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/**
 * Shallow regression trees, each fitted to a random half of a table's rows with all its features.
 *
 * @param explained the out-of-bag R squared
 */
public record SubsampledForest(List<Tree> trees, double explained) {
  private static final int TREES = 24;
  private static final int DEEPEST = 8;
  private static final float SMALLEST_SPLIT = 8;
  private static final float FEATURES_PER_SPLIT = 0.8f;

  /** Fits one target for each row. The same input gives the same forest. */
  public static SubsampledForest fit(double[][] table, double[] targets) {
    SplittableRandom random = new SplittableRandom(1);
    List<BaggedTree> trees = new ArrayList<>();
    while (trees.size() < TREES) {
      int[] drawn = random.ints(table.length, 0, 2).toArray();
      int[] rows = IntStream.range(0, table.length).filter(row -> drawn[row] == 1).toArray();
      trees.add(BaggedTree.of(grow(table, targets, rows, random.nextLong()), rows));
    }
    return new SubsampledForest(
        trees.stream().map(BaggedTree::tree).toList(), explained(trees, table, targets));
  }

  private static double explained(List<BaggedTree> trees, double[][] table, double[] targets) {
    DoubleStream.Builder errors = DoubleStream.builder();
    for (int row = 0; row < table.length; row++) {
      List<Tree> outOfBag = BaggedTree.outOfBag(trees, row);
      if (!outOfBag.isEmpty()) {
        double predicted = Forest.scores(outOfBag, Integer.MAX_VALUE, 1, table[row]).get(0).mean();
        errors.add(Math.pow(targets[row] - predicted, 2));
      }
    }
    double variance = StatUtils.populationVariance(targets);
    return variance < 1e-9 ? 0 : 1 - errors.build().average().orElse(variance) / variance;
  }

  private static Tree grow(double[][] table, double[] targets, int[] rows, long seed) {
    String[] names = Flattening.names(table[0].length);
    List<Example<Regressor>> examples = new ArrayList<>();
    for (int row : rows) {
      examples.add(new ArrayExample<>(new Regressor("target", targets[row]), names, table[row]));
    }
    RegressionFactory outputs = new RegressionFactory();
    MutableDataset<Regressor> data =
        new MutableDataset<>(examples, new SimpleDataSourceProvenance("rows", outputs), outputs);
    TreeModel<Regressor> model =
        new CARTJointRegressionTrainer(
                DEEPEST,
                SMALLEST_SPLIT,
                0,
                FEATURES_PER_SPLIT,
                false,
                new MeanSquaredError(),
                false,
                seed)
            .train(data);
    return new Flattening(
            model,
            Flattening.Columns.UNCHANGED,
            table,
            (node, reaching) -> prediction(node, targets, reaching))
        .tree(rows);
  }

  /** Tribuo keeps predictions only at the leaves. */
  private static double[] prediction(Node<?> node, double[] targets, int[] rows) {
    return node instanceof LeafNode<?> leaf
        ? ((Regressor) leaf.getOutput()).getValues()
        : new double[] {IntStream.of(rows).mapToDouble(row -> targets[row]).average().orElse(0)};
  }
}

package org.cnftune.app.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.forest.Tree;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.dataset.DatasetView.DatasetViewProvenance;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.rtree.CARTJointRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/** Grows Tribuo's random forests on one table of features, a few trees per view of {@link Bins}. */
public final class RandomForests {
  private static final int TREES_PER_VIEW = 2;
  private static final int FEWEST_FEATURES_PER_VIEW = 12;
  private static final int CUTS_PER_FEATURE = 12;
  private static final int MOST_INSTANCES_PER_VIEW = 1000;
  private static final float FEATURES_PER_SPLIT = 0.5f;

  /** Breiman's sizes below which a node is not split. */
  private static final int SMALLEST_CLASSIFIED = 2;

  private static final int SMALLEST_REGRESSED = 5;

  static {
    TribuoLog.silence();
  }

  private final double[][] table;
  private final Bins.Source views;

  public RandomForests(double[][] table) {
    this.table = table;
    views = new Bins.Source(table);
  }

  /** Whether any feature differs between instances; no tree can be grown otherwise. */
  public boolean canSplit() {
    return views.varying() > 0;
  }

  /** Trees that vote 1 for good and 0 for bad. */
  public List<BaggedTree> classifier(boolean[] good, int size, int depth, Random random) {
    List<Label> labels =
        IntStream.range(0, good.length).mapToObj(i -> new Label(good[i] ? "good" : "bad")).toList();
    if (IntStream.range(0, good.length).allMatch(row -> good[row] == good[0])) {
      return Collections.nCopies(size, new BaggedTree(Tree.leaf(good[0] ? 1 : 0), new BitSet()));
    }
    var tree =
        new CARTClassificationTrainer(
            depth, SMALLEST_CLASSIFIED, 0, FEATURES_PER_SPLIT, new GiniIndex(), random.nextLong());
    var forest =
        new RandomForestTrainer<>(tree, new VotingCombiner(), TREES_PER_VIEW, random.nextLong());
    return grow(forest, new LabelFactory(), labels, rows -> vote(good, rows), size, random);
  }

  /** Trees that split to predict all of an instance's targets, and give its mean scores. */
  public List<BaggedTree> regressor(
      double[][] targets, double[][] scores, int size, Random random) {
    String[] names = Flattening.names(targets[0].length);
    List<Regressor> outputs = Arrays.stream(targets).map(row -> new Regressor(names, row)).toList();
    var tree =
        new CARTJointRegressionTrainer(
            Integer.MAX_VALUE,
            SMALLEST_REGRESSED,
            0,
            FEATURES_PER_SPLIT,
            new MeanSquaredError(),
            /* normalize= */ false,
            random.nextLong());
    var forest =
        new RandomForestTrainer<>(tree, new AveragingCombiner(), TREES_PER_VIEW, random.nextLong());
    return grow(forest, new RegressionFactory(), outputs, rows -> mean(scores, rows), size, random);
  }

  private <T extends Output<T>> List<BaggedTree> grow(
      RandomForestTrainer<T> trainer,
      OutputFactory<T> kind,
      List<T> outputs,
      Function<int[], double[]> scores,
      int size,
      Random random) {
    // Half of these at each split is the usual square root.
    int width = Math.max(FEWEST_FEATURES_PER_VIEW, (int) (2 * Math.sqrt(views.varying())));
    List<BaggedTree> trees = new ArrayList<>();
    while (trees.size() < size) {
      Bins bins = views.draw(width, CUTS_PER_FEATURE, random);
      String[] names = Flattening.names(bins.size());
      List<Integer> rows = someRows(random);
      var data = new MutableDataset<>(new SimpleDataSourceProvenance("instances", kind), kind);
      for (int row : rows) {
        data.add(new ArrayExample<>(outputs.get(row), names, bins.of(table[row])));
      }
      for (var tree : trainer.train(data).getModels()) {
        var bootstrap = (DatasetViewProvenance) tree.getProvenance().getDatasetProvenance();
        int[] sample = IntStream.of(bootstrap.generateBootstrap()).map(rows::get).toArray();
        Flattening flat =
            new Flattening(
                (TreeModel<?>) tree, bins, table, (node, reaching) -> scores.apply(reaching));
        trees.add(BaggedTree.of(flat.tree(sample), sample));
      }
    }
    return trees;
  }

  private List<Integer> someRows(Random random) {
    List<Integer> rows =
        IntStream.range(0, table.length).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(rows, random);
    return rows.subList(0, Math.min(table.length, MOST_INSTANCES_PER_VIEW));
  }

  private static double[] vote(boolean[] good, int[] rows) {
    int lead = 0;
    for (int row : rows) {
      lead += good[row] ? 1 : -1;
    }
    return new double[] {lead > 0 ? 1 : 0};
  }

  /** Rounded to floats, so that a stored tree scores exactly as it did in training. */
  private static double[] mean(double[][] scores, int[] rows) {
    double[] means = new double[scores[0].length];
    for (int output = 0; output < means.length; output++) {
      double sum = 0;
      for (int row : rows) {
        sum += scores[row][output];
      }
      means[output] = (float) (sum / rows.length);
    }
    return means;
  }
}

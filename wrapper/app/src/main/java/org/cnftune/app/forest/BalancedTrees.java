package org.cnftune.app.forest;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.forest.Tree;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * Grows classification trees on a table of many rows, of which one class may be rare. Each tree is
 * grown on as many rows of one class as of the other.
 */
public final class BalancedTrees {
  /** A node's score that is the share of positive rows among those that reached it. */
  public static final int POSITIVE_SHARE = 0;

  /** A node's score that is the share of the tree's rows that reached it. */
  public static final int WEIGHT = 1;

  /**
   * A node's score that is that share with one more row of each class, as in Laplace's rule. So
   * pure leaves do not tie at 0, where no threshold could tell them apart.
   */
  public static final int ESTIMATE = 2;

  private static final int MOST_ROWS_PER_CLASS = 4000;

  /** A tree that draws each rare row more often than this learns those rows by heart. */
  private static final int DRAWS_PER_RARE_ROW = 3;

  private static final int BINS = 32;
  private static final int SMALLEST_SPLIT = 40;

  static {
    TribuoLog.silence();
  }

  private final double[][] table;
  private final boolean[] positive;
  private final int[] features;

  /** Trees may test only the given columns. */
  public BalancedTrees(double[][] table, boolean[] positive, int[] features) {
    this.table = table;
    this.positive = positive;
    this.features = features;
  }

  /**
   * A tree of a random forest: it sees a third of the features, and half of those at each split.
   */
  public Tree randomised(int[] rows, int depth, Random random) {
    List<Integer> shuffled = new ArrayList<>(Ints.asList(features));
    Collections.shuffle(shuffled, random);
    int[] view = Ints.toArray(shuffled.subList(0, (features.length + 2) / 3));
    return grow(rows, view, view.length > 1 ? 0.5f : 1, depth, random);
  }

  /** The tree that takes the best of all features at each split. */
  public Tree greedy(int[] rows, int depth, Random random) {
    return grow(rows, features, 1, depth, random);
  }

  /** How much the splits on each column lower a tree's Gini impurity, as shares of their sum. */
  public static double[] importances(Tree tree, int columns) {
    double[] decreases = new double[columns];
    addDecreases(tree, 0, decreases);
    double sum = Math.max(Double.MIN_NORMAL, Arrays.stream(decreases).sum());
    return Arrays.stream(decreases).map(decrease -> decrease / sum).toArray();
  }

  private static void addDecreases(Tree tree, int node, double[] decreases) {
    if (tree.feature(node) != Tree.LEAF) {
      int upper = tree.upperChild(node);
      decreases[tree.feature(node)] +=
          Math.max(0, impurity(tree, node) - impurity(tree, node + 1) - impurity(tree, upper));
      addDecreases(tree, node + 1, decreases);
      addDecreases(tree, upper, decreases);
    }
  }

  private static double impurity(Tree tree, int node) {
    double share = tree.score(node, POSITIVE_SHARE);
    return tree.score(node, WEIGHT) * share * (1 - share);
  }

  /** The rows hold both classes. */
  private Tree grow(int[] rows, int[] view, float featuresPerSplit, int depth, Random random) {
    int positives = (int) IntStream.of(rows).filter(row -> positive[row]).count();
    int rare = Math.min(positives, rows.length - positives);
    int perClass = Math.min(MOST_ROWS_PER_CLASS, DRAWS_PER_RARE_ROW * rare);
    int[] sample =
        Ints.concat(draw(rows, true, perClass, random), draw(rows, false, perClass, random));
    Bins bins = Bins.atQuantiles(table, sample, view, BINS);
    String[] names = Flattening.names(view.length);
    LabelFactory labels = new LabelFactory();
    var data = new MutableDataset<>(new SimpleDataSourceProvenance("rows", labels), labels);
    for (int row : sample) {
      Label label = new Label(Boolean.toString(positive[row]));
      data.add(new ArrayExample<>(label, names, bins.of(table[row])));
    }
    var trainer =
        new CARTClassificationTrainer(
            depth, SMALLEST_SPLIT, 0, featuresPerSplit, new GiniIndex(), random.nextLong());
    return new Flattening(
            trainer.train(data), bins, table, (node, reaching) -> scores(reaching, sample.length))
        .tree(sample);
  }

  private int[] draw(int[] rows, boolean wanted, int count, Random random) {
    int[] members = IntStream.of(rows).filter(row -> positive[row] == wanted).toArray();
    return random.ints(count, 0, members.length).map(i -> members[i]).toArray();
  }

  private double[] scores(int[] reaching, int all) {
    double positives = (double) IntStream.of(reaching).filter(row -> positive[row]).count();
    return new double[] {
      positives / Math.max(1, reaching.length),
      reaching.length / (double) all,
      (positives + 1) / (reaching.length + 2)
    };
  }
}

package org.cnftune.app.selection;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;

/** A tree and the training instances that it saw. It can be tested on the others. */
record BaggedTree(Tree tree, BitSet bag) {
  /** Flattens one of Tribuo's trees, giving each node the scores of the instances that reach it. */
  static BaggedTree of(
      TreeModel<?> model,
      int[] sample,
      Bins bins,
      double[][] table,
      Function<int[], float[]> scores) {
    Flattening flat = new Flattening(model, bins, table, scores);
    flat.add(model.getRoot(), sample);
    BitSet bag = new BitSet();
    Arrays.stream(sample).forEach(bag::set);
    return new BaggedTree(flat.tree(), bag);
  }

  /** Those of the trees that did not see an instance. */
  static List<Tree> unaware(List<BaggedTree> trees, int instance) {
    return trees.stream().filter(tree -> !tree.bag.get(instance)).map(BaggedTree::tree).toList();
  }

  private static final class Flattening {
    private final TreeModel<?> model;
    private final Bins bins;
    private final double[][] table;
    private final Function<int[], float[]> scoresOf;
    private final List<Integer> features = new ArrayList<>();
    private final List<Double> thresholds = new ArrayList<>();
    private final List<Integer> upperChildren = new ArrayList<>();
    private final List<float[]> scores = new ArrayList<>();

    Flattening(TreeModel<?> model, Bins bins, double[][] table, Function<int[], float[]> scoresOf) {
      this.model = model;
      this.bins = bins;
      this.table = table;
      this.scoresOf = scoresOf;
    }

    void add(Node<?> node, int[] rows) {
      int index = features.size();
      scores.add(scoresOf.apply(rows));
      upperChildren.add(0);
      if (!(node instanceof SplitNode<?> split)) {
        features.add(Tree.LEAF);
        thresholds.add(0.0);
        return;
      }
      int column = Integer.parseInt(model.getFeatureIDMap().get(split.getFeatureID()).getName());
      int feature = bins.feature(column);
      double threshold = bins.threshold(column, split.splitValue());
      features.add(feature);
      thresholds.add(threshold);
      add(split.getLessThanOrEqual(), side(rows, feature, threshold, false));
      upperChildren.set(index, features.size());
      add(split.getGreaterThan(), side(rows, feature, threshold, true));
    }

    private int[] side(int[] rows, int feature, double threshold, boolean upper) {
      return IntStream.of(rows).filter(row -> (table[row][feature] > threshold) == upper).toArray();
    }

    Tree tree() {
      return new Tree(
          Ints.toArray(features),
          Doubles.toArray(thresholds),
          Ints.toArray(upperChildren),
          Floats.concat(scores.toArray(float[][]::new)));
    }
  }
}

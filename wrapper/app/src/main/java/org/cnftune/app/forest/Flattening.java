package org.cnftune.app.forest;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cnftune.forest.Tree;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;

/** Converts one of Tribuo's trees to a {@link Tree}. */
final class Flattening {
  /** How the columns that Tribuo saw relate to the table's features. By default they are those. */
  interface Columns {
    Columns UNCHANGED = new Columns() {};

    default int feature(int column) {
      return column;
    }

    /** The feature value that divides instances as this split of a column does. */
    default double threshold(int column, double split) {
      return split;
    }
  }

  private final TreeModel<?> model;
  private final Columns columns;
  private final double[][] table;
  private final BiFunction<Node<?>, int[], double[]> scoresOf;
  private final List<Integer> features = new ArrayList<>();
  private final List<Double> thresholds = new ArrayList<>();
  private final List<Integer> upperChildren = new ArrayList<>();
  private final List<double[]> scores = new ArrayList<>();

  /** {@code scoresOf} gives a node's scores from the node and the rows that reach it. */
  Flattening(
      TreeModel<?> model,
      Columns columns,
      double[][] table,
      BiFunction<Node<?>, int[], double[]> scoresOf) {
    this.model = model;
    this.columns = columns;
    this.table = table;
    this.scoresOf = scoresOf;
  }

  /** The names to give Tribuo's columns, from which {@link #tree} reads their numbers. */
  static String[] names(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toArray(String[]::new);
  }

  /** The tree that was grown on these rows of the table. Call it once. */
  Tree tree(int[] rows) {
    add(model.getRoot(), rows);
    return new Tree(
        Ints.toArray(features),
        Doubles.toArray(thresholds),
        Ints.toArray(upperChildren),
        Doubles.concat(scores.toArray(double[][]::new)));
  }

  private void add(Node<?> node, int[] rows) {
    int index = features.size();
    scores.add(scoresOf.apply(node, rows));
    upperChildren.add(0);
    if (!(node instanceof SplitNode<?> split)) {
      features.add(Tree.LEAF);
      thresholds.add(0.0);
      return;
    }
    int column = Integer.parseInt(model.getFeatureIDMap().get(split.getFeatureID()).getName());
    int feature = columns.feature(column);
    double threshold = columns.threshold(column, split.splitValue());
    features.add(feature);
    thresholds.add(threshold);
    add(split.getLessThanOrEqual(), side(rows, feature, threshold, false));
    upperChildren.set(index, features.size());
    add(split.getGreaterThan(), side(rows, feature, threshold, true));
  }

  private int[] side(int[] rows, int feature, double threshold, boolean upper) {
    return IntStream.of(rows).filter(row -> (table[row][feature] > threshold) == upper).toArray();
  }
}

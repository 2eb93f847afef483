package org.cnftune.forest;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/**
 * A decision tree as flat arrays. Nodes are in preorder, so a node's lower child follows it. Every
 * node holds scores, so a walk may stop at any depth.
 */
public final class Tree {
  /** The feature of a node that has no children. */
  public static final int LEAF = -1;

  private final int[] features;
  private final double[] thresholds;
  private final int[] upperChildren;
  private final double[] scores;

  /** Each array has an entry per node, except that {@code scores} may have several. */
  public Tree(int[] features, double[] thresholds, int[] upperChildren, double[] scores) {
    this.features = features;
    this.thresholds = thresholds;
    this.upperChildren = upperChildren;
    this.scores = scores;
  }

  /** The tree that gives every instance one score. */
  public static Tree leaf(double score) {
    return new Tree(new int[] {LEAF}, new double[1], new int[1], new double[] {score});
  }

  /** The number of scores at each node. */
  public int width() {
    return scores.length / features.length;
  }

  /** The node that an instance reaches. A missing value counts as lower than any other. */
  public int walk(double[] values, int depth) {
    int node = 0;
    for (int level = 0; level < depth && features[node] != LEAF; level++) {
      node = values[features[node]] > thresholds[node] ? upperChildren[node] : node + 1;
    }
    return node;
  }

  public double score(int node, int output) {
    return scores[node * width() + output];
  }

  /** The feature that a node tests, or {@link #LEAF}. */
  public int feature(int node) {
    return features[node];
  }

  /** Values above this go to the node's upper child. */
  public double threshold(int node) {
    return thresholds[node];
  }

  public int upperChild(int node) {
    return upperChildren[node];
  }

  int bytes() {
    return 8 + 16 * features.length + 4 * scores.length;
  }

  /** Scores are stored as floats. */
  void write(ByteBuffer out) {
    out.putInt(features.length).putInt(width());
    for (int node = 0; node < features.length; node++) {
      out.putInt(features[node]).putDouble(thresholds[node]).putInt(upperChildren[node]);
    }
    for (double score : scores) {
      out.putFloat((float) score);
    }
  }

  /** Reads what {@link #write} wrote, and refuses a tree that could not be walked. */
  public static Tree read(ByteBuffer in, IntUnaryOperator column) {
    int nodes = in.getInt();
    int width = in.getInt();
    Forest.require(nodes > 0 && width > 0 && 4L + width <= in.remaining() / 4 / nodes);
    int[] features = new int[nodes];
    double[] thresholds = new double[nodes];
    int[] upper = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      int feature = in.getInt();
      features[node] = feature == LEAF ? LEAF : column.applyAsInt(feature);
      thresholds[node] = in.getDouble();
      upper[node] = in.getInt();

      Forest.require(feature == LEAF || (upper[node] > node && upper[node] < nodes));
    }
    double[] scores = new double[nodes * width];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = in.getFloat();
    }
    return new Tree(features, thresholds, upper, scores);
  }

  /**
   * Reads a tree of a policy of format 1: complete, with the children of node n at 2n and 2n + 1.
   */
  static Tree readComplete(ByteBuffer in, int depth, IntUnaryOperator column) {
    int nodes = (2 << depth) - 1;
    Tree tree = new Tree(new int[nodes], new double[nodes], new int[nodes], new double[nodes]);
    int[] places = new int[nodes + 1];
    in.position(in.position() + Short.BYTES + Float.BYTES);
    for (int n = 1; n <= nodes; n++) {
      int at = places[n];
      int feature = column.applyAsInt(in.getShort());
      tree.thresholds[at] = tree.scores[at] = in.getFloat();
      tree.features[at] = n < 1 << depth ? feature : LEAF;
      if (n < 1 << depth) {
        places[2 * n] = at + 1;
        places[2 * n + 1] = tree.upperChildren[at] = at + (1 << depth) / Integer.highestOneBit(n);
      }
    }
    return tree;
  }
}

package org.cnftune.app.selection;

import java.nio.ByteBuffer;

/**
 * A decision tree as flat arrays, which load far sooner than Tribuo does. Nodes are in preorder, so
 * a node's lower child follows it. Every node holds scores, so a walk may stop at any depth.
 */
final class Tree {
  /** The feature of a node that has no children. */
  static final int LEAF = -1;

  private final int[] features;
  private final double[] thresholds;
  private final int[] upperChildren;
  private final float[] scores;

  Tree(int[] features, double[] thresholds, int[] upperChildren, float[] scores) {
    this.features = features;
    this.thresholds = thresholds;
    this.upperChildren = upperChildren;
    this.scores = scores;
  }

  /** The tree that gives every instance one score. */
  static Tree leaf(float score) {
    return new Tree(new int[] {LEAF}, new double[1], new int[1], new float[] {score});
  }

  /** The number of scores at each node. */
  int width() {
    return scores.length / features.length;
  }

  /** The node that an instance reaches. A missing value counts as lower than any other. */
  int walk(double[] values, int depth) {
    int node = 0;
    for (int level = 0; level < depth && features[node] != LEAF; level++) {
      node = values[features[node]] > thresholds[node] ? upperChildren[node] : node + 1;
    }
    return node;
  }

  double score(int node, int output) {
    return scores[node * width() + output];
  }

  int bytes() {
    return 8 + 16 * features.length + 4 * scores.length;
  }

  void write(ByteBuffer out) {
    out.putInt(features.length).putInt(width());
    for (int node = 0; node < features.length; node++) {
      out.putInt(features[node]).putDouble(thresholds[node]).putInt(upperChildren[node]);
    }
    for (float score : scores) {
      out.putFloat(score);
    }
  }

  /** Reads what {@link #write} wrote, and refuses a tree that could not be walked. */
  static Tree read(ByteBuffer in, int featureCount) {
    int nodes = in.getInt();
    int width = in.getInt();
    Model.require(nodes > 0 && width > 0 && 4L + width <= in.remaining() / 4 / nodes);
    int[] features = new int[nodes];
    double[] thresholds = new double[nodes];
    int[] upper = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      int feature = in.getInt();
      features[node] = feature;
      thresholds[node] = in.getDouble();
      upper[node] = in.getInt();
      boolean split = feature >= 0 && feature < featureCount;
      Model.require(feature == LEAF || (split && upper[node] > node && upper[node] < nodes));
    }
    float[] scores = new float[nodes * width];
    in.asFloatBuffer().get(scores);
    in.position(in.position() + 4 * scores.length);
    return new Tree(features, thresholds, upper, scores);
  }
}

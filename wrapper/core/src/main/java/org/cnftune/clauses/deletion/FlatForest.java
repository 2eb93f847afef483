package org.cnftune.clauses.deletion;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Complete binary trees of one depth, in flat arrays. Node n of a tree has the children 2n and 2n +
 * 1, so a walk takes no branch that the processor could mispredict.
 */
public final class FlatForest {
  /** A tree takes 6 bytes for each of its 2^(depth + 1) nodes. */
  public static final int DEEPEST = 12;

  public static final int MOST_TREES = 1000;

  private final int trees;
  private final int depth;
  private final short[] features;

  /** A threshold at each inner node, and a score at each leaf. */
  private final float[] numbers;

  /** Trees that give every clause the score 0, until they are filled in. */
  public FlatForest(int trees, int depth) {
    if (trees < 1 || trees > MOST_TREES || depth < 1 || depth > DEEPEST) {
      throw new IllegalArgumentException(trees + " trees of depth " + depth);
    }
    this.trees = trees;
    this.depth = depth;
    features = new short[trees << (depth + 1)];
    numbers = new float[features.length];
  }

  public int trees() {
    return trees;
  }

  public int depth() {
    return depth;
  }

  /** Sends values above the threshold to node 2n + 1. The root is node 1. */
  public void split(int tree, int node, int feature, float threshold) {
    features[offset(tree) + node] = (short) feature;
    // Adding 0 turns -0 into 0, whose sign the walk relies on.
    numbers[offset(tree) + node] = threshold + 0f;
  }

  /** Gives a score to all that reaches a node. */
  public void leaf(int tree, int node, float score) {
    int below = depth - (31 - Integer.numberOfLeadingZeros(node));
    Arrays.fill(
        numbers, offset(tree) + (node << below), offset(tree) + ((node + 1) << below), score);
  }

  /** The mean of the trees' scores for finite values. Four walks at a time overlap their loads. */
  public float score(float[] values) {
    float sum = 0;
    int tree = 0;
    for (; tree + 4 <= trees; tree += 4) {
      int first = offset(tree);
      int second = offset(tree + 1);
      int third = offset(tree + 2);
      int fourth = offset(tree + 3);
      int a = 1;
      int b = 1;
      int c = 1;
      int d = 1;
      for (int level = 0; level < depth; level++) {
        a = child(first, a, values);
        b = child(second, b, values);
        c = child(third, c, values);
        d = child(fourth, d, values);
      }
      sum += numbers[first + a] + numbers[second + b] + numbers[third + c] + numbers[fourth + d];
    }
    for (; tree < trees; tree++) {
      int node = 1;
      for (int level = 0; level < depth; level++) {
        node = child(offset(tree), node, values);
      }
      sum += numbers[offset(tree) + node];
    }
    return sum / trees;
  }

  int bytes() {
    return 8 + 6 * features.length;
  }

  void write(ByteBuffer out) {
    out.putInt(trees).putInt(depth);
    for (int i = 0; i < features.length; i++) {
      out.putShort(features[i]).putFloat(numbers[i]);
    }
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @param column where the feature with a stored number is in a clause's array
   * @throws IllegalArgumentException or {@link BufferUnderflowException} if it is no forest
   */
  static FlatForest read(ByteBuffer in, IntUnaryOperator column) {
    FlatForest forest = new FlatForest(in.getInt(), in.getInt());
    for (int i = 0; i < forest.features.length; i++) {
      forest.features[i] = (short) column.applyAsInt(in.getShort());
      forest.numbers[i] = in.getFloat();
    }
    return forest;
  }

  private int offset(int tree) {
    return tree << (depth + 1);
  }

  /** The difference is negative just if the value is above the threshold. */
  private int child(int offset, int node, float[] values) {
    float difference = numbers[offset + node] - values[features[offset + node]];
    return 2 * node + (Float.floatToRawIntBits(difference) >>> 31);
  }
}

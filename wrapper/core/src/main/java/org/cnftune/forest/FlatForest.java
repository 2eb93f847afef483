package org.cnftune.forest;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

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

  /** The same trees, each giving the last of its scores. */
  public FlatForest(Forest forest) {
    trees = forest.trees().size();
    depth = forest.depth();
    Forest.require(trees <= MOST_TREES && depth <= DEEPEST);
    features = new short[trees << (depth + 1)];
    numbers = new float[features.length];
    for (int tree = 0; tree < trees; tree++) {
      copy(forest.trees().get(tree), 0, offset(tree), 1);
    }
  }

  private void copy(Tree tree, int node, int offset, int place) {
    if (tree.feature(node) == Tree.LEAF || place >= 1 << depth) {
      int width = (1 << depth) / Integer.highestOneBit(place);
      Arrays.fill(
          numbers,
          offset + place * width,
          offset + (place + 1) * width,
          (float) tree.score(node, tree.width() - 1));
    } else {
      features[offset + place] = (short) tree.feature(node);
      // Adding 0 turns -0 into 0, whose sign the walk relies on.
      numbers[offset + place] = (float) tree.threshold(node) + 0f;
      copy(tree, node + 1, offset, 2 * place);
      copy(tree, tree.upperChild(node), offset, 2 * place + 1);
    }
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

  /** A checksum of what some forests compute. Experiments store it, so it must stay the same. */
  public static long checksum(List<FlatForest> forests) {
    ByteBuffer out =
        ByteBuffer.allocate(forests.stream().mapToInt(each -> 8 + 6 * each.features.length).sum());
    for (FlatForest forest : forests) {
      out.putInt(forest.trees).putInt(forest.depth);
      for (int i = 0; i < forest.features.length; i++) {
        out.putShort(forest.features[i]).putFloat(forest.numbers[i]);
      }
    }
    return ForestFile.checksum(out.array());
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

package org.cnftune.forest;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Trees, walked down to a given depth, that each give an instance one score or several. */
public record Forest(List<Tree> trees, int depth) {
  /** The mean of the trees' scores, and the variance of that mean. */
  public record Score(double mean, double variance) {}

  public int width() {
    return trees.get(0).width();
  }

  /** Some trees' {@code width} scores for an instance; 0 if there are no trees. */
  public static List<Score> scores(List<Tree> trees, int depth, int width, double[] features) {
    double[] sums = new double[width];
    double[] squares = new double[width];
    for (Tree tree : trees) {
      int node = tree.walk(features, depth);
      for (int output = 0; output < width; output++) {
        double score = tree.score(node, output);
        sums[output] += score;
        squares[output] += score * score;
      }
    }
    double count = Math.max(1, trees.size());
    List<Score> scores = new ArrayList<>();
    for (int output = 0; output < width; output++) {
      double mean = sums[output] / count;
      double spread = Math.max(0, squares[output] / count - mean * mean);
      scores.add(new Score(mean, spread / Math.max(1, count - 1)));
    }
    return scores;
  }

  public List<Score> scores(double[] features) {
    return scores(trees, depth, width(), features);
  }

  public int bytes() {
    return 8 + trees.stream().mapToInt(Tree::bytes).sum();
  }

  public void write(ByteBuffer out) {
    out.putInt(trees.size()).putInt(depth);
    trees.forEach(tree -> tree.write(out));
  }

  /**
   * Reads what {@link #write} wrote. {@code column} tells where the feature with a stored number
   * is.
   */
  public static Forest read(ByteBuffer in, IntUnaryOperator column) {
    return read(in, (int depth) -> Tree.read(in, column), Integer.MAX_VALUE);
  }

  /** As {@link #read}, for a policy of format 1. */
  public static Forest readComplete(ByteBuffer in, IntUnaryOperator column) {
    return read(in, depth -> Tree.readComplete(in, depth, column), FlatForest.DEEPEST);
  }

  private static Forest read(ByteBuffer in, IntFunction<Tree> next, int deepest) {
    int size = in.getInt();
    int depth = in.getInt();
    require(size > 0 && depth > 0 && depth <= deepest);
    List<Tree> trees = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      trees.add(next.apply(depth));
      require(trees.get(i).width() == trees.get(0).width());
    }
    return new Forest(trees, depth);
  }

  /** Refuses stored forests with an {@link IllegalArgumentException} unless a condition holds. */
  public static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("the forests do not fit the candidates and features");
    }
  }
}

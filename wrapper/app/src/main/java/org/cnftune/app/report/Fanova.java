package org.cnftune.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cnftune.forest.Tree;

/**
 * The functional ANOVA of one tree, computed exactly from its leaves as in Hutter, Hoos and
 * Leyton-Brown's fANOVA. Effects are shares of the tree's variance over the unit cube.
 */
final class Fanova {
  private final List<Box> leaves = new ArrayList<>();
  private final double[][] cuts;
  private final double mean;
  private final double variance;
  private final double[] mainEffects;

  /** The part of the cube in which the tree predicts one value. */
  private static final class Box {
    final double[] low;
    final double[] high;
    final double value;
    final double volume;

    Box(double[] low, double[] high, double value) {
      this.low = low;
      this.high = high;
      this.value = value;
      volume = IntStream.range(0, low.length).mapToDouble(this::side).reduce(1, (a, b) -> a * b);
    }

    double side(int axis) {
      return Math.max(0, high[axis] - low[axis]);
    }
  }

  Fanova(Tree tree, int axes) {
    // One more axis, which no tree cuts, lets a main effect be computed as that of a pair.
    collect(
        tree, 0, new double[axes + 1], DoubleStream.generate(() -> 1).limit(axes + 1L).toArray());
    leaves.removeIf(box -> box.volume == 0);
    cuts = IntStream.rangeClosed(0, axes).mapToObj(this::cutsAlong).toArray(double[][]::new);
    mean = leaves.stream().mapToDouble(box -> box.volume * box.value).sum();
    variance = leaves.stream().mapToDouble(box -> box.volume * Math.pow(box.value - mean, 2)).sum();
    mainEffects = IntStream.range(0, axes).mapToDouble(axis -> jointEffect(axis, axes)).toArray();
  }

  double mainEffect(int axis) {
    return mainEffects[axis];
  }

  /** What two parameters explain together beyond their main effects. */
  double interaction(int first, int second) {
    if (cuts[first].length == 2 || cuts[second].length == 2) {
      return 0;
    }
    return Math.max(0, jointEffect(first, second) - mainEffects[first] - mainEffects[second]);
  }

  private double jointEffect(int first, int second) {
    double[][] marginal = marginal(first, second);
    double sum = 0;
    for (int i = 0; i < marginal.length; i++) {
      for (int j = 0; j < marginal[i].length; j++) {
        sum += width(first, i) * width(second, j) * marginal[i][j] * marginal[i][j];
      }
    }
    return variance < 1e-12 ? 0 : sum / variance;
  }

  /** The centred prediction averaged over all other axes, in each cell between the cuts. */
  private double[][] marginal(int first, int second) {
    double[][] marginal = new double[cuts[first].length - 1][cuts[second].length - 1];
    for (Box box : leaves) {
      double part = (box.value - mean) * box.volume / (box.side(first) * box.side(second));
      int from = Arrays.binarySearch(cuts[second], box.low[second]);
      int to = Arrays.binarySearch(cuts[second], box.high[second]);
      int row = Arrays.binarySearch(cuts[first], box.low[first]);
      for (; cuts[first][row] < box.high[first]; row++) {
        for (int column = from; column < to; column++) {
          marginal[row][column] += part;
        }
      }
    }
    return marginal;
  }

  private double width(int axis, int cell) {
    return cuts[axis][cell + 1] - cuts[axis][cell];
  }

  private double[] cutsAlong(int axis) {
    return leaves.stream()
        .flatMapToDouble(box -> DoubleStream.of(box.low[axis], box.high[axis]))
        .distinct()
        .sorted()
        .toArray();
  }

  private void collect(Tree tree, int node, double[] low, double[] high) {
    int axis = tree.feature(node);
    if (axis == Tree.LEAF) {
      leaves.add(new Box(low, high, tree.score(node, 0)));
    } else {
      collect(tree, node + 1, low, with(high, axis, tree.threshold(node)));
      collect(tree, tree.upperChild(node), with(low, axis, tree.threshold(node)), high);
    }
  }

  private static double[] with(double[] corner, int axis, double value) {
    double[] moved = corner.clone();
    moved[axis] = value;
    return moved;
  }
}

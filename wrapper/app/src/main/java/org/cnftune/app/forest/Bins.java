package org.cnftune.app.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random coarse view of the features: some of them, each cut at a few random ranks. Tribuo's time
 * grows with the number of features and of their distinct values, so each batch of trees gets a
 * view of its own, and the forest as a whole still sees everything.
 */
final class Bins implements Flattening.Columns {
  private final int[] features;
  private final double[][] cuts;

  private Bins(int[] features, double[][] cuts) {
    this.features = features;
    this.cuts = cuts;
  }

  /** Draws random bins for one table of features. */
  static final class Source {
    private final double[][] boundaries;
    private final List<Integer> varying;

    Source(double[][] table) {
      int width = table.length == 0 ? 0 : table[0].length;
      boundaries =
          IntStream.range(0, width).mapToObj(f -> boundaries(table, f)).toArray(double[][]::new);
      varying = IntStream.range(0, width).filter(f -> boundaries[f].length > 0).boxed().toList();
    }

    /** How many features differ between instances. */
    int varying() {
      return varying.size();
    }

    Bins draw(int featureCount, int cutCount, Random random) {
      List<Integer> shuffled = new ArrayList<>(varying);
      Collections.shuffle(shuffled, random);
      int[] features = shuffled.stream().limit(featureCount).mapToInt(f -> f).toArray();
      double[][] cuts = new double[features.length][];
      for (int i = 0; i < features.length; i++) {
        cuts[i] = spread(boundaries[features[i]], cutCount, random);
      }
      return new Bins(features, cuts);
    }

    /** One random boundary from each of {@code count} equal stretches. */
    private static double[] spread(double[] all, int count, Random random) {
      if (all.length <= count) {
        return all;
      }
      return IntStream.range(0, count)
          .mapToDouble(
              i -> all[random.nextInt(all.length * i / count, all.length * (i + 1) / count)])
          .toArray();
    }

    /** The points between a feature's distinct values, with missing ones below all others. */
    private static double[] boundaries(double[][] table, int feature) {
      double[] values =
          Arrays.stream(table)
              .mapToDouble(row -> Double.isNaN(row[feature]) ? -Double.MAX_VALUE : row[feature])
              .sorted()
              .toArray();
      return IntStream.range(1, values.length)
          .filter(i -> values[i - 1] < values[i])
          .mapToDouble(i -> Math.min(values[i - 1] / 2 + values[i] / 2, Math.nextDown(values[i])))
          .toArray();
    }
  }

  /** Cuts some features where they divide these rows into parts of about equal size. */
  static Bins atQuantiles(double[][] table, int[] rows, int[] features, int parts) {
    double[][] cuts = new double[features.length][];
    for (int i = 0; i < features.length; i++) {
      int feature = features[i];
      double[] values = IntStream.of(rows).mapToDouble(row -> table[row][feature]).toArray();
      Arrays.sort(values);
      cuts[i] =
          IntStream.range(0, parts)
              .mapToDouble(part -> values[values.length * part / parts])
              .distinct()
              .toArray();
    }
    return new Bins(features, cuts);
  }

  int size() {
    return features.length;
  }

  /** An instance as Tribuo sees it: the number of its bin in each column, from 1. */
  double[] of(double[] values) {
    double[] bins = new double[features.length];
    for (int column = 0; column < features.length; column++) {
      int passed = 0;
      while (passed < cuts[column].length && values[features[column]] > cuts[column][passed]) {
        passed++;
      }
      bins[column] = passed + 1;
    }
    return bins;
  }

  @Override
  public int feature(int column) {
    return features[column];
  }

  @Override
  public double threshold(int column, double split) {
    return cuts[column][(int) split - 1];
  }
}

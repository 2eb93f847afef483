package org.cnftune.app.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.forest.BaggedTree;
import org.cnftune.app.forest.RandomForests;
import org.cnftune.app.selection.HillClimbing.Shape;
import org.cnftune.forest.Forest;
import org.cnftune.forest.Tree;

/** Trains models on observations, and judges them on the same ones by trees that left them out. */
final class Training {
  private static final int COST_TREES = 200;

  /** Times below this share of the cutoff are noise, which a logarithm would magnify. */
  private static final double NEGLIGIBLE = 0.001;

  /**
   * The models of the modes that were tried.
   *
   * @param outOfBag each mode's PAR10 on the training instances, from trees that did not see them
   * @param preSolver the one that lowers the chosen mode's, if any does
   */
  record Result(
      Mode mode,
      Map<Mode, Model> models,
      Map<Mode, Double> outOfBag,
      Optional<PreSolver> preSolver) {
    Model model() {
      return Objects.requireNonNull(models.get(mode));
    }
  }

  private record Grown(List<BaggedTree> trees, int depth) {
    Forest forest() {
      return new Forest(trees.stream().map(BaggedTree::tree).toList(), depth);
    }

    List<Forest.Score> outOfBag(int instance, double[] features) {
      int width = trees.get(0).tree().width();
      return Forest.scores(BaggedTree.outOfBag(trees, instance), depth, width, features);
    }
  }

  private final Observations data;
  private final double[][] features;
  private final RandomForests trainer;
  private final int fallback;
  private final long seed;

  private Training(Observations all, long seed) {
    data = all.withFeatures();
    fallback = all.singleBest();
    this.seed = seed;
    features = data.features();
    trainer = new RandomForests(features);
  }

  /** The result depends on the seed, but not on the number of threads. */
  static Result run(Observations all, Mode mode, long seed) {
    Training training = new Training(all, seed);
    Map<Mode, Model> models = new EnumMap<>(Mode.class);
    Map<Mode, double[]> costs = new EnumMap<>(Mode.class);
    Map<Mode, Double> outOfBag = new EnumMap<>(Mode.class);
    for (Mode contender : mode.contenders()) {
      List<Grown> grown = training.grow(contender);
      Model model =
          new Model(grown.stream().map(Grown::forest).toList(), all.bySolved(), training.fallback);
      double[] own = training.outOfBagCosts(model, grown);
      models.put(contender, model);
      costs.put(contender, own);
      Arrays.stream(own).average().ifPresent(mean -> outOfBag.put(contender, mean));
    }
    Mode chosen = mode == Mode.AUTO ? winner(costs) : mode;
    double[] picked = Objects.requireNonNull(costs.get(chosen));
    return new Result(chosen, models, outOfBag, PreSolver.fit(training.data, picked));
  }

  /**
   * The better of the two regression modes, unless another beats it by more than two standard
   * errors. A few timeouts decide these means, and the best of three rivals often leads by one.
   */
  static Mode winner(Map<Mode, double[]> costs) {
    double[] ofCost = Objects.requireNonNull(costs.get(Mode.COST));
    double[] ofTypical = Objects.requireNonNull(costs.get(Mode.TYPICAL));
    Mode preferred = StatUtils.sum(ofTypical) < StatUtils.sum(ofCost) ? Mode.TYPICAL : Mode.COST;
    double[] reference = preferred == Mode.COST ? ofCost : ofTypical;
    Mode winner = preferred;
    double largestGain = 0;
    for (Map.Entry<Mode, double[]> rival : costs.entrySet()) {
      double[] gains = new double[reference.length];
      Arrays.setAll(gains, i -> reference[i] - rival.getValue()[i]);
      double gain = StatUtils.mean(gains);
      if (gain > largestGain && gain > 2 * Math.sqrt(StatUtils.variance(gains) / gains.length)) {
        winner = rival.getKey();
        largestGain = gain;
      }
    }
    return winner;
  }

  private List<Grown> grow(Mode mode) {
    if (!trainer.canSplit()) {
      return List.of();
    }
    if (mode == Mode.COST || mode == Mode.TYPICAL) {
      return List.of(costForest(mode));
    }
    return IntStream.range(0, data.candidates())
        .parallel()
        .mapToObj(
            candidate -> classifier(Labels.of(mode, data, candidate, fallback), random(candidate)))
        .toList();
  }

  /**
   * Splits on logarithms, so that differences among solved runs count. Plain means of PAR10 are
   * what a pick should minimise. But where timeouts are rare, one that shares a few leaves with an
   * easy instance outweighs all of its neighbours, and means of logarithms are the better scores.
   */
  private Grown costForest(Mode mode) {
    double[][] logs = costs(share -> Math.log(share + NEGLIGIBLE));
    double[][] scores = costs(share -> mode == Mode.COST ? -share : -Math.log(share + NEGLIGIBLE));
    return new Grown(trainer.regressor(logs, scores, COST_TREES, random(0)), Integer.MAX_VALUE);
  }

  private double[][] costs(DoubleUnaryOperator ofShareOfCutoff) {
    return data.rows().stream()
        .map(row -> Arrays.stream(row.costs()).map(cost -> cost / data.cutoff()))
        .map(shares -> shares.map(ofShareOfCutoff).toArray())
        .toArray(double[][]::new);
  }

  private Grown classifier(boolean[] good, Random random) {
    Shape largest = HillClimbing.LARGEST;
    List<BaggedTree> trees = trainer.classifier(good, largest.trees(), largest.depth(), random);
    Map<Integer, int[][]> leads = new HashMap<>();
    Shape best =
        HillClimbing.best(
            shape ->
                accuracy(
                    leads
                        .computeIfAbsent(shape.depth(), depth -> leads(trees, depth, good))[
                        shape.trees()]));
    return new Grown(trees.subList(0, best.trees()), best.depth());
  }

  /** For each number of trees and each instance, the right out-of-bag votes less the wrong ones. */
  private int[][] leads(List<BaggedTree> trees, int depth, boolean[] good) {
    int[][] leads = new int[trees.size() + 1][];
    leads[0] = new int[good.length];
    for (int count = 1; count < leads.length; count++) {
      leads[count] = leads[count - 1].clone();
      Tree tree = trees.get(count - 1).tree();
      for (int row = 0; row < good.length; row++) {
        if (!trees.get(count - 1).bag().get(row)) {
          boolean votesGood = tree.score(tree.walk(features[row], depth), 0) > 0;
          leads[count][row] += votesGood == good[row] ? 1 : -1;
        }
      }
    }
    return leads;
  }

  /** A tie counts as half right. */
  private static double accuracy(int[] leads) {
    return 0.5 + 0.5 * Arrays.stream(leads).map(Integer::signum).sum() / leads.length;
  }

  private double[] outOfBagCosts(Model model, List<Grown> forests) {
    double[] costs = new double[data.size()];
    for (int row = 0; row < costs.length; row++) {
      List<Forest.Score> scores = new ArrayList<>();
      for (Grown forest : forests) {
        scores.addAll(forest.outOfBag(row, features[row]));
      }
      costs[row] = data.rows().get(row).costs()[model.decide(scores).candidate()];
    }
    return costs;
  }

  /** Neighbouring seeds start Random alike, so they are mixed first. */
  private Random random(int forest) {
    return new Random(new SplittableRandom(seed * 1_000_003 + forest).nextLong());
  }
}

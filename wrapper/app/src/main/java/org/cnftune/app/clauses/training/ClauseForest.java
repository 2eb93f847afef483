package org.cnftune.app.clauses.training;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.forest.BaggedTree;
import org.cnftune.app.forest.BalancedTrees;
import org.cnftune.forest.Forest;
import org.cnftune.forest.Tree;
import org.cnftune.parallel.Parallel;
import org.cnftune.sat4j.features.ClauseFeatures;

/**
 * A random forest whose bags hold whole groups of formulas. Samples of one formula are much alike,
 * so only trees that never saw a formula can tell how its samples will score.
 *
 * @param trees each with the numbers of the groups that it saw
 */
record ClauseForest(List<BaggedTree> trees, int depth) {
  private static final double BAG_SHARE = 0.7;

  /** The examples hold both answers. The forest does not depend on the number of jobs. */
  static ClauseForest grow(Examples examples, Settings settings) {
    BalancedTrees grower = new BalancedTrees(examples.table, examples.keep, settings.columns());
    long[] seeds = new Random(settings.seed()).longs(settings.trees()).toArray();
    BaggedTree[] trees = new BaggedTree[seeds.length];
    Parallel.items(
        Math.min(settings.jobs(), trees.length),
        trees.length,
        i -> {
          Random random = new Random(seeds[i]);
          BitSet bag = new BitSet();
          int[] rows = fill(bag, examples, random);
          trees[i] = new BaggedTree(grower.randomised(rows, settings.depth(), random), bag);
        });
    return new ClauseForest(List.of(trees), settings.depth());
  }

  /** Adds random groups to a bag until their rows, which it returns, hold both answers. */
  private static int[] fill(BitSet bag, Examples examples, Random random) {
    int[] rows;
    do {
      for (int group = 0; group < examples.groupCount; group++) {
        if (random.nextDouble() < BAG_SHARE) {
          bag.set(group);
        }
      }
      rows = IntStream.of(examples.rows()).filter(row -> bag.get(examples.groups[row])).toArray();
    } while (!examples.hasBothAnswers(rows));
    return rows;
  }

  /**
   * The training rows, each scored by the trees that did not see it, or by all if there are none.
   */
  ScoredRows outOfBag(Examples examples) {
    List<Tree> all = trees.stream().map(BaggedTree::tree).toList();
    List<List<Tree>> judges =
        IntStream.range(0, examples.groupCount)
            .mapToObj(group -> BaggedTree.outOfBag(trees, group))
            .map(unseen -> unseen.isEmpty() ? all : unseen)
            .toList();
    return examples.scored(
        row ->
            Forest.scores(
                    judges.get(examples.groups[row]),
                    depth,
                    BalancedTrees.ESTIMATE + 1,
                    examples.table[row])
                .get(BalancedTrees.ESTIMATE)
                .mean());
  }

  /** The trees without their bags. */
  Forest forest() {
    return new Forest(trees.stream().map(BaggedTree::tree).toList(), depth);
  }

  /** Every feature, the most important first. */
  List<Importance> ranking() {
    int width = ClauseFeatures.ALL.size();
    double[][] shares =
        trees.stream()
            .map(each -> BalancedTrees.importances(each.tree(), width))
            .toArray(double[][]::new);
    return IntStream.range(0, width)
        .mapToObj(
            column -> {
              double[] own = Arrays.stream(shares).mapToDouble(tree -> tree[column]).toArray();
              double error = Math.sqrt(StatUtils.variance(own) / own.length);
              return new Importance(ClauseFeatures.ALL.get(column), StatUtils.mean(own), error);
            })
        .sorted(Comparator.comparingDouble(Importance::share).reversed())
        .toList();
  }
}

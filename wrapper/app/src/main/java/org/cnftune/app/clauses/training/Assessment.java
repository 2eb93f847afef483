package org.cnftune.app.clauses.training;

import java.util.List;
import java.util.Random;
import org.cnftune.app.forest.BalancedTrees;
import org.cnftune.forest.FlatForest;
import org.cnftune.forest.Tree;
import org.cnftune.sat4j.deletion.Policy;
import org.cnftune.sat4j.features.ClauseFeatures;

/**
 * A forest, and how it does on held-out formulas. Every threshold is set on the training formulas.
 *
 * @param forest the forest at the threshold that keeps {@link #CAUTIOUS_RECALL}
 * @param inSolver the forest at the threshold that the policy uses
 * @param lbdAlone the rule that keeps clauses up to some LBD; its score is the negated LBD
 * @param smallTree one tree to be read; it is not part of the policy
 */
public record Assessment(
    Policy.Classifier classifier,
    int trainingSamples,
    Tested forest,
    Confusion inSolver,
    Tested lbdAlone,
    List<Importance> ranking,
    Tree smallTree,
    Confusion ofSmallTree) {

  /** A little above the 0.89 and 0.91 that CrystalBall reports, so that the matrices compare. */
  public static final double CAUTIOUS_RECALL = 0.93;

  /** The small tree keeps a clause if this share of its leaf's balanced sample is useful. */
  public static final double SMALL_TREE_THRESHOLD = 0.5;

  private static final int SMALL_TREE_DEPTH = 3;
  private static final int LBD = ClauseFeatures.NAMES.indexOf("lbd");

  /** A classifier's held-out scores, and its matrix at one threshold. */
  public record Tested(ScoredRows scores, Confusion matrix) {
    static Tested of(ScoredRows training, ScoredRows heldOut) {
      return new Tested(heldOut, heldOut.at(training.thresholdKeeping(CAUTIOUS_RECALL)));
    }
  }

  /** Both sets of examples hold both answers. */
  static Assessment of(Examples training, Examples heldOut, double recall, Settings settings) {
    ClauseForest grown = ClauseForest.grow(training, settings);
    FlatForest flat = new FlatForest(grown.forest());
    ScoredRows outOfBag = grown.outOfBag(training);
    ScoredRows unseen = heldOut.scored(row -> flat.score(floats(heldOut.table[row])));
    float threshold = (float) outOfBag.thresholdKeeping(recall);
    Tree small =
        new BalancedTrees(training.table, training.keep, settings.columns())
            .greedy(training.rows(), SMALL_TREE_DEPTH, new Random(settings.seed()));
    return new Assessment(
        new Policy.Classifier(grown.forest(), flat, threshold),
        training.table.length,
        Tested.of(outOfBag, unseen),
        unseen.at(threshold),
        Tested.of(byLbd(training), byLbd(heldOut)),
        grown.ranking(),
        small,
        heldOut.scored(row -> score(small, heldOut.table[row])).at(SMALL_TREE_THRESHOLD));
  }

  /** The highest LBD that {@link #lbdAlone} keeps. */
  public long lbdLimit() {
    return Math.round(-lbdAlone.matrix().threshold());
  }

  private static ScoredRows byLbd(Examples examples) {
    return examples.scored(row -> -examples.table[row][LBD]);
  }

  private static double score(Tree tree, double[] features) {
    return tree.score(tree.walk(features, Integer.MAX_VALUE), BalancedTrees.POSITIVE_SHARE);
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}

package org.cnftune.app.clauses.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cnftune.app.clauses.training.Assessment;
import org.cnftune.app.forest.BalancedTrees;
import org.cnftune.forest.Tree;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.cnftune.sat4j.features.Feature;

/** A small tree as indented lines, without the splits whose sides lead to the same verdict. */
final class TreeRules {
  /** A condition, and the verdict if no further condition follows. */
  record Line(int indent, String condition, String verdict, String evidence) {}

  private final Tree tree;
  final List<Line> lines = new ArrayList<>();
  final Set<Feature> features = new LinkedHashSet<>();

  TreeRules(Tree tree) {
    this.tree = tree;
    add(0, 0, "every clause");
  }

  private void add(int node, int indent, String condition) {
    String verdict = verdict(node);
    String evidence =
        String.format(
            Locale.ROOT,
            "%.0f %% of the sample, %.0f %% useful",
            100 * tree.score(node, BalancedTrees.WEIGHT),
            100 * tree.score(node, BalancedTrees.POSITIVE_SHARE));
    lines.add(new Line(indent, condition, verdict, evidence));
    if (verdict.isEmpty()) {
      Feature feature = ClauseFeatures.ALL.get(tree.feature(node));
      features.add(feature);
      String threshold = number(tree.threshold(node));
      add(node + 1, indent + 1, feature.name() + " ≤ " + threshold);
      add(tree.upperChild(node), indent + 1, feature.name() + " > " + threshold);
    }
  }

  /** What all leaves below a node say, or nothing if they differ. */
  private String verdict(int node) {
    if (tree.feature(node) == Tree.LEAF) {
      double useful = tree.score(node, BalancedTrees.POSITIVE_SHARE);
      return useful >= Assessment.SMALL_TREE_THRESHOLD ? "keep" : "throw";
    }
    String lower = verdict(node + 1);
    return lower.equals(verdict(tree.upperChild(node))) ? lower : "";
  }

  private static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal shown = value == Math.rint(value) ? exact : exact.round(new MathContext(3));
    return Math.abs(value) < 1e-5
        ? shown.stripTrailingZeros().toString()
        : shown.stripTrailingZeros().toPlainString();
  }
}

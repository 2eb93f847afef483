package org.cnftune.app.forest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cnftune.forest.Tree;

/** A tree and the training instances that it saw. It can be tested on the others. */
public record BaggedTree(Tree tree, BitSet bag) {
  public static BaggedTree of(Tree tree, int[] sample) {
    BitSet bag = new BitSet();
    Arrays.stream(sample).forEach(bag::set);
    return new BaggedTree(tree, bag);
  }

  /** Those of the trees that did not see an instance. */
  public static List<Tree> outOfBag(List<BaggedTree> trees, int instance) {
    return trees.stream().filter(tree -> !tree.bag.get(instance)).map(BaggedTree::tree).toList();
  }
}

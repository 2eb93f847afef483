package org.cnftune.app.tuning.request;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Split;
import org.cnftune.input.InputException;

/** Divides formulas into three sets that share no group. */
final class Splitter {
  private Splitter() {}

  /**
   * Without test instances, each group goes to the smaller side. The largest goes first, and to the
   * search, because the verdict counts groups and not formulas.
   *
   * @param validationShare the share of the other formulas that is kept from the search
   */
  static Split split(
      List<PinnedInstance> given,
      List<PinnedInstance> givenTest,
      Groups groups,
      double validationShare,
      long seed) {
    List<PinnedInstance> test = new ArrayList<>(givenTest);
    List<PinnedInstance> unrelated = groups.unseen(given, givenTest);
    Sets.difference(new LinkedHashSet<>(given), Set.copyOf(unrelated))
        .forEach(
            each -> Planner.warn(each.file() + " is left out: it is related to a test formula"));
    List<List<PinnedInstance>> drawn = new ArrayList<>(groups.among(unrelated));
    Collections.shuffle(drawn, new Random(seed));
    drawn.sort(Comparator.comparingInt(group -> -group.size()));
    List<PinnedInstance> rest = new ArrayList<>();
    for (List<PinnedInstance> group : drawn) {
      (givenTest.isEmpty() && test.size() < rest.size() ? test : rest).addAll(group);
    }
    List<List<PinnedInstance>> others = new ArrayList<>(groups.among(rest));
    Collections.shuffle(others, new Random(seed));
    List<PinnedInstance> training = new ArrayList<>();
    List<PinnedInstance> validation = new ArrayList<>();
    for (List<PinnedInstance> group : others) {
      boolean fits = validation.size() + group.size() <= validationShare * rest.size();
      (fits ? validation : training).addAll(group);
    }
    if (training.isEmpty() || test.isEmpty()) {
      throw new InputException(
          "tuning needs different formulas to train and to test on, from different groups: at least"
              + " one of each, and better 30 or more. Related formulas form a group; if these are independent, say so with --group-by '(.*)'");
    }
    return new Split(
        training, validation, test, Optional.empty(), Optional.empty(), Optional.empty());
  }
}

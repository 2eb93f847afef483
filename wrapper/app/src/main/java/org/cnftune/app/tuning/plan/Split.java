package org.cnftune.app.tuning.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Fingerprinted;
import org.cnftune.app.evaluation.Groups;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.input.InputException;

/** Three sets of instances that share no formula and no group. */
record Split(
    List<PinnedInstance> training, List<PinnedInstance> validation, List<PinnedInstance> test) {

  /** Without test instances, half are drawn as such. Of the rest, half are kept from the search. */
  static Split ofFiles(List<Fingerprinted> given, List<Fingerprinted> givenTest, long seed) {
    Set<String> seen = new HashSet<>();
    List<PinnedInstance> test = unseen(givenTest, seen);
    List<PinnedInstance> rest = unseen(given, seen);
    Collections.shuffle(rest, new Random(seed));
    if (givenTest.isEmpty()) {
      List<PinnedInstance> half = rest.subList(0, rest.size() / 2);
      test.addAll(half);
      half.clear();
    }
    int kept = rest.size() / 2;
    return checked(rest.subList(kept, rest.size()), rest.subList(0, kept), test);
  }

  /**
   * Without test instances, each group goes to the smaller side. The largest goes first, and to the
   * search, because the verdict counts groups and not formulas.
   *
   * @param validationShare the share of the other formulas that is kept from the search
   */
  static Split ofGroups(
      List<Fingerprinted> given,
      List<Fingerprinted> givenTest,
      Groups groups,
      double validationShare,
      long seed) {
    Set<String> seen = new HashSet<>();
    List<PinnedInstance> test = unseen(givenTest, seen);
    Set<String> testGroups = test.stream().map(groups::of).collect(Collectors.toSet());
    List<List<PinnedInstance>> drawn = new ArrayList<>(groups.among(unseen(given, seen)));
    Collections.shuffle(drawn, new Random(seed));
    drawn.sort(Comparator.comparingInt(group -> -group.size()));
    List<PinnedInstance> rest = new ArrayList<>();
    for (List<PinnedInstance> group : drawn) {
      if (testGroups.contains(groups.of(group.get(0)))) {
        group.forEach(member -> leaveOut(member, "it is in the group of a test formula"));
      } else {
        (givenTest.isEmpty() && test.size() < rest.size() ? test : rest).addAll(group);
      }
    }
    List<List<PinnedInstance>> others = new ArrayList<>(groups.among(rest));
    Collections.shuffle(others, new Random(seed));
    List<PinnedInstance> training = new ArrayList<>();
    List<PinnedInstance> validation = new ArrayList<>();
    for (List<PinnedInstance> group : others) {
      boolean fits = validation.size() + group.size() <= validationShare * rest.size();
      (fits ? validation : training).addAll(group);
    }
    return checked(training, validation, test);
  }

  private static Split checked(
      List<PinnedInstance> training, List<PinnedInstance> validation, List<PinnedInstance> test) {
    if (training.isEmpty() || test.isEmpty()) {
      throw new InputException(
          "tuning needs different formulas to train and to test on, from different groups: at least"
              + " one of each, and better 30 or more");
    }
    return new Split(training, validation, test);
  }

  private static List<PinnedInstance> unseen(List<Fingerprinted> instances, Set<String> seen) {
    List<PinnedInstance> fresh = new ArrayList<>();
    for (Fingerprinted each : instances) {
      if (seen.add(each.fingerprint())) {
        fresh.add(each.instance());
      } else {
        leaveOut(each.instance(), "it repeats a test or training formula");
      }
    }
    return fresh;
  }

  private static void leaveOut(PinnedInstance instance, String reason) {
    System.err.println("cnftune: warning: " + instance.file() + " is left out: " + reason);
  }
}

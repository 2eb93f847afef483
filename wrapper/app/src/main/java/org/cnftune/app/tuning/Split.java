package org.cnftune.app.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.cnftune.app.evaluation.PinnedInstance;
import org.cnftune.input.InputException;

/** Three sets of instances that share no file content. */
record Split(
    List<PinnedInstance> training, List<PinnedInstance> validation, List<PinnedInstance> test) {
  /** Without test instances, half are drawn as such. Of the rest, half are kept from the search. */
  static Split of(List<PinnedInstance> given, Optional<List<PinnedInstance>> givenTest, long seed) {
    Set<String> seen = new HashSet<>();
    List<PinnedInstance> test = unseen(givenTest.orElse(List.of()), seen);
    List<PinnedInstance> rest = unseen(given, seen);
    Collections.shuffle(rest, new Random(seed));
    if (givenTest.isEmpty()) {
      List<PinnedInstance> half = rest.subList(0, rest.size() / 2);
      test.addAll(half);
      half.clear();
    }
    if (rest.isEmpty() || test.isEmpty()) {
      throw new InputException(
          "tuning needs different formulas to train and to test on: at least one of each, and"
              + " better 30 or more");
    }
    int kept = rest.size() / 2;
    return new Split(rest.subList(kept, rest.size()), rest.subList(0, kept), test);
  }

  private static List<PinnedInstance> unseen(List<PinnedInstance> instances, Set<String> seen) {
    List<PinnedInstance> fresh = new ArrayList<>();
    for (PinnedInstance instance : instances) {
      if (seen.add(instance.sha256())) {
        fresh.add(instance);
      } else {
        System.err.println(
            "cnftune: warning: "
                + instance.file()
                + " is left out: it repeats a test or training formula");
      }
    }
    return fresh;
  }
}

package org.cnftune.app.tuning.request;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.input.InputException;

/** Divides formulas into three sets that share no group. */
final class Splitter {
  /**
   * Where earlier searches have put formulas: those that they learned from, that the last one raced
   * on, and that they tested on.
   */
  record Sides(
      List<PinnedInstance> trained, List<PinnedInstance> searched, List<PinnedInstance> tested) {
    static final Sides OPEN = new Sides(List.of(), List.of(), List.of());

    static Sides of(Earlier earlier, List<PinnedInstance> formulas) {
      Set<String> tested =
          earlier.tests().values().stream().flatMap(List::stream).collect(Collectors.toSet());
      return new Sides(
          earlier.trained(),
          Plan.in(Path.of(earlier.folder())).split().training(),
          formulas.stream().filter(each -> tested.contains(each.sha256())).toList());
    }
  }

  private Splitter() {}

  /**
   * Without test instances, each group goes to the side that has less of its set. The largest goes
   * first, and to the search, because the verdict counts groups and not formulas.
   *
   * @param validationShare the share of the other formulas that is kept from the search
   */
  static Split split(
      List<PinnedInstance> given,
      List<PinnedInstance> givenTest,
      Groups groups,
      Sides earlier,
      Function<PinnedInstance, String> setOf,
      double validationShare,
      long seed) {
    List<PinnedInstance> test = new ArrayList<>(groups.unseen(givenTest, earlier.trained()));
    if (test.size() < givenTest.size()) {
      Planner.warn(
          (givenTest.size() - test.size())
              + " test formulas are left out: an earlier search learned from them or their relatives");
    }
    List<PinnedInstance> unrelated = groups.unseen(given, test);
    Sets.difference(new LinkedHashSet<>(given), Set.copyOf(unrelated))
        .forEach(
            each -> Planner.warn(each.file() + " is left out: it is related to a test formula"));
    List<List<PinnedInstance>> drawn = new ArrayList<>(groups.among(unrelated));
    Collections.shuffle(drawn, new Random(seed));
    drawn.sort(Comparator.comparingInt(group -> -group.size()));
    Predicate<List<PinnedInstance>> trained = groups.meeting(earlier.trained());
    Predicate<List<PinnedInstance>> placed = trained.or(groups.meeting(earlier.tested()));
    drawn.sort(Comparator.comparing(group -> !placed.test(group)));
    List<PinnedInstance> rest = new ArrayList<>();
    // By benchmark set, how many more formulas the search has than the test.
    Map<String, Integer> lead = new HashMap<>();
    for (List<PinnedInstance> group : drawn) {
      String set = setOf.apply(group.get(0));
      boolean tests = placed.test(group) ? !trained.test(group) : lead.getOrDefault(set, 0) > 0;
      lead.merge(set, tests ? -group.size() : group.size(), Integer::sum);
      (givenTest.isEmpty() && tests ? test : rest).addAll(group);
    }
    List<List<PinnedInstance>> others = new ArrayList<>(groups.among(rest));
    Collections.shuffle(others, new Random(seed));
    Predicate<List<PinnedInstance>> searched = groups.meeting(earlier.searched());
    others.sort(Comparator.comparing(searched::test));
    List<PinnedInstance> training = new ArrayList<>();
    List<PinnedInstance> validation = new ArrayList<>();
    for (List<PinnedInstance> group : others) {
      boolean fits = validation.size() + group.size() <= validationShare * rest.size();
      (fits ? validation : training).addAll(group);
    }
    if (training.isEmpty() || test.isEmpty()) {
      throw new InputException(
          "tuning needs different formulas to train and to test on, from different groups: at least"
              + " one of each, and better 30 or more. Related formulas, such as those of one captured run, form a group; if these are independent, say so with --group-by '(.*)'");
    }
    return new Split(
        training, validation, test, Optional.empty(), Optional.empty(), Optional.empty());
  }
}

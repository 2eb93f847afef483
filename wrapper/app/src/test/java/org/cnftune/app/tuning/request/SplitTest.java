package org.cnftune.app.tuning.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Split;
import org.junit.jupiter.api.Test;

final class SplitTest {
  private static final Grouping BY_STEM = Grouping.by("^(.*?)--");

  @Test
  void noGroupIsEverSplit() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      List<PinnedInstance> all =
          IntStream.range(0, 40)
              .mapToObj(i -> formula("g" + random.nextInt(12) + "--" + i))
              .toList();
      Groups groups = BY_STEM.stated(all);

      Split split =
          Splitter.split(all, List.of(), groups, Splitter.Sides.OPEN, each -> "", 0.25, seed);

      List<List<PinnedInstance>> sets = List.of(split.training(), split.validation(), split.test());
      assertThat(sets.stream().flatMap(List::stream)).hasSize(40);
      assertThat(sets.stream().flatMap(set -> set.stream().map(groups::of).distinct()))
          .doesNotHaveDuplicates();
      assertThat(split.test()).hasSizeBetween(17, 23);
    }
  }

  @Test
  void aRelativeOfAGivenTestFormulaIsNotTrainedOn() {
    List<PinnedInstance> all = List.of(formula("a--1"), formula("b--1"), formula("a--2"));

    Split split =
        Splitter.split(
            all.subList(0, 2),
            all.subList(2, 3),
            BY_STEM.stated(all),
            Splitter.Sides.OPEN,
            each -> "",
            0.25,
            1);

    assertThat(split.training()).map(PinnedInstance::name).containsExactly("b--1");
  }

  private static PinnedInstance formula(String name) {
    return new PinnedInstance(name, name, "0", List.of(), "");
  }
}

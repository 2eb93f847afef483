package org.cnftune.app.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** An instance and a solver seed, on which all systems run in turn on one machine. */
public record InstanceSeed(PinnedInstance instance, long seed) {
  /**
   * The pairs of these instances in a seeded random order. An instance has the seeds that its list
   * gives, else one that follows from {@code seed} and its name, or the solver's default if {@code
   * seed} is negative.
   */
  public static List<InstanceSeed> of(List<PinnedInstance> instances, long seed) {
    List<InstanceSeed> pairs = new ArrayList<>();
    for (PinnedInstance instance : instances) {
      long drawn =
          new Random(seed * 1_000_003 + instance.name().hashCode()).nextInt(1_000_000) + 1L;
      List<Long> seeds =
          instance.seeds().isEmpty() ? List.of(seed < 0 ? -1 : drawn) : instance.seeds();
      seeds.forEach(each -> pairs.add(new InstanceSeed(instance, each)));
    }
    Collections.shuffle(pairs, new Random(seed));
    return pairs;
  }

  /** The pairs that one of several workers takes. */
  public static List<InstanceSeed> share(List<InstanceSeed> pairs, int worker, int workers) {
    return IntStream.range(0, pairs.size())
        .filter(i -> i % workers == worker)
        .mapToObj(pairs::get)
        .toList();
  }
}

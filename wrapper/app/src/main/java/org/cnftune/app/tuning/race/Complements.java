package org.cnftune.app.tuning.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.tuning.problem.Cost;

/**
 * Builds a portfolio from the race's model one member at a time, each by what it adds to those
 * before it, as Hydra does (Xu, Hoos and Leyton-Brown, 2010).
 */
record Complements(RaceStandings standings) {
  /**
   * Members whose expected times differ by less than a run's noise both win at times, so their
   * minimum is softened by this power.
   */
  private static final double SOFTNESS = 3;

  /** At most so many members, each from another starting point or another rung's best. */
  List<Combination> portfolio(int size) {
    List<Combination> open =
        new ArrayList<>(
            Stream.of(standings.topRung(), 0)
                .flatMap(rung -> standings.ranked(rung).stream())
                .distinct()
                .toList());
    List<Combination> members = new ArrayList<>();
    while (members.size() < size && !open.isEmpty()) {
      Combination best =
          Collections.min(
              open,
              Comparator.comparingDouble(
                  each -> cost(Stream.concat(members.stream(), Stream.of(each)).toList())));
      members.add(best);
      open.remove(best);
    }
    return members;
  }

  /** The seconds that some members are expected to take together on a formula. */
  double seconds(List<Combination> members, PinnedInstance instance) {
    return Math.pow(
        members.stream()
            .mapToDouble(
                each -> Math.pow(standings.model().seconds(each, instance.name()), -SOFTNESS))
            .sum(),
        -1 / SOFTNESS);
  }

  private double cost(List<Combination> members) {
    return standings.instances().stream()
        .mapToDouble(each -> Math.pow(seconds(members, each), Cost.CUBE_ROOT))
        .sum();
  }
}

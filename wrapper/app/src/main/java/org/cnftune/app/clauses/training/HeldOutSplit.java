package org.cnftune.app.clauses.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cnftune.app.clauses.traces.Traces.Sampled;
import org.cnftune.app.instances.Groups;
import org.cnftune.input.InputException;

/** Groups of formulas to learn from, and others to test on. */
public record HeldOutSplit(List<List<Sampled>> training, List<List<Sampled>> heldOut) {
  private static final double HELD_OUT_SHARE = 0.3;

  /**
   * Draws three tenths of the groups as held out. Those that ran beyond the long horizon may be
   * few, so they are dealt out first, and both sides get their share of them.
   */
  static HeldOutSplit of(List<Sampled> formulas, Groups groups, long seed) {
    Map<String, List<Sampled>> byKey = new LinkedHashMap<>();
    formulas.forEach(
        each ->
            byKey.computeIfAbsent(groups.of(each.instance()), k -> new ArrayList<>()).add(each));
    if (byKey.size() < 2) {
      throw new InputException(
          "training needs samples of at least two unrelated formulas, one of them to test on, but"
              + " the trace has "
              + (byKey.isEmpty() ? "none" : "only one formula or group"));
    }
    List<List<Sampled>> drawn = new ArrayList<>(byKey.values());
    Collections.shuffle(drawn, new Random(seed));
    drawn.sort((a, b) -> Boolean.compare(ranLong(b), ranLong(a)));
    HeldOutSplit split = new HeldOutSplit(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < drawn.size(); i++) {
      boolean due = split.heldOut.size() < Math.round(HELD_OUT_SHARE * (i + 1));
      (due ? split.heldOut : split.training).add(drawn.get(i));
    }
    return split;
  }

  public List<String> trainingNames() {
    return names(training);
  }

  public List<String> heldOutNames() {
    return names(heldOut);
  }

  private static List<String> names(List<List<Sampled>> groups) {
    return groups.stream()
        .flatMap(List::stream)
        .map(each -> each.instance().name())
        .sorted()
        .toList();
  }

  private static boolean ranLong(List<Sampled> group) {
    return group.stream()
        .flatMap(each -> each.points().stream())
        .anyMatch(point -> point.usefulLong().orElse(false));
  }
}

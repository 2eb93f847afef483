package org.cnftune.app.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts formulas into units that a split must keep whole: groups, joined where they share a copy.
 */
public final class RelatedFormulas {
  private final Map<PinnedInstance, Integer> units = new HashMap<>();

  private RelatedFormulas() {}

  /** Reads the formulas to compare their content, and refuses a mix of CNF and WCNF. */
  public static RelatedFormulas among(List<PinnedInstance> instances, Groups groups) {
    RelatedFormulas related = new RelatedFormulas();
    Map<String, PinnedInstance> firstByKey = new HashMap<>();
    List<Fingerprinted> read = instances.stream().map(Fingerprinted::read).toList();
    Fingerprinted.requireSameKind(read);
    for (Fingerprinted each : read) {
      PinnedInstance instance = each.instance();
      related.units.put(instance, related.units.size());
      for (String key : List.of(groups.of(instance), each.fingerprint())) {
        int joined = related.unit(firstByKey.computeIfAbsent(key, unused -> instance));
        int own = related.unit(instance);
        if (own != joined) {
          related.units.replaceAll((member, unit) -> unit == own ? joined : unit);
        }
      }
    }
    return related;
  }

  /** A number that the formulas of one unit share. */
  public int unit(PinnedInstance instance) {
    return units.getOrDefault(instance, -1);
  }
}

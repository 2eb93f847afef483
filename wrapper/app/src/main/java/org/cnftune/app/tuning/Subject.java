package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.smac.Pcs;

/**
 * What a search tunes: an ordering, or someone else's wrapper. A configuration is written as its
 * changes from the original, so the original is the empty map.
 */
sealed interface Subject permits OrderingSubject, WrapperSubject {
  static Subject of(Plan plan) {
    Pcs space = Pcs.parse("the plan's space", plan.pcs());
    return plan.wrapperFolder().isEmpty()
        ? new OrderingSubject(plan, space)
        : new WrapperSubject(plan, space);
  }

  Pcs space();

  Target target();

  /** The changes that SMAC's values stand for, without those that have no effect. */
  Map<String, String> changes(Map<String, String> values);

  /** The values that stand for changes in SMAC's space. */
  Map<String, String> values(Map<String, String> changes);

  /** Configurations that differ from this one in a single respect. */
  List<Map<String, String>> singleChanges(Map<String, String> changes);

  /** Configurations that lack a part of this one, the larger parts first. */
  List<Map<String, String>> simplifications(Map<String, String> changes);

  /** What a change without any idea behind it looks like. */
  Optional<Map<String, String>> control();

  String describe(Map<String, String> changes);

  void write(Path file, Map<String, String> changes, Map<String, Object> provenance);
}

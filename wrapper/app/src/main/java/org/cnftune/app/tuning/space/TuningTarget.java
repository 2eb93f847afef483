package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.smac.Pcs;

/** What a search tunes: solvers with their options and an ordering, or someone else's wrapper. */
public sealed interface TuningTarget permits SolverTuningTarget, WrapperTuningTarget {
  /** The space that SMAC searches. */
  Pcs space();

  /** What runs the candidates that {@link ParameterValues#named} makes. */
  Target open();

  /** The changes that SMAC's values stand for, without those that have no effect. */
  ParameterValues changes(Map<String, String> values);

  /** The values that stand for changes in SMAC's space. */
  Map<String, String> values(ParameterValues changes);

  /** Whether the space holds a configuration. */
  default boolean allows(ParameterValues changes) {
    return space().allows(values(changes));
  }

  /** Where the race starts, the original first. */
  List<StartingPoint> startingPoints();

  /** Configurations that differ from this one in a single respect, for SMAC to race. */
  List<ParameterValues> singleChanges(ParameterValues changes);

  /** Configurations that lack a part of this one, the larger parts first. */
  List<ParameterValues> simplifications(ParameterValues changes);

  /** Whether another seed may give another run. */
  boolean usesSeed(ParameterValues changes);

  /** A configuration in words. */
  String describe(ParameterValues changes);

  /** A configuration in few enough words for a headline. */
  default String describeBriefly(ParameterValues changes) {
    return describe(changes);
  }

  /** Stores a configuration. */
  void write(Path file, ParameterValues changes, Map<String, Object> provenance);
}

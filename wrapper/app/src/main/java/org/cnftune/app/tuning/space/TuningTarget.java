package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.Target;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.storage.Plan;

/**
 * What a search tunes: solvers with their options and an ordering, a client, or someone else's
 * wrapper.
 */
public sealed interface TuningTarget
    permits SolverTuningTarget, ClientTuningTarget, WrapperTuningTarget {
  /** What a plan tunes. */
  static TuningTarget of(Plan plan) {
    Pcs space = Pcs.parse("the plan's space", plan.space().pcs());
    if (plan.client().isPresent()) {
      return new ClientTuningTarget(
          plan.client().get(), new SolverTuningTarget(space, plan.solvers(), plan.kind(), false));
    }
    return plan.wrapperFolder().isPresent()
        ? new WrapperTuningTarget(
            space, plan.original(), plan.wrapperFolder().get(), plan.longestCutoff(), plan.jobs())
        : new SolverTuningTarget(space, plan.solvers(), plan.kind(), plan.runs().checkProofs());
  }

  /** The space that SMAC searches. */
  Pcs space();

  /** What runs its configurations. */
  Target open();

  /** The configuration that SMAC's values stand for, without those that have no effect. */
  SolverConfiguration configuration(Map<String, String> values);

  /** The values that stand for a configuration in SMAC's space. */
  Map<String, String> values(SolverConfiguration configuration);

  /** Whether the space holds a configuration. */
  default boolean allows(SolverConfiguration configuration) {
    return space().allows(values(configuration));
  }

  /** Where the race starts, the original first. */
  List<StartingPoint> startingPoints();

  /** Configurations that lack a part of this one, the larger parts first. */
  List<SolverConfiguration> simplifications(SolverConfiguration configuration);

  /** Whether another seed may give another run. */
  boolean usesSeed(SolverConfiguration configuration);

  /**
   * A configuration in words, with its options counted if there are more than {@code mostOptions}.
   */
  String describe(SolverConfiguration configuration, int mostOptions);

  default String describe(SolverConfiguration configuration) {
    return describe(configuration, Integer.MAX_VALUE);
  }

  /** A configuration in few enough words for a headline. */
  default String describeBriefly(SolverConfiguration configuration) {
    return describe(configuration, SolverConfiguration.OPTIONS_IN_BRIEF);
  }

  /** Stores a configuration. */
  void write(Path file, SolverConfiguration configuration, Map<String, Object> provenance);
}

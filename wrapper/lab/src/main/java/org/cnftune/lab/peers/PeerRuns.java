package org.cnftune.lab.peers;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.runs.Target;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/**
 * Does one core's runs for a peer on the path that tune uses, so that both pay the same for one.
 */
final class PeerRuns {

  private static final double SHORTEST_CAP = 0.005;

  private final SolverTuningTarget space;
  private final Target target;
  private final Map<String, Instance> instances;
  private final double cutoff;
  private final Countdown clock;

  PeerRuns(PeerProblem problem, Countdown clock) {
    this.clock = clock;
    space = problem.newTarget();
    target = space.open();
    cutoff = problem.cutoff();
    instances = problem.training().stream().collect(Collectors.toMap(Instance::name, each -> each));
  }

  Pcs space() {
    return space.space();
  }

  /** A run of at most {@code cap} seconds, or nothing once the peer's time is up. */
  Optional<RunResult> run(Map<String, String> values, String instance, long seed, double cap) {
    Instance found = instances.get(instance);
    if (found == null || !space().allows(values)) {
      throw new IllegalStateException("a peer asked for " + values + " on " + instance);
    }
    if (clock.left() <= 0) {
      return Optional.empty();
    }
    Limits limits =
        new Limits(Math.max(SHORTEST_CAP, Math.min(cutoff, cap)), Limits.DEFAULT_MEGABYTES);
    return Optional.of(target.search(space.configuration(values).named(""), found, seed, limits));
  }
}

package org.cnftune.lab.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.ordering.Space;
import org.cnftune.solver.Instance;

/**
 * What a peer is asked to do: the problem of one {@code tune --space all --time} run, for the same
 * time. It gets that run's pilot for free, and so wastes no time on trivial or hopeless formulas.
 */
public final class PeerProblem {
  private final TuningProblem tuning;
  private final Plan plan;

  /** The problem of the tuning run in a folder, whose pilot has ended. */
  public PeerProblem(Path folder) {
    plan = Plan.in(folder);
    tuning = new Tuning(folder).problem();
  }

  /**
   * The solvers and their options. Orderings are left out, since they would only dilute a peer's
   * search. SMAC's spaces are not safe to share, so each call makes a new one.
   */
  SolverTuningTarget newTarget() {
    String options = plan.space().pcs().substring(Space.FULL.pcs(plan.kind()).length());
    return new SolverTuningTarget(
        Pcs.parse("the options", options), plan.solvers(), plan.kind(), false);
  }

  /** The formulas to search on, shuffled, with the cheaper half first so that losers drop early. */
  List<Instance> training() {
    List<PinnedInstance> all = new ArrayList<>(tuning.training());
    all.addAll(tuning.validation());
    Collections.shuffle(all, new Random(seed()));
    double[] seconds = all.stream().mapToDouble(each -> hardness(each.name())).toArray();
    double median = StatUtils.percentile(seconds, 50);
    all.sort(Comparator.comparing(each -> hardness(each.name()) > median));
    return all.stream().map(PinnedInstance::instance).toList();
  }

  /** A formula that the search must not see. */
  String testFormula() {
    return plan.split().test().get(0).file();
  }

  /** The original's seconds on a training formula. */
  double hardness(String instance) {
    return tuning.hardness(instance);
  }

  /** The solvers, the original's first. */
  List<SolverChoice> solvers() {
    return plan.solvers();
  }

  double cutoff() {
    return tuning.allocation().cutoff();
  }

  double seconds() {
    return plan.budget().time().orElseThrow();
  }

  int jobs() {
    return plan.jobs();
  }

  long seed() {
    return plan.seed();
  }

  /** The system that values of the space stand for. */
  Candidate candidate(String name, Map<String, String> values) {
    return newTarget().configuration(values).named(name);
  }
}

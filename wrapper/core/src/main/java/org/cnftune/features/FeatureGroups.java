package org.cnftune.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cnftune.features.cnf.Cnf;
import org.cnftune.features.gates.Gates;
import org.cnftune.features.graphs.ClauseGraph;
import org.cnftune.features.graphs.ClauseVariableGraph;
import org.cnftune.features.graphs.ImplicationGraph;
import org.cnftune.features.graphs.ResolutionGraph;
import org.cnftune.features.graphs.VariableGraph;
import org.cnftune.features.rwh.RecursiveWeights;
import org.cnftune.features.statistics.FeatureVector;
import org.cnftune.features.statistics.StepBudget;
import org.cnftune.features.symmetry.Symmetry;
import org.cnftune.parallel.Parallel;

/** The groups of features of a simplified formula. None needs another, so they run in parallel. */
final class FeatureGroups {
  private enum Group {
    CLAUSE_VARIABLE,
    VARIABLE_GRAPH,
    GATES,
    SYMMETRY,
    RECURSIVE_WEIGHTS,
    CLAUSE_GRAPH,
    RESOLUTION_GRAPH
  }

  /** The order of work, so that the threads end together. */
  private static final List<Group> LONGEST_FIRST =
      List.of(
          Group.RESOLUTION_GRAPH,
          Group.CLAUSE_GRAPH,
          Group.RECURSIVE_WEIGHTS,
          Group.VARIABLE_GRAPH,
          Group.GATES,
          Group.SYMMETRY,
          Group.CLAUSE_VARIABLE);

  /** Each group at work needs about as much memory as the formula. */
  private static final int MOST_THREADS = 2;

  private FeatureGroups() {}

  /** Adds the groups in their order. The last two are measured only with {@code clauseGraphs}. */
  static void measure(
      Cnf cnf, boolean clauseGraphs, int threads, FeatureVector features, StepBudget steps) {
    List<Group> groups = new ArrayList<>(LONGEST_FIRST);
    if (!clauseGraphs) {
      groups.removeAll(List.of(Group.CLAUSE_GRAPH, Group.RESOLUTION_GRAPH));
    }
    Map<Group, FeatureVector> parts = Collections.synchronizedMap(new EnumMap<>(Group.class));
    Parallel.items(
        Math.min(MOST_THREADS, Parallel.worthwhile(threads, cnf.clauses().count())),
        groups.size(),
        item -> {
          StepBudget own = steps.remainder();
          parts.put(groups.get(item), measure(groups.get(item), cnf, own));
          steps.settle(own);
        });
    for (FeatureVector part : parts.values()) {
      features.addAll(part);
    }
  }

  private static FeatureVector measure(Group group, Cnf cnf, StepBudget steps) {
    FeatureVector features = new FeatureVector(steps);
    switch (group) {
      case CLAUSE_VARIABLE -> ClauseVariableGraph.measure(cnf, features, steps);
      case VARIABLE_GRAPH -> VariableGraph.measure(cnf, features, steps);
      case GATES ->
          Gates.measure(cnf, ImplicationGraph.measure(cnf, features, steps), features, steps);
      case SYMMETRY -> Symmetry.measure(cnf, features, steps);
      case RECURSIVE_WEIGHTS -> RecursiveWeights.measure(cnf, features, steps);
      case CLAUSE_GRAPH -> ClauseGraph.measure(cnf, features, steps);
      case RESOLUTION_GRAPH -> ResolutionGraph.measure(cnf, features, steps);
    }
    return features;
  }
}

package org.cnftune.app.tuning.space;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.runs.SolverTarget;
import org.cnftune.app.runs.Target;
import org.cnftune.app.smac.Pcs;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.solver.Solver;

/** Solvers, their options and an ordering. */
public final class SolverTuningTarget implements TuningTarget {
  private final Pcs space;
  private final List<SolverChoice> solvers;
  private final FormulaKind kind;
  private final boolean checksProofs;
  private final ParameterNames names;
  private final Map<String, Solver> found = new ConcurrentHashMap<>();

  /** The first solver is the original's. */
  public SolverTuningTarget(
      Pcs space, List<SolverChoice> solvers, FormulaKind kind, boolean checksProofs) {
    this.space = space;
    this.solvers = solvers;
    this.kind = kind;
    this.checksProofs = checksProofs;
    names = new ParameterNames(space, solvers);
  }

  @Override
  public Pcs space() {
    return space;
  }

  @Override
  public Target open() {
    return new SolverTarget(kind, checksProofs);
  }

  @Override
  public SolverConfiguration configuration(Map<String, String> values) {
    return names.configuration(values);
  }

  @Override
  public Map<String, String> values(SolverConfiguration configuration) {
    return names.values(configuration);
  }

  @Override
  public List<StartingPoint> startingPoints() {
    return solvers.stream()
        .flatMap(solver -> StartingPoint.of(solver, names, this::allows).stream())
        .toList();
  }

  @Override
  public List<SolverConfiguration> simplifications(SolverConfiguration configuration) {
    return OrderingChanges.simplifications(configuration).stream()
        .map(names::normal)
        .filter(variant -> !variant.equals(configuration) && allows(variant))
        .distinct()
        .toList();
  }

  @Override
  public boolean usesSeed(SolverConfiguration configuration) {
    return found
        .computeIfAbsent(configuration.solver(), each -> Solver.of(each, kind))
        .usesSeed(configuration.withoutOrdering().settings().solverOptions());
  }

  @Override
  public String describe(SolverConfiguration configuration, int mostOptions) {
    return solvers.size() == 1 && configuration.settings().solverOptions().isEmpty()
        ? configuration.settings().describe()
        : configuration.describe(names.solverOf(configuration).label(), mostOptions);
  }

  @Override
  public void write(Path file, SolverConfiguration configuration, Map<String, Object> provenance) {
    Map<String, Object> facts = new LinkedHashMap<>(provenance);
    facts.put("solver", configuration.solver());
    facts.put("solver_version", configuration.version());
    new OrderingFile(configuration.settings(), Optional.of(configuration.solver()))
        .write(file, facts);
  }
}

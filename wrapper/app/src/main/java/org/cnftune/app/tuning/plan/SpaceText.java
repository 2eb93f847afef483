package org.cnftune.app.tuning.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.scenario.Key;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.tuning.space.OptionSpace;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.app.tuning.space.SolverTuningTarget;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.internal.TextFile;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Space;
import org.cnftune.solver.Solver;

/** Puts together the space that a request and its scenario name, and checks it. */
record SpaceText(Request request, Scenario scenario, FormulaKind kind) {
  String name() {
    String name =
        file()
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.pcs$", ""))
            .orElse(request.space().orElse("full"));
    return name + (request.solverPcs().isPresent() ? " with solver options" : "");
  }

  /**
   * The space in SMAC's format.
   *
   * @param solvers none for someone else's wrapper
   * @param choices the same solvers if the space is {@code all}, else none
   */
  String text(List<Solver> solvers, List<SolverChoice> choices) {
    if (solvers.isEmpty() && file().isEmpty()) {
      throw scenario.refusal(Key.PCS, "is missing");
    }
    Optional<Pcs> options = request.solverPcs().map(file -> options(file, solvers.get(0)));
    if (request.wantsAll()) {
      for (Solver solver : solvers.subList(options.isPresent() ? 1 : 0, solvers.size())) {
        if (solver.options().isEmpty()) {
          Planner.warn(
              solver.name()
                  + " lists no options that cnftune can read; --solver-pcs names those of the first solver");
        }
      }
      return OptionSpace.joint(choices, options, kind);
    }
    String text =
        file().map(TextFile::read).orElse(request.orderings().orElse(Space.FULL).pcs(kind));
    Object source = file().map(Path::toString).orElse("the space");
    Pcs ordering = Pcs.parse(source, text);
    solvers.forEach(solver -> SolverTuningTarget.check(source, ordering, solver));
    return text + options.map(own -> "\n" + own.withPrefix(Configuration.SOLVER_PREFIX)).orElse("");
  }

  /** Refuses to resume with other options than a plan's space holds. */
  void confirmOptions(Plan plan) {
    Path file = request.solverPcs().orElseThrow();
    Pcs given = options(file, Solver.of(plan.solver(), kind));
    String prefix = plan.allSolvers().get(0).prefixAmong(plan.allSolvers());
    if (!plan.pcs().contains(given.withPrefix(prefix))) {
      throw new InputException(
          "cannot resume with changed settings: " + file + " has other options");
    }
  }

  private Optional<Path> file() {
    return request.space().isPresent() ? Optional.empty() : scenario.path(Key.PCS);
  }

  private static Pcs options(Path file, Solver solver) {
    Pcs options = OptionSpace.withDefaultsOf(solver, file, Planner::warn);
    SolverTuningTarget.check(
        file, Pcs.parse(file, options.withPrefix(Configuration.SOLVER_PREFIX)), solver);
    return options;
  }
}

package org.cnftune.app.tuning.request;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.scenario.Key;
import org.cnftune.app.scenario.Scenario;
import org.cnftune.app.smac.Pcs;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.space.OptionSpace;
import org.cnftune.app.tuning.space.PoliciesInSpace;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Space;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;

/** Puts together the space that a request and its scenario name, and checks it. */
record SpaceText(Request request, Scenario scenario, FormulaKind kind) {
  /** The space. {@code solvers} is empty for someone else's wrapper. */
  Plan.SearchSpace space(List<Solver> solvers, List<SolverChoice> choices) {
    String pcs = text(solvers, choices);
    return new Plan.SearchSpace(
        file().isPresent() ? Optional.empty() : Optional.of(scope()),
        file().map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.pcs$", "")),
        request.solverPcs().isPresent(),
        solvers.stream().anyMatch(each -> each.specification().equals(Solver.BUILT_IN))
            ? PoliciesInSpace.absolute(pcs)
            : pcs);
  }

  private Plan.Scope scope() {
    return request.space().orElse(Plan.Scope.FULL);
  }

  /** The space in SMAC's format. */
  private String text(List<Solver> solvers, List<SolverChoice> choices) {
    if (solvers.isEmpty() && file().isEmpty()) {
      throw scenario.refusal(Key.PCS, "is missing");
    }
    Optional<Pcs> options = request.solverPcs().map(file -> options(file, solvers.get(0)));
    if (request.wantsAll()) {
      for (Solver solver : solvers.subList(options.isPresent() ? 1 : 0, solvers.size())) {
        if (solver.options().isEmpty()
            && solver.recognised().filter(KnownSolver.GIMSATUL::equals).isEmpty()) {
          Planner.warn(
              solver.name()
                  + " lists no options that cnftune can read; --solver-pcs names those of the first solver");
        }
      }
      return OptionSpace.joint(choices, options, kind);
    }
    String text =
        file()
            .map(file -> TextFile.of(file, InputLimit.SPACE).text())
            .orElse(Space.valueOf(scope().name()).pcs(kind));
    Object source = file().map(Path::toString).orElse("the space");
    Pcs ordering = Pcs.parse(source, text);
    solvers.forEach(solver -> OptionSpace.check(source, ordering, solver));
    return text + options.map(own -> "\n" + own.withPrefix(Configuration.SOLVER_PREFIX)).orElse("");
  }

  /** Refuses to resume with other options than a plan's space holds. */
  void confirmOptions(Plan plan) {
    Path file = request.solverPcs().orElseThrow();
    Pcs given = options(file, Solver.of(plan.original().solver(), kind));
    String prefix = plan.solvers().get(0).prefixAmong(plan.solvers());
    if (!plan.space().pcs().contains(given.withPrefix(prefix))) {
      throw new InputException(
          "cannot resume with changed settings: " + file + " has other options");
    }
  }

  private Optional<Path> file() {
    return request.space().isPresent() ? Optional.empty() : scenario.path(Key.PCS);
  }

  private static Pcs options(Path file, Solver solver) {
    Pcs options = OptionSpace.withDefaultsOf(solver, file, Planner::warn);
    OptionSpace.check(
        file, Pcs.parse(file, options.withPrefix(Configuration.SOLVER_PREFIX)), solver);
    return options;
  }
}

package org.cnftune.solver;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Runs of a solver on a tiny formula, which show what it reads and which options it takes. */
final class Probe {
  private static final Limits LIMITS = new Limits(1, Limits.DEFAULT_MEGABYTES);

  /** The hard clauses leave two models, which a solver that misreads the file will hardly guess. */
  private static final Formula WEIGHTED =
      new Formula.Builder()
          .wcnf(WcnfHeader.NONE)
          .weighted(Clauses.HARD, 1, 2)
          .weighted(Clauses.HARD, -1, -2)
          .weighted(Clauses.HARD, 3)
          .weighted(Clauses.HARD, -3, -4)
          .weighted(2, 1)
          .weighted(3, 2, 4)
          .build();

  private Probe() {}

  /**
   * The 2022 form comes first, because a solver that reads only that one may take a classic file's
   * hard clauses for heavy soft ones.
   */
  static Optional<WcnfForm> form(Solver solver) {
    return Stream.of(WcnfForm.MSE_2022, WcnfForm.CLASSIC)
        .filter(form -> run(solver, Optional.of(form), Map.of()).checked())
        .findFirst();
  }

  /** How the solver fails with these options, if it does. */
  static Optional<String> refusal(Solver solver, Map<String, String> options) {
    RunResult result =
        run(
            solver,
            solver.wcnfReading().map(reading -> reading.form().orElse(WcnfForm.CLASSIC)),
            options);
    return Optional.of(result.note())
        .filter(unused -> result.status() == RunStatus.CRASHED && !result.wrong());
  }

  private static RunResult run(
      Solver solver, Optional<WcnfForm> form, Map<String, String> options) {
    Formula formula = form.isPresent() ? WEIGHTED : Formula.of(new int[] {1, 2});
    Problem problem =
        form.isPresent()
            ? new MaxSatProblem(formula, formula, Renaming.IDENTITY, form.get())
            : new SatProblem(formula, formula, Renaming.IDENTITY);
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("probe" + formula.kind().suffix());
      Dimacs.write(problem.written(), file);
      Request request =
          new Request(file, formula.variables(), options, -1, LIMITS, Optional.empty(), scratch);
      return problem.solution(solver.solve(request, problem), LIMITS.cutoff()).result();
    }
  }
}

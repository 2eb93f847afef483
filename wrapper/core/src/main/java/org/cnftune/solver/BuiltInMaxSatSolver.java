package org.cnftune.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.formula.Model;
import org.cnftune.formula.WcnfForm;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.MaxSatReply;
import org.cnftune.solver.options.SolverOption;
import org.cnftune.solver.sat4j.MaxSatSearch;

/** Sat4j and LogicNG on the calling thread, timed as {@link BuiltInSolver} is. */
final class BuiltInMaxSatSolver extends MaxSatSolver {

  BuiltInMaxSatSolver(Solver program) {
    super(program);
  }

  /** Only a header tells it of unused variables, which a model must have too. */
  @Override
  public Optional<WcnfForm> form() {
    return Optional.of(WcnfForm.CLASSIC);
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    MaxSatSearch.check(options);
  }

  @Override
  public List<SolverOption> options() {
    return MaxSatSearch.OPTIONS;
  }

  @Override
  MaxSatReply optimise(Request request, Consumer<Model> models) {
    ThreadClock clock = new ThreadClock();
    Limits limits = request.limits();
    MaxSatSearch search = new MaxSatSearch(request.options());
    try {
      RunStatus status =
          search.solve(request.cnf(), clock::seconds, limits.cutoff(), limits.megabytes());
      return new MaxSatReply(status, clock.seconds(), search.claimedOptimum(), "");
    } catch (OutOfMemoryError e) {
      return MaxSatReply.of(
          RunStatus.MEMOUT,
          clock.seconds(),
          "filled Java's heap; raise it as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    } finally {
      search.best().ifPresent(models);
    }
  }
}

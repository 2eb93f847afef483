package org.cnftune.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.answer.Reply;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.formula.WcnfForm;
import org.cnftune.options.SolverOption;
import org.cnftune.process.ThreadClock;
import org.cnftune.runs.RunStatus;
import org.cnftune.sat4j.MaxSatSearch;
import org.cnftune.sat4j.ProofWriter;
import org.cnftune.sat4j.Sat4jOptions;
import org.cnftune.sat4j.Sat4jSearch;

/**
 * Sat4j, and for MaxSAT LogicNG too, on the calling thread. Its time is that thread's CPU time,
 * reading the file included, and its memory is the growth of the live heap. It takes no seed.
 */
final class BuiltInSolver extends Solver {
  private final FormulaKind setUp;

  BuiltInSolver(FormulaKind setUp) {
    this.setUp = setUp;
  }

  /** Only a header tells it of unused variables, which a model must have too. */
  @Override
  public Optional<WcnfReading> wcnfReading() {
    return Optional.of(WcnfReading.of(null, Optional.of(WcnfForm.CLASSIC)))
        .filter(unused -> setUp == FormulaKind.WCNF);
  }

  @Override
  public String name() {
    return BUILT_IN;
  }

  @Override
  public String specification() {
    return BUILT_IN;
  }

  @Override
  public String version() {
    return "2.3.6";
  }

  @Override
  public Solver forKind(FormulaKind kind) {
    return new BuiltInSolver(kind);
  }

  @Override
  public boolean writesProofs() {
    return setUp == FormulaKind.CNF;
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    if (setUp == FormulaKind.CNF) {
      Sat4jOptions.check(options);
    } else {
      MaxSatSearch.check(options);
    }
  }

  @Override
  public List<SolverOption> options() {
    return setUp == FormulaKind.CNF ? Sat4jOptions.ALL : MaxSatSearch.OPTIONS;
  }

  @Override
  Reply solve(Request request, Consumer<Model> models) {
    ThreadClock clock = new ThreadClock();
    try {
      return setUp == FormulaKind.CNF
          ? decide(request, clock, models)
          : optimise(request, clock, models);
    } catch (OutOfMemoryError e) {
      return Reply.of(
          RunStatus.MEMOUT,
          clock.seconds(),
          "filled Java's heap; raise it as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    } catch (IOException e) {
      throw new UncheckedIOException("the proof cannot be written: " + e.getMessage(), e);
    }
  }

  private static Reply decide(Request request, ThreadClock clock, Consumer<Model> models)
      throws IOException {
    try (Writer proof =
        request.proof().isEmpty()
            ? Writer.nullWriter()
            : Files.newBufferedWriter(request.proof().get())) {
      Sat4jSearch search = new Sat4jSearch(new Sat4jOptions(request.options()));
      request.proof().ifPresent(file -> search.listen(new ProofWriter(proof)));
      Reply reply =
          search.solve(
              request.cnf(),
              clock::seconds,
              request.limits().cutoff(),
              request.limits().megabytes());
      search.model().ifPresent(models);
      proof.write(reply.status() == RunStatus.UNSAT ? "0\n" : "");
      return reply;
    }
  }

  private static Reply optimise(Request request, ThreadClock clock, Consumer<Model> models) {
    MaxSatSearch search = new MaxSatSearch(request.options());
    try {
      RunStatus status =
          search.solve(
              request.cnf(),
              clock::seconds,
              request.limits().cutoff(),
              request.limits().megabytes());
      return new Reply(status, clock.seconds(), search.claimedOptimum(), "");
    } finally {
      search.best().ifPresent(models);
    }
  }
}

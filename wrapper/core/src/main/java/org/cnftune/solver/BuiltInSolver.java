package org.cnftune.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.cnftune.formula.FormulaKind;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.Reply;
import org.cnftune.solver.options.SolverOption;
import org.cnftune.solver.sat4j.ProofWriter;
import org.cnftune.solver.sat4j.Sat4jOptions;
import org.cnftune.solver.sat4j.Sat4jSearch;

/**
 * Sat4j, on the calling thread. Its time is that thread's CPU time, reading the file included, and
 * its memory is the growth of the live heap. It takes no seed.
 */
final class BuiltInSolver extends Solver {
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
    return kind == FormulaKind.CNF ? this : new BuiltInMaxSatSolver(this);
  }

  @Override
  public boolean writesProofs() {
    return true;
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    Sat4jOptions.check(options);
  }

  @Override
  public List<SolverOption> options() {
    return Sat4jOptions.ALL;
  }

  @Override
  Reply solve(Request request) {
    ThreadClock clock = new ThreadClock();
    try (Writer proof =
        request.proof().isEmpty()
            ? Writer.nullWriter()
            : Files.newBufferedWriter(request.proof().get())) {
      Sat4jSearch search = new Sat4jSearch(new Sat4jOptions(request.options()));
      if (request.proof().isPresent()) {
        search.listen(new ProofWriter(proof));
      }
      Limits limits = request.limits();
      Reply reply =
          search.solve(request.cnf(), clock::seconds, limits.cutoff(), limits.megabytes());
      if (reply.status() == RunStatus.UNSAT) {
        proof.write("0\n");
      }
      return reply;
    } catch (OutOfMemoryError e) {
      return Reply.unsolved(
          RunStatus.MEMOUT,
          clock.seconds(),
          "filled Java's heap; raise it as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    } catch (IOException e) {
      throw new UncheckedIOException("the proof cannot be written: " + e.getMessage(), e);
    }
  }
}

package org.cnftune.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.solver.options.SolverOption;
import org.cnftune.runs.RunStatus;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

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
      return search(request, clock, proof);
    } catch (OutOfMemoryError e) {
      return Reply.unsolved(
          RunStatus.MEMOUT,
          clock.seconds(),
          "filled Java's heap; raise it as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    } catch (IOException e) {
      throw new UncheckedIOException("the proof cannot be written: " + e.getMessage(), e);
    }
  }

  private static Reply search(Request request, ThreadClock clock, Writer proof) throws IOException {
    ISolver solver = new Sat4jOptions(request.options()).newSolver();
    // A timeout in seconds would start a timer thread for every run.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    Watchdog watchdog = Watchdog.start(clock, request.limits());
    SearchObserver observer = new SearchObserver(watchdog, proof, request.proof().isPresent());
    solver.setSearchListener(observer);
    try {
      if (load(solver, Dimacs.read(request.cnf()), observer) && solver.isSatisfiable()) {
        BitSet values = new BitSet();
        for (int literal : solver.model()) {
          values.set(Math.abs(literal), literal > 0);
        }
        Model model = new Model(request.variables(), values);
        return new Reply(RunStatus.SAT, clock.seconds(), Optional.of(model), "");
      }
      proof.write("0\n");
      return new Reply(RunStatus.UNSAT, clock.seconds(), Optional.empty(), "");
    } catch (TimeoutException | SearchObserver.LimitPassed e) {
      return Reply.unsolved(watchdog.verdict().orElse(RunStatus.TIMEOUT), clock.seconds(), "");
    } finally {
      watchdog.stop();
    }
  }

  /** False if the clauses contradict one another outright. */
  private static boolean load(ISolver solver, Formula formula, SearchObserver observer) {
    solver.newVar(formula.variables());
    try {
      for (int clause = 0; clause < formula.clauses(); clause++) {
        observer.beginLoop();
        solver.addClause(new VecInt(formula.clause(clause)));
      }
      return true;
    } catch (ContradictionException e) {
      return false;
    }
  }
}

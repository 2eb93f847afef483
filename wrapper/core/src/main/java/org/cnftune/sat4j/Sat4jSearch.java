package org.cnftune.sat4j;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.cnftune.answer.Reply;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.runs.RunStatus;
import org.cnftune.sat4j.database.ClauseDatabase;
import org.cnftune.sat4j.deletion.LearnedReduction;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.core.LearnedConstraintsDeletionStrategy;
import org.sat4j.minisat.core.Solver;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListener;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.MultiTracing;

/** One run of Sat4j on the calling thread. */
public final class Sat4jSearch {
  private final Sat4jOptions options;
  private final Solver<?> solver;
  private final List<SearchListener<ISolverService>> listeners = new ArrayList<>();
  private final Optional<LearnedReduction> learned;
  private Optional<Model> model = Optional.empty();

  /** Sets up a solver with these options. */
  public Sat4jSearch(Sat4jOptions options) {
    this.options = options;
    solver = options.newSolver();
    // A timeout in seconds would start a timer thread for every run.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    learned = options.policy().map(LearnedReduction::new);
    if (learned.isPresent()) {
      solver.setLearnedConstraintsDeletionStrategy(new ClauseDatabase(solver, learned.get()));
    }
  }

  /** Lets a listener follow the search. */
  public void listen(SearchListener<ISolverService> listener) {
    listeners.add(listener);
  }

  /** Replaces the options' deletion of learnt clauses by a policy that is made for this solver. */
  public void deleteBy(Function<Solver<?>, LearnedConstraintsDeletionStrategy> policy) {
    solver.setLearnedConstraintsDeletionStrategy(policy.apply(solver));
  }

  /**
   * Solves a file.
   *
   * @param clock the CPU seconds that the run has used
   */
  public Reply solve(Path cnf, DoubleSupplier clock, double cutoff, int megabytes) {
    Watchdog watchdog = Watchdog.start(clock, cutoff, megabytes);
    listeners.add(new LimitCheck(watchdog));
    solver.setSearchListener(
        listeners.size() == 1 ? listeners.get(0) : new MultiTracing<>(listeners));
    try {
      Formula formula = Dimacs.reread(cnf);
      options.orderLearntClauses(solver, formula);
      if (load(solver, formula, watchdog) && solver.isSatisfiable()) {
        BitSet values = new BitSet();
        for (int literal : solver.model()) {
          values.set(Math.abs(literal), literal > 0);
        }
        model = Optional.of(new Model(formula.variables(), values));
        return Reply.of(RunStatus.SAT, clock.getAsDouble(), note());
      }
      return Reply.of(RunStatus.UNSAT, clock.getAsDouble(), note());
    } catch (TimeoutException | Watchdog.LimitPassed e) {
      return Reply.of(watchdog.verdict().orElse(RunStatus.TIMEOUT), clock.getAsDouble(), note());
    } finally {
      watchdog.stop();
    }
  }

  /** The model, if the answer was SAT. */
  public Optional<Model> model() {
    return model;
  }

  /** The conflicts so far. */
  public long conflicts() {
    return solver.getStats().getConflicts();
  }

  private String note() {
    return learned
        .map(policy -> String.format(Locale.ROOT, "inference %.3f s", policy.inferenceSeconds()))
        .orElse("");
  }

  /** False if the clauses contradict one another outright. */
  private static boolean load(ISolver solver, Formula formula, Watchdog watchdog) {
    solver.newVar(formula.variables());
    try {
      for (int clause = 0; clause < formula.clauses(); clause++) {
        watchdog.throwIfPassed();
        solver.addClause(new VecInt(formula.clause(clause)));
      }
      return true;
    } catch (ContradictionException e) {
      return false;
    }
  }

  private static final class LimitCheck extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;

    private final transient Watchdog watchdog;

    LimitCheck(Watchdog watchdog) {
      this.watchdog = watchdog;
    }

    @Override
    public void beginLoop() {
      watchdog.throwIfPassed();
    }
  }
}

package org.cnftune.solver;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfForm;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Criteria;
import org.cnftune.ordering.Reordered;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.Reply;

/**
 * The one path from a formula to a run: order it, write it to local temporary space, solve it, and
 * check the answer against the original.
 *
 * @param solver who solves
 * @param configuration the ordering and the solver's options
 * @param seed the solver's seed, or -1 for its default
 * @param limits what the solver may use
 * @param proofCheck if present, the proof of an UNSAT answer is checked for at most this wall-clock
 *     time, which is not charged to the run
 */
public record Attempt(
    Solver solver,
    Configuration configuration,
    long seed,
    Limits limits,
    Optional<Duration> proofCheck) {
  /** The rewriting time of a run that is not charged for it. */
  static final DoubleSupplier UNTIMED =
      new DoubleSupplier() {
        @Override
        public double getAsDouble() {
          return 0;
        }
      };

  /** An attempt that takes an UNSAT answer on trust. */
  public Attempt(Solver solver, Configuration configuration, long seed, Limits limits) {
    this(solver, configuration, seed, limits, Optional.empty());
  }

  /**
   * This attempt with its UNSAT answer checked: a proof that fails makes it a wrong answer, and one
   * that takes longer than {@code limit} leaves it unchecked.
   *
   * @throws InputException if the solver writes no proofs
   */
  public Attempt checkingProofs(Duration limit) {
    solver.requireProofs();
    return new Attempt(solver, configuration, seed, limits, Optional.of(limit));
  }

  /** Solves a formula, rewriting it on one thread. The result charges no rewriting time. */
  public Solution on(Formula formula) {
    return on(formula, 1, Optional.empty());
  }

  /** As {@link #on(Formula)}; an UNSAT answer also writes a DRAT proof of the original formula. */
  public Solution on(Formula formula, int threads, Optional<Path> proof) {
    if (proof.isPresent() && formula.kind() == FormulaKind.WCNF) {
      throw new InputException("a DRAT proof cannot show a MaxSAT optimum; leave out --proof");
    }
    if (solver.forKind(formula.kind()) instanceof MaxSatSolver optimiser) {
      Optional<String> refusal = optimiser.refusal(formula);
      if (refusal.isPresent()) {
        throw new InputException(refusal.get());
      }
    }
    if (proof.isPresent()) {
      solver.requireProofs();
    }
    return on(forSolving(formula), threads, proof, UNTIMED);
  }

  /** Comments go, because some solvers read options or projections in them. */
  static Criteria forSolving(Formula formula) {
    return new Criteria(formula.withoutComments());
  }

  /** {@code rewriting} is asked for its time as soon as the file is written. */
  Solution on(Criteria criteria, int threads, Optional<Path> proof, DoubleSupplier rewriting) {
    Formula formula = criteria.formula();
    if (solver.forKind(formula.kind()) instanceof MaxSatSolver optimiser) {
      return optimise(optimiser, criteria, threads, rewriting);
    }
    Reordered reordered = configuration.ordering().apply(criteria, threads);
    try (Scratch scratch = Scratch.create()) {
      Path cnf = write(reordered, scratch, threads);
      double rewriteSeconds = rewriting.getAsDouble();
      Optional<Path> rawProof =
          proof.isPresent() || proofCheck.isPresent()
              ? Optional.of(scratch.folder().resolve("proof"))
              : Optional.empty();
      Reply reply =
          solver.solve(
              new Request(
                  cnf,
                  formula.variables(),
                  configuration.solverOptions(),
                  seed,
                  limits,
                  rawProof,
                  scratch));
      Solution solution = checked(reply, formula, reordered.renaming(), rewriteSeconds);
      if (proofCheck.isPresent()
          && solution.result().status() == RunStatus.SAT
          && solution.model().isEmpty()) {
        return new Solution(solution.result().refuted("SAT without a model"), Optional.empty());
      }
      if (proofCheck.isPresent() && solution.result().status() == RunStatus.UNSAT) {
        RunResult result =
            UnsatCheck.of(
                solution.result(),
                formula,
                reordered.renaming(),
                rawProof.orElseThrow(),
                proofCheck.get());
        solution = new Solution(result, Optional.empty());
      }
      if (proof.isPresent() && solution.result().status() == RunStatus.UNSAT) {
        Drat.translate(rawProof.orElseThrow(), reordered.renaming().inverse(), proof.get());
      }
      return solution;
    }
  }

  private Solution optimise(
      MaxSatSolver optimiser, Criteria criteria, int threads, DoubleSupplier rewriting) {
    if (proofCheck.isPresent()) {
      optimiser.requireProofs();
    }
    Formula formula = criteria.formula();
    Optional<String> refusal = optimiser.refusal(formula);
    if (refusal.isPresent()) {
      return new Solution(
          new RunResult(RunStatus.CRASHED, 0, 0, false, refusal.get()), Optional.empty());
    }
    WcnfForm form = optimiser.form().orElse(formula.wcnf().orElseThrow().form());
    Reordered reordered = configuration.ordering().apply(criteria, threads);
    try (Scratch scratch = Scratch.create()) {
      Path wcnf =
          write(
              SolverWcnf.of(reordered, formula.inForm(form).wcnf().orElseThrow()),
              scratch,
              threads);
      double rewriteSeconds = rounded(rewriting.getAsDouble());
      Request request =
          new Request(
              wcnf,
              formula.variables(),
              configuration.solverOptions(),
              seed,
              limits,
              Optional.empty(),
              scratch);
      MaxSatCheck check = new MaxSatCheck(formula, reordered.renaming());
      return check.solution(optimiser.optimise(request, check), limits.cutoff(), rewriteSeconds);
    }
  }

  private static Path write(Clauses reordered, Scratch scratch, int threads) {
    Path cnf = scratch.folder().resolve("formula" + reordered.kind().suffix());
    try (OutputStream out = Files.newOutputStream(cnf)) {
      Dimacs.write(reordered, out, threads);
      return cnf;
    } catch (IOException e) {
      throw new UncheckedIOException(
          scratch.folder().getParent()
              + ": the rewritten formula cannot be written ("
              + e.getMessage()
              + "); set TMPDIR to a folder with room",
          e);
    }
  }

  private Solution checked(Reply reply, Formula formula, Renaming renaming, double rewriteSeconds) {
    Optional<Model> model =
        reply.model().isPresent()
            ? Optional.of(reply.model().get().before(renaming))
            : Optional.empty();
    OptionalInt falsified =
        model.isPresent() ? model.get().falsifiedClause(formula) : OptionalInt.empty();
    RunStatus status = reply.status();
    String note = status == RunStatus.SAT && model.isEmpty() ? "unchecked: no model" : reply.note();
    if (falsified.isEmpty() && status.answered() && reply.seconds() > limits.cutoff()) {
      status = RunStatus.TIMEOUT;
      note = "";
    }
    boolean checked = status == RunStatus.SAT && model.isPresent();
    RunResult result =
        new RunResult(status, rounded(reply.seconds()), rounded(rewriteSeconds), checked, note);
    if (falsified.isPresent()) {
      String reason = "the model does not satisfy clause " + (falsified.getAsInt() + 1);
      return new Solution(result.refuted(reason), Optional.empty());
    }
    return new Solution(result, checked ? model : Optional.empty());
  }

  static double rounded(double seconds) {
    return Math.round(seconds * 1e6) / 1e6;
  }
}

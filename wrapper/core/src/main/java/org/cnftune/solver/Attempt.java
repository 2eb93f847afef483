package org.cnftune.solver;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.cnftune.answer.Reply;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Criteria;
import org.cnftune.ordering.Reordered;
import org.cnftune.process.Scratch;
import org.cnftune.proof.Drat;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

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
    Solver set = solver.forKind(formula.kind());
    if (proof.isPresent()) {
      set.requireProofs();
    }
    set.refusal(formula)
        .ifPresent(
            cause -> {
              throw new InputException(cause);
            });
    return on(forSolving(formula), threads, proof, () -> 0);
  }

  /** Comments go, because some solvers read options or projections in them. */
  static Criteria forSolving(Formula formula) {
    return new Criteria(formula.withoutComments());
  }

  /** {@code rewriting} is asked for its time as soon as the file is written. */
  Solution on(Criteria criteria, int threads, Optional<Path> proof, DoubleSupplier rewriting) {
    Formula formula = criteria.formula();
    Solver set = solver.forKind(formula.kind());
    if (proofCheck.isPresent()) {
      set.requireProofs();
    }
    Optional<String> refusal = set.refusal(formula);
    if (refusal.isPresent()) {
      return new Solution(
          new RunResult(RunStatus.CRASHED, 0, 0, false, refusal.get()), Optional.empty());
    }
    Reordered reordered = configuration.ordering().apply(criteria, threads);
    Problem problem = Problem.of(set, formula, reordered);
    try (Scratch scratch = Scratch.create()) {
      Path file = write(problem.written(), scratch, threads);
      double rewriteSeconds = rewriting.getAsDouble();
      Optional<Path> rawProof =
          Optional.of(scratch.folder().resolve("proof"))
              .filter(unused -> proof.isPresent() || proofCheck.isPresent());
      long start = System.nanoTime();
      Reply reply =
          set.solve(
              new Request(
                  file,
                  formula.variables(),
                  configuration.solverOptions(),
                  seed,
                  limits,
                  rawProof,
                  scratch),
              problem);
      double wallSeconds = (System.nanoTime() - start) / 1e9;
      Solution solution = problem.solution(reply, limits.cutoff() * limits.cores());
      RunResult result =
          proofCheck.isEmpty()
              ? solution.result()
              : UnsatCheck.of(
                  solution.result(),
                  formula,
                  reordered.renaming(),
                  rawProof.orElseThrow(),
                  proofCheck.get());
      if (proof.isPresent() && result.status() == RunStatus.UNSAT) {
        Drat.translate(rawProof.orElseThrow(), reordered.renaming().inverse(), proof.get());
      }
      return new Solution(
          result
              .withTimes(rounded(result.solverSeconds()), rounded(rewriteSeconds))
              .withWallSeconds(rounded(wallSeconds + rewriteSeconds))
              .onCores(limits.cores()),
          solution.model());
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

  static double rounded(double seconds) {
    return Math.round(seconds * 1e6) / 1e6;
  }
}

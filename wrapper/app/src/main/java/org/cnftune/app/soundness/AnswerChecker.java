package org.cnftune.app.soundness;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.instances.SatisfiableFormulas;
import org.cnftune.app.runs.Target;
import org.cnftune.app.storage.AnswerCheck;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/**
 * Tests the answers that no model confirms. On a family without models, nothing else would expose a
 * solver or an option that answers UNSAT, or claims an optimum, too soon.
 */
public final class AnswerChecker implements AutoCloseable {
  /** The share of an experiment's time that its checks may take. */
  public static final double SHARE = 0.06;

  private static final double SMALL_CUTOFF = 2;
  private static final double SHORTEST_CUTOFF = 0.25;

  /** A system searches a satisfiable formula for this many times its longest run. */
  private static final double ROOM = 3;

  /** Solving with a proof and checking it take about this many times as long as solving. */
  private static final double TIME_WITH_PROOF = 3;

  private static final int MOST_PROOFS = 4;
  private static final int MOST_REPAIRED = 2;

  /** An instance, and a system's run on it. */
  public record Answered(Instance instance, RunResult result) {}

  private final Scratch scratch = Scratch.create();
  private final Target target;
  private final Candidate original;
  private final FormulaKind kind;
  private final int megabytes;
  private final BiConsumer<Candidate, RunRecord> failures;
  private final Instance small;
  private final Supplier<RunResult> originalOnSmall;

  /** Tells {@code failures} of each run that a system fails. */
  public AnswerChecker(
      Target target,
      Candidate original,
      FormulaKind kind,
      int megabytes,
      BiConsumer<Candidate, RunRecord> failures) {
    this.target = target;
    this.original = original;
    this.kind = kind;
    this.megabytes = megabytes;
    this.failures = failures;
    small = written("a small satisfiable formula", SatisfiableFormulas.small());
    originalOnSmall = Suppliers.memoize(() -> run(original, small, SMALL_CUTOFF));
  }

  /** Whether a system fails on a small formula already. This takes milliseconds. */
  public boolean failsAtOnce(Candidate candidate) {
    return failure(candidate, small, SMALL_CUTOFF, run(candidate, small, SMALL_CUTOFF)).isPresent();
  }

  /**
   * Checks proofs of a system's UNSAT answers if it writes them, and then tries it on satisfiable
   * formulas for longer than its runs took.
   *
   * @param runs its runs on the family
   * @param seconds about how long this may take
   */
  public AnswerCheck check(Candidate candidate, List<Answered> runs, double seconds) {
    return new Check(candidate, runs, seconds).run();
  }

  @Override
  public void close() {
    scratch.close();
  }

  private final class Check {
    private final long start = System.nanoTime();
    private final Candidate candidate;
    private final List<Answered> longestFirst;
    private final double seconds;
    private final double cutoff;
    private Optional<String> failure = Optional.empty();
    private int proofs;
    private int satisfiable;
    private double longestSearch;

    Check(Candidate candidate, List<Answered> runs, double seconds) {
      this.candidate = candidate;
      this.seconds = seconds;
      longestFirst =
          runs.stream()
              .filter(
                  run -> run.result().status().answered() && Files.exists(run.instance().file()))
              .sorted(Comparator.comparingDouble(run -> -run.result().seconds()))
              .toList();
      double longest = longestFirst.isEmpty() ? 0 : longestFirst.get(0).result().seconds();
      cutoff = Math.max(SHORTEST_CUTOFF, Math.min(ROOM * longest, seconds / 3));
    }

    AnswerCheck run() {
      boolean givesModels = attempt(small, SMALL_CUTOFF).checked();
      for (Supplier<Formula> hard : SatisfiableFormulas.hard()) {
        if (failure.isEmpty() && longestSearch < cutoff) {
          attempt(written("a hard satisfiable formula", hard.get()), cutoff);
        }
      }
      List<Answered> unsat =
          longestFirst.stream().filter(run -> run.result().status() == RunStatus.UNSAT).toList();
      unsat.forEach(this::prove);
      for (Answered run :
          unsat.subList(0, kind == FormulaKind.CNF ? Math.min(MOST_REPAIRED, unsat.size()) : 0)) {
        if (failure.isEmpty() && (left() > 0 || (proofs == 0 && run.equals(unsat.get(0))))) {
          Formula repaired = SatisfiableFormulas.repaired(Dimacs.reread(run.instance().file()));
          attempt(
              written("a satisfiable variant of " + run.instance().name(), repaired),
              Math.max(SHORTEST_CUTOFF, Math.min(cutoff, left())));
        }
      }
      return new AnswerCheck(failure.isEmpty(), givesModels, failure.orElseGet(this::sentence));
    }

    private RunResult attempt(Instance formula, double limit) {
      RunResult result = AnswerChecker.this.run(candidate, formula, limit);
      failure = failure(candidate, formula, limit, result);
      if (result.status() != RunStatus.CRASHED) {
        satisfiable++;
        longestSearch =
            Math.max(
                longestSearch,
                result.status() == RunStatus.TIMEOUT ? limit : result.solverSeconds());
      }
      return result;
    }

    /** Proofs may use the time up to its last sixth. */
    private void prove(Answered run) {
      double allowed = left() - seconds / 6;
      if (failure.isEmpty()
          && proofs < MOST_PROOFS
          && TIME_WITH_PROOF * run.result().seconds() < allowed) {
        Limits limits = new Limits(allowed / 2, megabytes);
        target
            .prove(candidate, run.instance(), limits)
            .ifPresent(
                result -> {
                  proofs += result.checked() && result.status() == RunStatus.UNSAT ? 1 : 0;
                  if (result.wrong()) {
                    failure = Optional.of(fail(candidate, run.instance(), limits.cutoff(), result));
                  }
                });
      }
    }

    private double left() {
      return seconds - (System.nanoTime() - start) / 1e9;
    }

    private String sentence() {
      return String.format(
          Locale.ROOT,
          "%sno wrong answer on %d formulas with a known model, searched for up to %.2f s each",
          proofs == 0 ? "" : proofs + " of its UNSAT answers by their proofs; ",
          satisfiable,
          longestSearch);
    }
  }

  /** A crash or a missing model counts only if the original does better. */
  private Optional<String> failure(
      Candidate candidate, Instance formula, double cutoff, RunResult result) {
    RunResult judged = result;
    if (result.status() == RunStatus.OPTIMUM && result.cost() > 0) {
      judged = result.refuted("an optimum of " + result.cost() + " where it is 0");
    } else if (result.status() == RunStatus.SAT
        && !result.checked()
        && originalOnSmall.get().checked()) {
      judged = result.refuted("SAT without a model");
    }
    if (judged.status() != RunStatus.CRASHED
        || (!judged.wrong() && run(original, formula, cutoff).status() == RunStatus.CRASHED)) {
      return Optional.empty();
    }
    return Optional.of(fail(candidate, formula, cutoff, judged));
  }

  private String fail(Candidate candidate, Instance formula, double cutoff, RunResult result) {
    failures.accept(candidate, new RunRecord(formula.name(), candidate.name(), -1, cutoff, result));
    return "on " + formula.name() + ", " + result.cause();
  }

  private RunResult run(Candidate candidate, Instance formula, double cutoff) {
    return target.measure(candidate, formula, -1, new Limits(cutoff, megabytes));
  }

  /** Each gets a file of its own, because a target keeps what it has read. */
  private Instance written(String name, Formula formula) {
    Path file = scratch.folder().resolve(System.nanoTime() + kind.suffix());
    Dimacs.write(SatisfiableFormulas.ofKind(kind, formula), file);
    return new Instance(name, file, "SAT", List.of());
  }
}

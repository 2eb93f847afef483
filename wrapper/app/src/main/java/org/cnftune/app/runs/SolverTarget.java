package org.cnftune.app.runs;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.instances.SatisfiableFormulas;
import org.cnftune.app.script.SolverScript;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Runner;
import org.cnftune.solver.Solver;

/** Runs candidates through cnftune's own solver path. */
public final class SolverTarget implements Target {
  private static final int WARM_UP_ROUNDS = 8;

  /** Checking a run's proof may take so many of its cutoffs, and so many seconds more. */
  private static final int CHECK_CUTOFFS = 5;

  private static final int CHECK_SECONDS = 5;

  private final Map<String, Solver> solvers = new ConcurrentHashMap<>();
  private final Set<String> warmParts = new HashSet<>();
  private final Runner runner = new Runner();
  private final Map<Schedule, Solver> scripts = new ConcurrentHashMap<>();
  private final Supplier<Scratch> scriptFolder = Suppliers.memoize(Scratch::create);
  private final FormulaKind kind;
  private final boolean checksProofs;
  private boolean builtInIsWarm;

  /** With {@code checksProofs}, every UNSAT answer is held to its proof. */
  public SolverTarget(FormulaKind kind, boolean checksProofs) {
    this.kind = kind;
    this.checksProofs = checksProofs;
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return runner.estimate(attempt(candidate, seed, limits), instance);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    if (candidate.schedule().isPresent()) {
      return measureScript(candidate.schedule().get(), instance, limits);
    }
    Attempt attempt = attempt(candidate, seed, limits);
    // The original order is not charged for reading, so it may as well come from the cache.
    return attempt.configuration().ordering().equals(Ordering.ORIGINAL)
        ? runner.search(attempt, instance)
        : Runner.measure(attempt, instance, true);
  }

  @Override
  public Optional<RunResult> prove(Candidate candidate, Instance instance, Limits limits) {
    Attempt attempt = attempt(candidate, -1, limits);
    return attempt.solver().forKind(kind).writesProofs()
        ? Optional.of(
            runner.search(
                attempt.checkingProofs(Duration.ofMillis((long) (1000 * limits.cutoff()))),
                instance))
        : Optional.empty();
  }

  @Override
  public void warmUp(List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      Ordering ordering = candidate.configuration().settings().ordering();
      if (warmParts.addAll(parts(ordering))) {
        warmUpRewriting(ordering, kind);
      }
      if (candidate.solver().equals(Solver.BUILT_IN) && !builtInIsWarm) {
        builtInIsWarm = true;
        warmUpBuiltIn();
      }
    }
  }

  @Override
  public void close() {
    if (!scripts.isEmpty()) {
      scriptFolder.get().close();
    }
  }

  /**
   * Every process of the script is charged. Its time is shown in two parts, of which rewriting is
   * what that takes in a running JVM.
   */
  private RunResult measureScript(Schedule schedule, Instance instance, Limits limits) {
    RunResult whole =
        runner.search(
            attempt(
                scripts.computeIfAbsent(schedule, this::script),
                Configuration.ORIGINAL,
                -1,
                limits),
            instance);
    double rewriting =
        Math.min(
            whole.seconds(),
            Runner.rewritingSeconds(schedule.first().settings().ordering(), instance));
    return whole.withTimes(Math.round(1e6 * (whole.seconds() - rewriting)) / 1e6, rewriting);
  }

  private Solver script(Schedule schedule) {
    Path file = scriptFolder.get().folder().resolve("solver-" + System.nanoTime());
    SolverScript.write(file, kind, schedule);
    return Solver.ofScript(file, checksProofs);
  }

  private Attempt attempt(Candidate candidate, long seed, Limits limits) {
    return attempt(
        solvers.computeIfAbsent(candidate.solver(), Solver::of),
        candidate.configuration().settings(),
        seed,
        limits);
  }

  private Attempt attempt(Solver solver, Configuration configuration, long seed, Limits limits) {
    Attempt attempt = new Attempt(solver, configuration, seed, limits);
    long checkSeconds = (long) (CHECK_CUTOFFS * limits.cutoff() + CHECK_SECONDS);
    return checksProofs ? attempt.checkingProofs(Duration.ofSeconds(checkSeconds)) : attempt;
  }

  /** Each choice runs code of its own, while all weights share theirs. */
  private static List<String> parts(Ordering ordering) {
    return ordering.parameters().entrySet().stream()
        .map(
            each ->
                each.getValue().matches("[-\\d.]+")
                    ? each.getKey().replaceFirst("_.*", "")
                    : each.toString())
        .toList();
  }

  private static void warmUpRewriting(Ordering ordering, FormulaKind kind) {
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("warm-up" + kind.suffix());
      Dimacs.write(SatisfiableFormulas.ofKind(kind, Family.FACTORING.generate(16, 0)), file);
      for (int round = 0; round < WARM_UP_ROUNDS; round++) {
        Dimacs.write(ordering.apply(Dimacs.read(file)), OutputStream.nullOutputStream(), 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void warmUpBuiltIn() {
    Limits limits = new Limits(0.1, Limits.DEFAULT_MEGABYTES);
    // Writing a proof is timed and must be warm too. Checking it is not.
    Optional<Duration> proofCheck = checksProofs ? Optional.of(Duration.ZERO) : Optional.empty();
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      new Attempt(Solver.of(Solver.BUILT_IN), Configuration.ORIGINAL, -1, limits, proofCheck)
          .on(SatisfiableFormulas.ofKind(kind, Family.RANDOM.generate(150, round)));
    }
  }
}

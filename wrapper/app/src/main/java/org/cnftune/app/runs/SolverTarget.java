package org.cnftune.app.runs;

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
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.instances.SatisfiableFormulas;
import org.cnftune.app.script.ScheduleRunner;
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
import org.cnftune.solver.Solution;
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
  private final ScheduleRunner schedules;
  private final FormulaKind kind;
  private final boolean checksProofs;
  private boolean builtInIsWarm;

  /** With {@code checksProofs}, every UNSAT answer is held to its proof. */
  public SolverTarget(FormulaKind kind, boolean checksProofs) {
    this.kind = kind;
    this.checksProofs = checksProofs;
    schedules = new ScheduleRunner(kind, checksProofs);
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return runner.estimate(attempt(candidate, seed, limits), instance);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    return candidate.schedule().isPresent()
        ? measure(candidate.schedule().get(), instance, limits)
        : measure(attempt(candidate, seed, limits), instance);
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
    for (SolverConfiguration each :
        candidates.stream().flatMap(own -> own.configurations().stream()).toList()) {
      Ordering ordering = each.settings().ordering();
      if (warmParts.addAll(parts(ordering))) {
        warmUpRewriting(ordering, kind);
      }
      if (each.solver().equals(Solver.BUILT_IN) && !builtInIsWarm) {
        builtInIsWarm = true;
        warmUpBuiltIn();
      }
    }
  }

  @Override
  public void close() {
    schedules.close();
  }

  /**
   * A script's time is shown in two parts, of which rewriting is what the first member's takes in a
   * running JVM.
   */
  private RunResult measure(Schedule schedule, Instance instance, Limits limits) {
    RunResult whole =
        schedules
            .run(
                schedule,
                limits,
                each -> new Solution(measure(checking(each), instance), Optional.empty()))
            .result();
    double rewriting =
        schedule.isBuiltIn()
            ? whole.rewriteSeconds()
            : Math.min(
                whole.cpuSeconds(),
                Runner.rewritingSeconds(
                    schedule.members().get(0).configuration().settings().ordering(), instance));
    return whole.withTimes(Math.round(1e6 * (whole.cpuSeconds() - rewriting)) / 1e6, rewriting);
  }

  /** The original order is not charged for reading, so it may as well come from the cache. */
  private RunResult measure(Attempt attempt, Instance instance) {
    return attempt.configuration().ordering().equals(Ordering.ORIGINAL)
        ? runner.search(attempt, instance)
        : Runner.measure(attempt, instance, true);
  }

  private Attempt attempt(Candidate candidate, long seed, Limits limits) {
    return checking(
        new Attempt(
            solvers.computeIfAbsent(candidate.solver(), Solver::of),
            candidate.configuration().settings(),
            seed,
            limits));
  }

  private Attempt checking(Attempt attempt) {
    long checkSeconds = (long) (CHECK_CUTOFFS * attempt.limits().cutoff() + CHECK_SECONDS);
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

package org.cnftune.app.evaluation;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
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

  private final Map<String, Solver> solvers = new ConcurrentHashMap<>();
  private final Set<String> warmParts = new HashSet<>();
  private final Runner runner = new Runner();
  private final UnaryOperator<Candidate> resolver;
  private final FormulaKind kind;
  private boolean builtInIsWarm;

  /** For candidates that name their solver. */
  public SolverTarget(FormulaKind kind) {
    this(kind, UnaryOperator.identity());
  }

  /** For candidates whose solver and configuration {@code resolver} finds. */
  public SolverTarget(FormulaKind kind, UnaryOperator<Candidate> resolver) {
    this.kind = kind;
    this.resolver = resolver;
  }

  @Override
  public RunResult search(Candidate candidate, Instance instance, long seed, Limits limits) {
    return runner.estimate(attempt(candidate, seed, limits), instance);
  }

  @Override
  public RunResult measure(Candidate candidate, Instance instance, long seed, Limits limits) {
    Attempt attempt = attempt(candidate, seed, limits);
    // The original order is not charged for reading, so it may as well come from the cache.
    return attempt.configuration().ordering().equals(Ordering.ORIGINAL)
        ? runner.search(attempt, instance)
        : Runner.measure(attempt, instance);
  }

  @Override
  public void warmUp(List<Candidate> candidates) {
    for (Candidate candidate : candidates.stream().map(resolver).toList()) {
      Ordering ordering = candidate.configuration().ordering();
      if (warmParts.addAll(parts(ordering))) {
        warmUpRewriting(ordering, kind);
      }
      if (candidate.solver().equals(Solver.BUILT_IN) && !builtInIsWarm) {
        builtInIsWarm = true;
        warmUpBuiltIn(kind);
      }
    }
  }

  private Attempt attempt(Candidate given, long seed, Limits limits) {
    Candidate candidate = resolver.apply(given);
    Solver solver = solvers.computeIfAbsent(candidate.solver(), Solver::of);
    return new Attempt(solver, candidate.configuration(), seed, limits);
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
      Dimacs.write(SampleFormulas.ofKind(kind, Family.FACTORING.generate(16, 0)), file);
      for (int round = 0; round < WARM_UP_ROUNDS; round++) {
        Dimacs.write(ordering.apply(Dimacs.read(file)), OutputStream.nullOutputStream(), 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void warmUpBuiltIn(FormulaKind kind) {
    Limits limits = new Limits(0.1, Limits.DEFAULT_MEGABYTES);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      new Attempt(Solver.of(Solver.BUILT_IN), Configuration.ORIGINAL, -1, limits)
          .on(SampleFormulas.ofKind(kind, Family.RANDOM.generate(150, round)));
    }
  }
}

package org.cnftune.solver;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.ordering.Criteria;
import org.cnftune.ordering.Ordering;
import org.cnftune.process.ThreadClock;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * Makes attempts on instances, and holds their answers to what is known. Threads may share a runner
 * only for attempts that keep the original order.
 */
public final class Runner {
  private final long cacheBytes = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);
  private final Map<Path, Criteria> recentlyUsed = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Path, Double> readingSeconds = new ConcurrentHashMap<>();
  private long cachedBytes;

  /** Starts with no formula in its cache. */
  public Runner() {}

  /** A run whose rewriting is not timed: the formula and its criteria may come from the cache. */
  public RunResult search(Attempt attempt, Instance instance) {
    Solution solution = attempt.on(cached(instance.file()), 1, Optional.empty(), () -> 0);
    return heldTo(instance.knownAnswer(), solution.result());
  }

  /**
   * A cheaper stand-in for {@link #measure}: the formula may come from the cache, and an ordering
   * is charged what reading it took the first time.
   */
  public RunResult estimate(Attempt attempt, Instance instance) {
    if (!rewrites(attempt)) {
      return search(attempt, instance);
    }
    double reading =
        readingSeconds.computeIfAbsent(instance.file(), file -> TimedRead.of(file, true).seconds());
    return charged(attempt, instance, cached(instance.file()), reading);
  }

  /**
   * A run of an evaluation: an ordering is charged for reading, ordering and writing afresh. No
   * system is charged for decompression. Unless {@code lenient}, a formula that may be cut short is
   * refused.
   */
  public static RunResult measure(Attempt attempt, Instance instance, boolean lenient) {
    if (!rewrites(attempt)) {
      Criteria formula = Attempt.forSolving(TimedRead.untimed(instance.file(), lenient));
      return heldTo(
          instance.knownAnswer(), attempt.on(formula, 1, Optional.empty(), () -> 0).result());
    }
    TimedRead read = TimedRead.of(instance.file(), lenient);
    return charged(attempt, instance, Attempt.forSolving(read.formula()), read.seconds());
  }

  /**
   * The CPU seconds of reading an instance, ordering it and writing it; none for the original
   * order.
   */
  public static double rewritingSeconds(Ordering ordering, Instance instance) {
    if (ordering.effective().equals(Ordering.ORIGINAL)) {
      return 0;
    }
    TimedRead read = TimedRead.of(instance.file(), true);
    ThreadClock clock = new ThreadClock();
    Dimacs.write(ordering.apply(Attempt.forSolving(read.formula()), 1), Path.of("/dev/null"));
    return Attempt.rounded(read.seconds() + clock.seconds());
  }

  /** The result, or a crash if it contradicts the known answer. A checked one is never wrong. */
  public static RunResult heldTo(Optional<RunStatus> known, RunResult result) {
    if (known.isEmpty()
        || !result.status().answered()
        || result.status() == known.get()
        || result.checked()) {
      return result;
    }
    return result.refuted(result.status() + " on an instance known to be " + known.get());
  }

  private static boolean rewrites(Attempt attempt) {
    return !attempt.configuration().ordering().effective().equals(Ordering.ORIGINAL);
  }

  private static RunResult charged(
      Attempt attempt, Instance instance, Criteria formula, double readingSeconds) {
    // Finding out how the solver reads is no part of rewriting.
    var unused = attempt.solver().forKind(formula.formula().kind()).wcnfReading();
    ThreadClock clock = new ThreadClock();
    Solution solution =
        attempt.on(formula, 1, Optional.empty(), () -> readingSeconds + clock.seconds());
    return heldTo(instance.knownAnswer(), solution.result());
  }

  private Criteria cached(Path file) {
    synchronized (recentlyUsed) {
      Criteria known = recentlyUsed.get(file);
      if (known != null) {
        return known;
      }
    }
    Criteria formula = Attempt.forSolving(Dimacs.reread(file));
    synchronized (recentlyUsed) {
      if (recentlyUsed.put(file, formula) == null) {
        cachedBytes += bytes(formula);
      }
      for (Iterator<Criteria> oldest = recentlyUsed.values().iterator();
          cachedBytes > cacheBytes; ) {
        cachedBytes -= bytes(oldest.next());
        oldest.remove();
      }
    }
    return formula;
  }

  /** Generous: arrays may be twice as long as their content, and every criterion known. */
  private static long bytes(Criteria criteria) {
    Formula formula = criteria.formula();
    long perClause = formula.kind() == FormulaKind.CNF ? 8 : 24;
    return 10L * formula.literals() + perClause * formula.clauses() + 21L * formula.variables();
  }
}

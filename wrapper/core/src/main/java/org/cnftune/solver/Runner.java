package org.cnftune.solver;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.ordering.Criteria;
import org.cnftune.ordering.Ordering;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * Makes attempts on instances, and holds their answers to what is known. Not for sharing between
 * threads.
 */
public final class Runner {
  private final long cacheBytes = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);
  private final Map<Path, Criteria> recentlyUsed = new LinkedHashMap<>(16, 0.75f, true);
  private long cachedBytes;

  /** Starts with no formula in its cache. */
  public Runner() {}

  /**
   * A run of a search: the formula and its criteria may come from the cache, and rewriting is not
   * timed.
   */
  public RunResult search(Attempt attempt, Instance instance) {
    Solution solution = attempt.on(cached(instance.file()), 1, Optional.empty(), () -> 0);
    return heldTo(instance.knownAnswer(), solution.result());
  }

  /** A run of an evaluation: an ordering is charged for reading, ordering and writing afresh. */
  public static RunResult measure(Attempt attempt, Instance instance) {
    ThreadClock clock = new ThreadClock();
    boolean free = attempt.configuration().ordering().effective().equals(Ordering.ORIGINAL);
    Criteria fresh = Attempt.forSolving(Dimacs.read(instance.file()));
    Solution solution = attempt.on(fresh, 1, Optional.empty(), () -> free ? 0 : clock.seconds());
    return heldTo(instance.knownAnswer(), solution.result());
  }

  /** The result, or a crash if it contradicts the known answer. A checked model is never wrong. */
  public static RunResult heldTo(Optional<RunStatus> known, RunResult result) {
    if (known.isEmpty()
        || !result.status().answered()
        || result.status() == known.get()
        || result.checked()) {
      return result;
    }
    return new RunResult(
        RunStatus.CRASHED,
        result.solverSeconds(),
        result.rewriteSeconds(),
        false,
        "wrong answer: " + result.status() + " on an instance known to be " + known.get());
  }

  private Criteria cached(Path file) {
    Criteria formula = recentlyUsed.get(file);
    if (formula == null) {
      formula = Attempt.forSolving(Dimacs.read(file));
      recentlyUsed.put(file, formula);
      cachedBytes += bytes(formula);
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
    return 10L * formula.literals() + 8L * formula.clauses() + 21L * formula.variables();
  }
}

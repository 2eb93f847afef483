package org.cnftune.app.tuning.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** What the finished runs of all searches already say about a run that is asked for. */
final class RunCache {
  private record Key(ParameterValues configuration, String instance, long seed) {}

  private final Predicate<ParameterValues> usesSeed;
  private final Map<Key, RunRecord> longest = new HashMap<>();
  private final KnownModels models = new KnownModels();

  /** For a configuration that uses no seed, one run answers for all seeds. */
  RunCache(Predicate<ParameterValues> usesSeed) {
    this.usesSeed = usesSeed;
  }

  void add(LoggedRun logged) {
    RunRecord run = logged.run();
    longest.merge(
        key(ParameterValues.of(logged), run.instance(), run.seed()),
        run,
        (old, now) ->
            old.result().status() == RunStatus.TIMEOUT && now.cutoff() > old.cutoff() ? now : old);
    models.add(run);
  }

  /** The result under this cutoff, unless only a run that was capped sooner is known. */
  Optional<RunResult> recall(
      ParameterValues configuration, String instance, long seed, double cutoff) {
    RunRecord known = longest.get(key(configuration, instance, seed));
    if (cutoff <= 0) {
      return Optional.of(timeout(cutoff));
    }
    if (known == null
        || (known.result().status() == RunStatus.TIMEOUT && known.cutoff() < cutoff)) {
      return Optional.empty();
    }
    RunResult result = models.held(known).result();
    return Optional.of(
        result.status().answered() && result.solverSeconds() > cutoff ? timeout(cutoff) : result);
  }

  private Key key(ParameterValues configuration, String instance, long seed) {
    return new Key(configuration, instance, usesSeed.test(configuration) ? seed : -1);
  }

  private static RunResult timeout(double cutoff) {
    return new RunResult(RunStatus.TIMEOUT, cutoff, 0, false, "");
  }
}

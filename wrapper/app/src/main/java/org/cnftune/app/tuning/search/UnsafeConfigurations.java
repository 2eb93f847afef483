package org.cnftune.app.tuning.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cnftune.app.journal.LoggedRun;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * The configurations that are out, because they gave a wrong answer or crashed on a formula on
 * which the original does not.
 */
public final class UnsafeConfigurations {
  private final Map<ParameterValues, RunRecord> failures = new LinkedHashMap<>();
  private final KnownModels models = new KnownModels();
  private final Set<String> crashingOriginal = new HashSet<>();

  /** By instance, the UNSAT answers and optima that no model has refuted so far. */
  private final Map<String, List<LoggedRun>> claims = new HashMap<>();

  private final Set<Map.Entry<String, String>> answered = new HashSet<>();
  private final Set<Map.Entry<String, String>> gaveCheckedAnswers = new HashSet<>();

  /**
   * The SAT answers that could not be checked, which count as wrong once the original gives a
   * model.
   */
  private final List<LoggedRun> withoutModel = new ArrayList<>();

  private boolean originalGivesModels;

  /** Those among some runs. */
  public static UnsafeConfigurations among(List<LoggedRun> runs) {
    UnsafeConfigurations unsafe = new UnsafeConfigurations();
    runs.forEach(unsafe::add);
    return unsafe;
  }

  /** Takes note of a run. */
  public void add(LoggedRun logged) {
    RunRecord run = logged.run();
    RunResult result = run.result();
    if (result.status() == RunStatus.CRASHED) {
      fail(logged);
    } else if (result.status() == RunStatus.UNSAT || result.status() == RunStatus.OPTIMUM) {
      claims.computeIfAbsent(run.instance(), name -> new ArrayList<>()).add(logged);
    }
    if (result.status() == RunStatus.SAT && ParameterValues.of(logged).isOriginal()) {
      originalGivesModels |= result.checked();
    } else if (result.status() == RunStatus.SAT && !result.checked()) {
      withoutModel.add(
          new LoggedRun(
              new RunRecord(
                  run.instance(),
                  run.system(),
                  run.seed(),
                  run.cutoff(),
                  result.refuted("SAT without a model")),
              logged.parameters(),
              logged.host(),
              logged.elapsed()));
    }
    if (originalGivesModels) {
      withoutModel.forEach(this::fail);
      withoutModel.clear();
    }
    if (result.status().answered()) {
      answered.addAll(settings(ParameterValues.of(logged)));
    }
    if (result.checked() && result.status().answered()) {
      gaveCheckedAnswers.addAll(settings(ParameterValues.of(logged)));
    }
    models.add(run);
    for (Iterator<LoggedRun> open = claims.getOrDefault(run.instance(), List.of()).iterator();
        open.hasNext(); ) {
      LoggedRun held = open.next().heldTo(models);
      if (held.run().result().isRefuted()) {
        open.remove();
        fail(held);
      }
    }
  }

  /** Whether a configuration is out, or makes every change that one makes which is. */
  public boolean excludes(ParameterValues configuration) {
    return failures.keySet().stream().anyMatch(failed -> covers(configuration, failed));
  }

  /** The first failure of each configuration that is out. */
  public Map<ParameterValues, RunRecord> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** Whether a change took part in a failure, and has never shown that it can do without one. */
  boolean suspects(ParameterValues change) {
    for (Map.Entry<ParameterValues, RunRecord> failure : failures.entrySet()) {
      Set<Map.Entry<String, String>> cleared =
          failure.getValue().result().isRefuted() ? gaveCheckedAnswers : answered;
      if (covers(change, failure.getKey())
          || (covers(failure.getKey(), change) && !cleared.containsAll(settings(change)))) {
        return true;
      }
    }
    return false;
  }

  private void fail(LoggedRun logged) {
    RunRecord run = logged.run();
    ParameterValues configuration = ParameterValues.of(logged);
    if (configuration.isOriginal()) {
      crashingOriginal.add(run.instance());
      failures.values().removeIf(this::isExcused);
    } else if (!isExcused(run)) {
      failures.putIfAbsent(configuration, run);
    }
  }

  private boolean isExcused(RunRecord failure) {
    return !failure.result().isRefuted() && crashingOriginal.contains(failure.instance());
  }

  private static boolean covers(ParameterValues more, ParameterValues fewer) {
    String solver = SolverChoice.PARAMETER;
    return more.includes(fewer)
        && more.byName().containsKey(solver) == fewer.byName().containsKey(solver);
  }

  private static Set<Map.Entry<String, String>> settings(ParameterValues values) {
    return values.byName().entrySet();
  }
}

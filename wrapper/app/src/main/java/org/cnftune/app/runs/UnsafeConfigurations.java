package org.cnftune.app.runs;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.runs.ClientAnswer;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/**
 * The configurations that are out, because they gave a wrong answer or crashed on a formula on
 * which the original does not.
 */
public final class UnsafeConfigurations {
  private record Claim(SolverConfiguration configuration, RunRecord run) {}

  private final SolverConfiguration original;
  private final Map<SolverConfiguration, RunRecord> failures = new LinkedHashMap<>();
  private final KnownModels models = new KnownModels();
  private final Set<String> crashingOriginal = new HashSet<>();

  /** By instance, the UNSAT answers and optima that no model has refuted so far. */
  private final Map<String, List<Claim>> claims = new HashMap<>();

  /** By solver, the settings that took part in an answer, and in a checked one. */
  private final SetMultimap<String, Map.Entry<String, String>> answered = HashMultimap.create();

  private final SetMultimap<String, Map.Entry<String, String>> confirmed = HashMultimap.create();

  /**
   * The SAT answers that could not be checked, which count as wrong once the original gives a
   * model.
   */
  private final List<Claim> withoutModel = new ArrayList<>();

  private boolean originalGivesModels;

  /** Those among some runs. */
  public UnsafeConfigurations(SolverConfiguration original, List<LoggedRun> runs) {
    this.original = original;
    runs.forEach(logged -> add(logged.configuration(), logged.run()));
  }

  /** Takes note of a run. */
  public void add(SolverConfiguration configuration, RunRecord run) {
    RunResult result = run.result();
    // A client gives no model, so each of its answers is only a claim.
    switch (ClientAnswer.of(result).isPresent() ? RunStatus.UNSAT : result.status()) {
      case CRASHED -> fail(new Claim(configuration, run));
      case UNSAT, OPTIMUM ->
          claims
              .computeIfAbsent(run.instance(), name -> new ArrayList<>())
              .add(new Claim(configuration, run));
      case SAT -> addModel(configuration, run);
      default -> {}
    }
    if (result.status().answered()) {
      Set<Map.Entry<String, String>> settings = configuration.parameters().entrySet();
      answered.putAll(configuration.solver(), settings);
      confirmed.putAll(configuration.solver(), result.checked() ? settings : Set.of());
    }
    // Earlier claims need another look only if this run has found something new.
    List<Claim> own = claims.getOrDefault(run.instance(), new ArrayList<>());
    for (Iterator<Claim> open = own.listIterator(models.add(run) ? 0 : Math.max(0, own.size() - 1));
        open.hasNext(); ) {
      Claim claim = open.next();
      RunRecord judged = models.markIfRefuted(claim.run());
      if (judged.result().wrong()) {
        open.remove();
        fail(new Claim(claim.configuration(), judged));
      }
    }
  }

  /** Whether a configuration is out, or makes every change that one makes which is. */
  public boolean excludes(SolverConfiguration configuration) {
    return failures.keySet().stream().anyMatch(configuration::includes);
  }

  /** The first failure of each configuration that is out. */
  public Map<SolverConfiguration, RunRecord> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** Whether a change took part in a failure, and has never shown that it can do without one. */
  public boolean suspects(SolverConfiguration change) {
    return excludes(change)
        || failures.entrySet().stream()
            .anyMatch(
                failure ->
                    failure.getKey().includes(change)
                        && !(failure.getValue().result().wrong() ? confirmed : answered)
                            .get(change.solver())
                            .containsAll(change.parameters().entrySet()));
  }

  private void addModel(SolverConfiguration configuration, RunRecord run) {
    if (configuration.equals(original)) {
      originalGivesModels |= run.result().checked();
    } else if (!run.result().checked()) {
      withoutModel.add(
          new Claim(
              configuration,
              new RunRecord(
                  run.instance(),
                  run.system(),
                  run.seed(),
                  run.cutoff(),
                  run.result().refuted("SAT without a model"))));
    }
    if (originalGivesModels) {
      withoutModel.forEach(this::fail);
      withoutModel.clear();
    }
  }

  private void fail(Claim claim) {
    if (claim.configuration().equals(original)) {
      crashingOriginal.add(claim.run().instance());
      failures.values().removeIf(this::isExcused);
    } else if (!isExcused(claim.run())) {
      failures.putIfAbsent(claim.configuration(), claim.run());
    }
  }

  private boolean isExcused(RunRecord failure) {
    return !failure.result().wrong() && crashingOriginal.contains(failure.instance());
  }
}

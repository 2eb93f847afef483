package org.cnftune.runs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The best model that any run found of each instance, and the answers that it refutes. */
public final class KnownModels {
  private final Set<String> satisfiable = new HashSet<>();
  private final Set<String> unsatisfiable = new HashSet<>();
  private final Map<String, Long> lowestCosts = new HashMap<>();
  private final Map<String, String> clientAnswers = new HashMap<>();

  /** What these runs found. */
  public static KnownModels of(List<RunRecord> runs) {
    KnownModels known = new KnownModels();
    runs.forEach(known::add);
    return known;
  }

  /** Takes note of a run, and says whether it may refute answers that the earlier ones did not. */
  public boolean add(RunRecord run) {
    RunResult result = run.result();
    Optional<String> answer = ClientAnswer.of(result);
    if (answer.isPresent()) {
      return ClientAnswer.isOriginals(result)
          && clientAnswers.putIfAbsent(run.instance(), answer.get()) == null;
    }
    boolean cheaper =
        result.hasCost()
            && result.status() != RunStatus.CRASHED
            && result.cost() < lowestCosts.getOrDefault(run.instance(), Long.MAX_VALUE);
    if (cheaper) {
      lowestCosts.put(run.instance(), result.cost());
    }
    return (result.checked()
            && (result.status() == RunStatus.UNSAT ? unsatisfiable : satisfiable)
                .add(run.instance()))
        || cheaper;
  }

  /**
   * The run, or a crash if it claims UNSAT or an optimum against a known model, SAT against a
   * proof, or a client's answer that is not the original's.
   */
  public RunRecord markIfRefuted(RunRecord run) {
    RunResult result = run.result();
    long lowest = lowestCosts.getOrDefault(run.instance(), Long.MAX_VALUE);
    String expected = clientAnswers.get(run.instance());
    Optional<String> other =
        ClientAnswer.of(result).filter(own -> expected != null && !own.equals(expected));
    if (other.isPresent()) {
      result = result.refuted(other.get() + ", where the original gave " + expected);
    } else if (result.status() == RunStatus.UNSAT && satisfiable.contains(run.instance())) {
      result = result.refuted("UNSAT on an instance known to be SAT");
    } else if (result.status() == RunStatus.SAT
        && !result.checked()
        && unsatisfiable.contains(run.instance())) {
      result = result.refuted("SAT on an instance whose proof of UNSAT was checked");
    } else if (result.status() == RunStatus.OPTIMUM && result.cost() > lowest) {
      result =
          result.refuted(
              "an optimum of " + result.cost() + ", but another run found the cost " + lowest);
    }
    return result.equals(run.result())
        ? run
        : new RunRecord(run.instance(), run.system(), run.seed(), run.cutoff(), result);
  }
}

package org.cnftune.app.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.runs.KnownModels;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;

/**
 * A finished run in a journal.
 *
 * @param run the run; its cutoff is lower than the experiment's if it was capped
 * @param parameters the configuration that ran
 * @param host where it ran
 * @param elapsed for a search, its wall-clock seconds so far, over all of its starts
 */
public record LoggedRun(
    RunRecord run, Map<String, String> parameters, String host, double elapsed) {
  /** Follows the journals {@code STAGE-N.jsonl} of an output folder. */
  public static JournalReader<LoggedRun> reader(Path folder, String stage) {
    return new JournalReader<>(
        OutputFolder.journals(folder),
        stage + "-*.jsonl",
        LoggedRun.class,
        LoggedRun::addMissingCost);
  }

  /** Opens one worker's journal of a stage. */
  public static Journal<LoggedRun> journal(Path folder, String stage, int worker) {
    return Journal.open(OutputFolder.journals(folder).resolve(stage + "-" + worker + ".jsonl"));
  }

  /** The runs, with each UNSAT or optimum that another's checked model refutes as a crash. */
  public static List<LoggedRun> reconciled(List<LoggedRun> runs) {
    KnownModels models = KnownModels.of(runs.stream().map(LoggedRun::run).toList());
    return runs.stream().map(logged -> logged.heldTo(models)).toList();
  }

  /** This run, or a crash if a known model refutes its answer. */
  public LoggedRun heldTo(KnownModels models) {
    return new LoggedRun(models.held(run), parameters, host, elapsed);
  }

  /** Journals from before MaxSAT have no costs. */
  private static void addMissingCost(JsonNode line) {
    if (line.path("run").path("result") instanceof ObjectNode result && !result.has("cost")) {
      result.put("cost", RunResult.NO_COST);
    }
  }
}

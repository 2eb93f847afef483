package org.cnftune.app.clauses.training;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cnftune.app.clauses.traces.Traces;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.progress.Progress;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.deletion.Policy;
import org.cnftune.solver.Solver;

/**
 * A policy, with all that its training found.
 *
 * @param forests keep-short, and keep-long unless the runs were too short for it
 * @param cautions sentences on what weakens the results
 */
public record TrainedPolicy(
    Traces traces,
    Settings settings,
    HeldOutSplit split,
    Map<PredictionTask, Assessment> forests,
    List<String> cautions) {

  private static final int FEW_GROUPS = 3;

  /** Trains on seven tenths of the groups, and tests on the others. */
  public static TrainedPolicy train(Traces traces, Settings settings) {
    Groups groups = traces.groups(settings.groupBy(), settings.jobs());
    HeldOutSplit split = HeldOutSplit.of(traces.formulas(), groups, settings.seed());
    List<String> cautions = new ArrayList<>();

    Map<PredictionTask, Assessment> forests = new EnumMap<>(PredictionTask.class);
    for (PredictionTask question : PredictionTask.values()) {
      Examples training = new Examples(split.training(), question);
      Examples heldOut = new Examples(split.heldOut(), question);
      if (training.hasBothAnswers() && heldOut.hasBothAnswers()) {
        new Progress()
            .now("train: %s on %d samples".formatted(question.title(), training.table.length));
        forests.put(
            question, Assessment.of(training, heldOut, settings.recall(question), settings));
        if (heldOut.groupCount < FEW_GROUPS) {
          cautions.add(
              "%s was tested on only %d of the formulas or groups, so its figures are rough."
                  .formatted(question.title(), heldOut.groupCount));
        }
      } else if (question == PredictionTask.SHORT) {
        throw new InputException(
            "training needs useful and useless clauses both in the training formulas and in the"
                + " held-out ones; trace more formulas, or harder ones");
      } else {
        cautions.add(
            ("The policy has no keep-long forest: too few runs went on for %d conflicts after a"
                    + " sample. Trace harder formulas, or with a lower --long.")
                .formatted(traces.horizons().keepLong()));
      }
    }
    return new TrainedPolicy(traces, settings, split, forests, cautions);
  }

  public Assessment keepShort() {
    return Objects.requireNonNull(forests.get(PredictionTask.SHORT));
  }

  public Policy policy() {
    return new Policy(
        traces.horizons(),
        keepShort().classifier(),
        Optional.ofNullable(forests.get(PredictionTask.LONG)).map(Assessment::classifier));
  }

  /** The conflicts for which a forest keeps a clause. */
  public int horizon(PredictionTask question) {
    return question == PredictionTask.SHORT
        ? traces.horizons().keepShort()
        : traces.horizons().keepLong();
  }

  /** Where the policy came from. */
  public Map<String, Object> provenance() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("cnftune", Installation.version());
    facts.put("commit", Installation.commit());
    facts.put("trained", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    facts.put("solver", Solver.BUILT_IN);
    facts.put("solver_version", Solver.of(Solver.BUILT_IN).version());
    facts.put("trees", settings.trees());
    facts.put("depth", settings.depth());
    facts.put("short_recall", settings.shortRecall());
    facts.put("long_recall", settings.longRecall());
    facts.put("features", settings.features());
    if (!settings.groupBy().isEmpty()) {
      facts.put("group_by", settings.groupBy());
    }
    facts.put("seed", settings.seed());
    facts.put("training_samples", keepShort().trainingSamples());
    facts.put("training_instances", split.trainingNames());
    facts.put("held_out_instances", split.heldOutNames());
    return facts;
  }
}

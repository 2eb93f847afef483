package org.cnftune.app.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.files.Json;
import org.cnftune.input.Words;
import org.cnftune.runs.RunResult;

/**
 * Turns what earlier releases stored in one output folder into today's form, as it is read. The
 * files stay as they are.
 */
final class Migrations {
  private final Supplier<JsonNode> settings;
  private final Map<String, Map<String, String>> hashes = new HashMap<>();

  Migrations(Path folder) {
    settings = Suppliers.memoize(() -> OutputFolder.stored(folder).path("settings"));
  }

  /** A plan of format 1 as one of format 2. */
  static void plan(String command, ObjectNode settings) {
    if (command.equals(Plan.COMMAND)) {
      tuningPlan(settings);
    }
    for (JsonNode each : settings.path("candidates")) {
      if (each instanceof ObjectNode candidate) {
        candidate.put(
            "version", settings.path("versions").path(each.path("solver").asText()).asText());
      }
    }
  }

  /**
   * Format 1 is flat, marks an absent value by 0 or an empty text, and leaves the search to be
   * inferred.
   */
  private static void tuningPlan(ObjectNode plan) {
    boolean all = !plan.path("solvers").isEmpty();
    if (!all) {
      plan.putArray("solvers")
          .add(
              Json.tree(
                  SolverChoice.of(
                      plan.path("solver").asText(), plan.path("solverVersion").asText())));
    }
    for (String key :
        List.of(
            "cutoff",
            "budget",
            "cpuBudget",
            "runBudget",
            "time",
            "wrapperFolder",
            "featureFile",
            "groupBy",
            "sampledFrom")) {
      if (plan.path(key).asText().matches("|0|0\\.0")) {
        plan.remove(key);
      }
    }
    plan.put("search", all || plan.has("time") || !plan.has("cutoff") ? "RACE" : "SMAC");
    plan.put("kind", plan.path("kind").asText("CNF"))
        .put("checkProofs", plan.path("checkProofs").asBoolean());
    plan.put(
        "penalty",
        switch (plan.path("objective").asText()) {
          case "MEAN" -> 1;
          case "MEAN1000" -> 1000;
          default -> 10;
        });
    String name = plan.path("space").asText().replace(" with solver options", "");
    Optional<Plan.Scope> scope =
        Plan.Scope.named(name).filter(each -> all == (each == Plan.Scope.ALL));
    plan.set(
        "space",
        Json.tree(
            new Plan.SearchSpace(
                scope,
                scope.isPresent() ? Optional.empty() : Optional.of(name),
                !name.equals(plan.path("space").asText()),
                plan.path("pcs").asText())));
    plan.set(
        "runs",
        plan.deepCopy().retain("cutoff", "megabytes", "penalty", "deterministic", "checkProofs"));
    plan.set("headStart", Json.tree(HeadStart.AUTO));
    plan.set("searchSeconds", plan.get("budget"));
    plan.set("budget", plan.deepCopy().retain("time", "searchSeconds", "cpuBudget", "runBudget"));
  }

  /** The winner was a difference against the plan, and is a schedule without limits. */
  JsonNode file(StoredFile<?> file, ObjectNode content) {
    if (file.equals(Layout.WINNER) && content.has("parameters")) {
      ObjectNode member =
          content
              .deepCopy()
              .put("original", content.path("parameters").isEmpty())
              .put("gives_models", false);
      configuration(member);
      ArrayNode lane = content.putArray("lanes").addArray().add(member);
      if (!member.path("original").asBoolean()) {
        ObjectNode original = lane.addObject().put("original", true).put("gives_models", true);
        original.putObject("parameters");
        configuration(original);
      }
    }
    return content;
  }

  /** A run named neither its solver nor its formula's hash, and at first had no cost. */
  void run(RunStage stage, ObjectNode line) {
    if (line.has("formula") || !(line.path("run").path("result") instanceof ObjectNode result)) {
      return;
    }
    result
        .put("cost", result.path("cost").asLong(RunResult.NO_COST))
        .put("wrong", result.path("note").asText().startsWith("wrong answer"));
    for (JsonNode candidate : settings.get().path("candidates")) {
      if (candidate.path("name").equals(line.path("run").path("system"))) {
        line.put("solver", candidate.path("solver").asText())
            .put("version", candidate.path("version").asText());
      }
    }
    configuration(line);
    String sides =
        switch (stage) {
          case EVALUATION -> "instances";
          case TEST, RETRY -> "test";
          default -> "training validation";
        };
    line.put(
        "formula",
        hashes
            .computeIfAbsent(sides, this::hashesByName)
            .getOrDefault(line.path("run").path("instance").asText(), ""));
  }

  /** A search's configuration named its solver by a parameter, unless that was the first. */
  void configuration(ObjectNode line) {
    if (line.has("solver") || !(line.path("parameters") instanceof ObjectNode parameters)) {
      return;
    }
    JsonNode solvers = settings.get().path("solvers");
    JsonNode label = solvers.size() > 1 ? parameters.remove(SolverChoice.PARAMETER) : null;
    JsonNode solver =
        solvers
            .valueStream()
            .filter(each -> each.path("label").equals(label))
            .findFirst()
            .orElse(solvers.path(0));
    line.put("solver", solver.path("specification").asText())
        .put("version", solver.path("version").asText());
  }

  private Map<String, String> hashesByName(String sides) {
    Map<String, String> byName = new HashMap<>();
    for (String side : Words.split(sides)) {
      settings
          .get()
          .path(side)
          .forEach(each -> byName.put(each.path("name").asText(), each.path("sha256").asText()));
    }
    return byName;
  }
}

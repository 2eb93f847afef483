package org.cnftune.app.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.OwnCommands;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.solver.Solver;

/**
 * What a finished search has left to use. Its folder may have been copied without its plan and
 * journals.
 */
public record SearchResult(Path folder, Summary summary, Optional<Plan> plan) {
  /** The result in a folder. A command in it must be the user's own, or among {@code trusted}. */
  public static SearchResult in(Path folder, List<String> trusted) {
    Optional<Plan> plan =
        Files.exists(folder.resolve(Layout.ORDERING)) && !OutputFolder.hasPlan(folder)
            ? Optional.empty()
            : Optional.of(Plan.in(folder));
    Summary summary = summaryIn(folder);
    if (plan.flatMap(Plan::wrapperFolder).isPresent()) {
      throw InputException.in(
          folder,
          "holds the parameters of a scenario's own wrapper, which cnftune cannot apply; they are in "
              + Layout.ORDERING);
    }
    SearchResult result = new SearchResult(folder, summary, plan);
    if (result.client().isPresent()) {
      OwnCommands.require(folder, result.client().get().command(), "--client", trusted);
      return result;
    }
    for (SolverConfiguration each :
        Stream.of(result.delivered(), result.winner())
            .flatMap(own -> own.members().stream())
            .map(Schedule.Member::configuration)
            .toList()) {
      OwnCommands.require(folder, each.solver(), "--solver", trusted);
    }
    return result;
  }

  /** The summary of a search, which must be finished. */
  public static Summary summaryIn(Path folder) {
    return Layout.SUMMARY
        .read(folder)
        .orElseThrow(
            () ->
                InputException.in(
                    folder,
                    "is unfinished; go on with: cnftune tune --resume --out "
                        + Words.quote(folder)));
  }

  public Optional<Client> client() {
    return plan.flatMap(Plan::client);
  }

  /** What its script runs. */
  public Schedule delivered() {
    return Layout.SCHEDULE.read(folder).orElseGet(() -> unguarded(single(Layout.ORDERING)));
  }

  /** What the search found, whether or not that was adopted. */
  public Schedule winner() {
    return Layout.WINNER
        .read(folder)
        .filter(unused -> Layout.SCHEDULE.isIn(folder))
        .orElseGet(
            () ->
                unguarded(
                    single(
                        Files.exists(folder.resolve(Layout.INCUMBENT))
                            ? Layout.INCUMBENT
                            : Layout.ORDERING)));
  }

  /** The configuration in one of its orderings. */
  public SolverConfiguration single(String name) {
    OrderingFile stored = OrderingFile.read(folder.resolve(name));
    return new SolverConfiguration(
        stored.solver().orElse(Solver.BUILT_IN),
        provenance(name).path("solver_version").asText("unknown"),
        stored.configuration().parameters());
  }

  /** The kind of formula that it was tuned on. */
  public FormulaKind kind() {
    return plan.map(Plan::kind).orElseGet(() -> Solver.of(original().solver()).kind());
  }

  /** Whether the test caught the winner giving a wrong answer. */
  public boolean answeredWrongly() {
    return Layout.ANSWER_CHECK.read(folder).filter(check -> !check.passed()).isPresent()
        || LoggedRun.reconciled(RunStage.TEST.runs(folder)).stream()
            .anyMatch(
                logged ->
                    logged.run().result().wrong() && !logged.configuration().equals(original()));
  }

  private SolverConfiguration original() {
    SolverConfiguration own = single(Layout.ORDERING).defaults();
    String named = provenance(Layout.ORDERING).path("original_solver").asText(own.solver());
    return plan.map(Plan::original)
        .orElse(
            named.equals(own.solver()) ? own : new SolverConfiguration(named, "unknown", Map.of()));
  }

  /** A result without a schedule runs the original only after a failure. */
  private Schedule unguarded(SolverConfiguration winner) {
    return Schedule.guarded(
        winner.equals(original())
            ? List.of()
            : List.of(Schedule.Member.tuned(winner, Optional.empty(), false)),
        original());
  }

  private JsonNode provenance(String name) {
    return Json.parse(folder.resolve(name), TextFile.read(folder.resolve(name))).path("provenance");
  }
}

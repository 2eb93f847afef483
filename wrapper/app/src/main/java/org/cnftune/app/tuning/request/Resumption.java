package org.cnftune.app.tuning.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Earlier;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.solver.Solver;

/**
 * Refuses to resume a search if the request, an instance or a solver has departed from its plan.
 */
public record Resumption(Request request, Planner planner) {
  /** The plan in a folder, unless something that the request gives departs from it. */
  public Planner.Planned of(Path folder) {
    Plan stored = Plan.in(folder);
    confirmFlags(stored);
    stored.split().all().forEach(PinnedInstance::requireUnchanged);
    for (SolverChoice each : stored.solvesFormulas() ? stored.solvers() : List.<SolverChoice>of()) {
      confirm(
          "the solver's version",
          Optional.of(Solver.of(each.specification()).version()),
          each.version());
    }
    stored
        .client()
        .ifPresent(
            client ->
                confirm(
                    "the client's version",
                    Optional.of(ClientSetUp.version(client)),
                    stored.original().version()));
    if (request.scenario().isPresent() || !request.instances().isEmpty()) {
      planner.formulas().confirm(stored, Layout.GROUPS.read(folder));
    } else if (!request.testInstances().isEmpty()) {
      throw new InputException("to resume, give --test-instances only with --instances");
    }
    if (request.solverPcs().isPresent()) {
      new SpaceText(request, planner.scenario(), stored.kind()).confirmOptions(stored);
    }
    if (request.scenario().isPresent()) {
      confirmScenario(stored, planner.plan(stored.jobs(), stored::split));
    }
    return stored(folder);
  }

  /** The plan in a folder. An unfinished search that has no groups gets them for its verdict. */
  public static Planner.Planned stored(Path folder) {
    Plan plan = Plan.in(folder);
    Split split = plan.split();
    if (Layout.GROUPS.isIn(folder) || Layout.SUMMARY.isIn(folder)) {
      return new Planner.Planned(plan, split.groups(folder));
    }
    return new Planner.Planned(
        plan,
        Grouping.by(split.groupBy().orElse(""))
            .find(
                plan.solvesFormulas()
                    ? Fingerprinted.reread(split.all(), 1)
                    : split.all().stream().map(Fingerprinted::unread).toList()));
  }

  private void confirmFlags(Plan plan) {
    if (request.checkProofs() && !plan.runs().checkProofs()) {
      throw new InputException(
          "cannot resume with --check-proofs: the runs so far were not checked");
    }
    confirm(
        "--solver",
        Optional.of(request.solvers())
            .filter(names -> !names.isEmpty())
            .map(
                names ->
                    SolverChoice.find(names, plan.kind(), plan.runs().checkProofs()).stream()
                        .map(Solver::specification)
                        .toList()),
        plan.solvers().stream().map(SolverChoice::specification).toList());
    confirm(
        "--cutoff",
        request.autoCutoff()
            ? Optional.of("auto")
            : request.cutoff().map(seconds -> seconds + " s"),
        plan.runs().cutoffText());
    confirm("--memory-limit", request.megabytes(), plan.runs().megabytes());
    confirm("--budget", request.budget(), plan.budget().searchSeconds().orElse(0.0));
    confirm("--time", request.time(), plan.budget().time().orElse(0.0));
    confirm(
        "--space",
        request.space().map(Plan.Scope::label),
        plan.space().scope().map(Plan.Scope::label).orElse(plan.space().name()));
    confirm(
        "--client",
        request
            .client()
            .map(command -> ClientSetUp.of(command, request.answer()).client().command()),
        plan.client().map(Client::command).orElse("not given"));
    confirm("--answer", request.answer(), plan.client().map(Client::answer).orElse("not given"));
    confirm(
        "--from",
        request.from().map(Earlier::folder),
        plan.earlier().map(Earlier::folder).orElse("not given"));
    confirm("--head-start", request.headStart(), plan.headStart());
    confirm("--cores", request.cores(), plan.cores());
    confirm("--search", request.search(), plan.search());
    confirm("--group-by", request.groupBy(), plan.split().groupBy().orElse(""));
    confirm("--seed", request.seed(), plan.seed());
  }

  /** The settings that the others follow from come first, so that the refusal names the cause. */
  private void confirmScenario(Plan stored, Plan now) {
    confirm("the solver", Optional.of(now.original().solver()), stored.original().solver());
    confirm("the space", Optional.of(now.space().name()), stored.space().name());
    confirmEach(Json.tree(now.runs()), Json.tree(stored.runs()));
    confirmEach(Json.tree(now.budget()), Json.tree(stored.budget()));
    confirm("feature_file", Optional.of(planner.featureFile()), stored.split().featureFile());
    if (!stored.space().is(Plan.Scope.ALL) && !now.space().pcs().equals(stored.space().pcs())) {
      throw new InputException(
          "cannot resume with changed settings: the text of the space has changed");
    }
  }

  private static void confirmEach(JsonNode now, JsonNode stored) {
    for (JsonNode side : List.of(now, stored)) {
      side.fieldNames()
          .forEachRemaining(
              name ->
                  confirm(
                      name,
                      Optional.of(now.path(name).asText("none")),
                      stored.path(name).asText("none")));
    }
  }

  private static <T> void confirm(String setting, Optional<T> given, T stored) {
    if (given.isPresent() && !given.get().equals(stored)) {
      throw new InputException(
          "cannot resume with changed settings: "
              + setting
              + " was "
              + stored
              + ", is "
              + given.get());
    }
  }
}

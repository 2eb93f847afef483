package org.cnftune.app.evaluation;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.progress.Countdown;
import org.cnftune.app.script.ScriptNote;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.app.storage.SearchResult;
import org.cnftune.files.Folders;
import org.cnftune.files.Json;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.Programs;

/**
 * Times a search's script against its original on other formulas, and says whether the result is
 * still fit to use.
 */
public final class Recheck {
  private static final String FAILED = "Failed: ";

  /** The test of answers and the report take about this share of the time. */
  private static final double AFTERWARDS = 0.12;

  /** The summary if nothing could be timed. */
  record NotRun(String headline) {}

  private Recheck() {}

  /** Writes the folder, prints what it found and returns whether the result passed. */
  public static boolean run(
      SearchResult result, List<Instance> given, Countdown clock, int jobs, Path folder) {
    if (OutputFolder.hasPlan(folder) || Layout.SUMMARY.isIn(folder)) {
      throw InputException.in(folder, "holds results already; choose another --out");
    }
    OutputFolder.requireEmpty(folder);
    List<Instance> instances =
        Instances.sample(given, Instances.affordable(clock.total() * jobs), 1);
    List<Fingerprinted> formulas =
        Fingerprinted.withoutCopies(
            result.client().isPresent()
                ? Fingerprinted.ofAnyFiles(
                    instances.stream().map(PinnedInstance::of).toList(), jobs)
                : Fingerprinted.read(instances, jobs, false));
    if (result.client().isEmpty()
        && result.plan().isPresent()
        && formulas.get(0).kind() != result.kind()) {
      throw InputException.in(
          result.folder(),
          "was tuned on "
              + result.kind().label()
              + " formulas, and these are "
              + formulas.get(0).kind().label());
    }
    Optional<String> refusal =
        refusal(result, formulas.get(0).kind())
            .map(cause -> FAILED + "the result no longer runs: " + cause);
    if (refusal.isPresent()) {
      Json.write(
          Folders.madeFor(folder.resolve(Layout.SUMMARY.path())),
          Json.versioned(1, new NotRun(refusal.get())));
      System.out.println(refusal.get());
      return false;
    }
    List<PinnedInstance> all = Fingerprinted.instances(formulas);
    List<PinnedInstance> trained = Origin.of(result.folder().resolve(Layout.ORDERING)).trained();
    Groups groups =
        Grouping.like(result.plan().flatMap(plan -> plan.split().groupBy()), all)
            .find(
                Fingerprinted.ofAnyFiles(
                    Stream.concat(all.stream(), trained.stream()).toList(), jobs));
    Set<PinnedInstance> unseen = Set.copyOf(groups.unseen(all, trained));
    if (!unseen.isEmpty() && unseen.size() < all.size()) {
      System.err.println(
          "cnftune: note: "
              + (all.size() - unseen.size())
              + " formulas are left out, because the result was learned on them or their relatives");
    }
    double seconds = Math.max(1, clock.left() - AFTERWARDS * clock.total());
    Evaluation evaluation =
        Evaluation.of(
            result,
            formulas.stream()
                .filter(each -> unseen.isEmpty() || unseen.contains(each.instance()))
                .toList(),
            new Limits(
                seconds,
                result
                    .plan()
                    .map(plan -> plan.runs().megabytes())
                    .orElse(Limits.DEFAULT_MEGABYTES)),
            Optional.of(seconds));
    EvaluationFolder.prepare(
            folder,
            evaluation,
            Maps.toMap(evaluation.candidates(), each -> RunRecord.ORIGINAL),
            trained,
            groups)
        .close();
    evaluation.run(folder, jobs);
    String text = new EvaluationFolder(folder).conclude();
    String headline = Layout.SUMMARY.read(folder).orElseThrow().headline();
    System.out.println(text + "\n" + headline);
    return !headline.startsWith(FAILED);
  }

  /** The verdict, in one sentence. */
  static String headline(Findings.Finding finding, List<RunRecord> runs, Layout.Checks measured) {
    Delivery delivery = finding.delivery();
    Set<String> crashing =
        runs.stream()
            .filter(
                run ->
                    !run.system().equals(Evaluation.SCRIPT)
                        && run.result().status() == RunStatus.CRASHED)
            .map(RunRecord::instance)
            .collect(Collectors.toSet());
    List<RunRecord> own =
        runs.stream().filter(run -> run.system().equals(Evaluation.SCRIPT)).toList();
    Stream<Stream<String>> failures =
        Stream.of(
            runs.stream()
                .filter(run -> run.result().wrong() || ScriptNote.hasWrongModel(run.result()))
                .map(
                    run ->
                        "an answer differs on "
                            + run.instance()
                            + " ("
                            + run.result().note()
                            + ")"),
            measured.checks().values().stream()
                .filter(check -> !check.passed())
                .map(check -> "an answer differs: " + check.sentence()),
            own.stream()
                .filter(
                    run ->
                        (crashing.size() == own.size() || !crashing.contains(run.instance()))
                            && (run.result().status() == RunStatus.CRASHED
                                || ScriptNote.hasFailedMember(run.result())))
                .map(
                    run ->
                        "the result no longer runs on "
                            + run.instance()
                            + " ("
                            + run.result().note()
                            + ")"),
            Stream.of(delivery)
                .filter(each -> !each.schedule().tuned().isEmpty() && each.saved().isLoss())
                .map(each -> "it is clearly slower" + each.verdict().replaceFirst("^\\w+", "")));
    return failures
            .flatMap(each -> each)
            .findFirst()
            .map(cause -> FAILED + cause)
            .orElseGet(delivery::verdict)
        + ".";
  }

  /**
   * The script would pass over a member that is missing or refuses an option, and so hide that the
   * gain is gone.
   */
  private static Optional<String> refusal(SearchResult result, FormulaKind kind) {
    try {
      result.client().ifPresent(client -> Programs.require(client.words().get(0), List.of()));
      for (Schedule.Member member :
          result.client().isEmpty() ? result.delivered().members() : List.<Schedule.Member>of()) {
        SolverConfiguration configuration = member.configuration();
        Solver solver = Solver.of(configuration.solver(), kind);
        StoredSolver.requireNoFiles(
            result.folder(), solver, configuration.settings().solverOptions());
        if (!solver.version().equals(configuration.version())
            && !configuration.version().equals("unknown")) {
          System.err.println(
              "cnftune: note: "
                  + solver.name()
                  + " is now "
                  + solver.version()
                  + ", and was tuned as "
                  + configuration.version());
        }
        solver.requireOptions(configuration.settings().solverOptions());
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}

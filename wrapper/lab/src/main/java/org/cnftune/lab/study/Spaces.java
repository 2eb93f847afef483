package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.figure;
import static org.cnftune.lab.tables.MarkdownPage.format;
import static org.cnftune.lab.tables.MarkdownPage.interval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.storage.Delivered;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.lab.tables.MarkdownPage;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;

/** What each space gives on each family, from each set-up. */
record Spaces(StudyFolder study) {
  private static final List<String> SPACES = List.of(Plan.Scope.ALL.label(), "full", "paper");
  private static final List<String> KEPT =
      List.of("incumbent.json", "ordering.json", "summary.json", StudyFolder.RUNS);

  /** The work in order, by the name of each task's folder. A repeated task does what is left. */
  Map<String, Runnable> tasks() {
    Map<String, Runnable> tasks = new LinkedHashMap<>();
    for (String space : SPACES) {
      for (List<String> setUp : study.design().setUps()) {
        for (String family : study.families()) {
          tasks.put(study.search(family, setUp, space).name(), () -> tune(family, setUp, space));
        }
      }
    }
    for (List<String> setUp : study.design().setUps()) {
      for (String family : study.families()) {
        TuningRun run = study.search(family, setUp, Plan.Scope.ALL.label());
        tasks.put(repetition(run), () -> repeatTest(run.finished()));
      }
    }
    return tasks;
  }

  /** A search over orderings has a fixed cutoff, since a short time would get a very low one. */
  private void tune(String family, List<String> setUp, String space) {
    StudyDesign design = study.design();
    TuningRun run = study.search(family, setUp, space);
    List<String> flags = new ArrayList<>(List.of("--seed=" + design.seed()));
    flags.add("--instances=" + design.families().resolve(family));
    if (space.equals(Plan.Scope.ALL.label())) {
      study.tune(run, setUp, space, design.seconds(), flags);
    } else {
      flags.add("--cutoff=" + design.cutoff());
      study.tune(run, setUp.subList(0, 1), space, design.orderingSeconds(), flags);
    }
  }

  private void repeatTest(TuningRun run) {
    List<Candidate> systems = List.of(run.original(), run.winner(TestSystems.INCUMBENT));
    study
        .evaluation(run.test(), systems)
        .run(study.root().resolve(repetition(run)), study.design().jobs());
  }

  /** The task that repeats a search's test with other seeds, at another time. */
  private static String repetition(TuningRun run) {
    return run.name().replaceFirst("searches", "again");
  }

  /** That task's typical and PAR2 speed-ups, or nothing if it has not run. */
  private String again(MarkdownPage page, TuningRun run) {
    String name = repetition(run);
    if (!study.hasRuns(name)) {
      return "";
    }
    page.attach(run.name() + "/again.csv", study.runsFile(name));
    RunsByFormula runs = RunsByFormula.of(study.runs(name));
    return figure(runs.typicalSpeedup(RunRecord.ORIGINAL, TestSystems.INCUMBENT))
        + ", "
        + figure(runs.parSpeedup(RunRecord.ORIGINAL, TestSystems.INCUMBENT, 2));
  }

  /** Adds the results of the finished tasks to the page. */
  void describe(MarkdownPage page) {
    for (List<String> setUp : study.design().setUps()) {
      if (SPACES.stream().anyMatch(space -> !finished(setUp, space).isEmpty())) {
        page.line("\n## From %s", StudyFolder.label(setUp));
        plot(page, setUp);
        SPACES.forEach(space -> table(page, space, finished(setUp, space)));
      }
    }
  }

  private Map<String, TuningRun> finished(List<String> setUp, String space) {
    Map<String, TuningRun> runs = new LinkedHashMap<>();
    study.families().forEach(family -> runs.put(family, study.search(family, setUp, space)));
    runs.values().removeIf(run -> !run.isFinished());
    return runs;
  }

  private void plot(MarkdownPage page, List<String> setUp) {
    Map<String, List<RunRecord>> panels = new LinkedHashMap<>();
    finished(setUp, Plan.Scope.ALL.label())
        .forEach(
            (family, run) ->
                panels.put(family + (run.isFaster() ? "" : " (no clear gain)"), run.testRuns()));
    if (!panels.isEmpty()) {
      String file = StudyFolder.label(setUp) + ".svg";
      page.attach(file, CactusPlot.svg(panels, StudyFolder.label(setUp)));
      page.line("\n![Test formulas solved within a time, before and after tuning](%s)", file);
    }
  }

  private void table(MarkdownPage page, String space, Map<String, TuningRun> runs) {
    if (runs.isEmpty()) {
      return;
    }
    String solvers =
        runs.values().iterator().next().plan().solvers().stream()
            .map(
                each ->
                    each.label() + (each.version().equals("unknown") ? "" : " " + each.version()))
            .collect(Collectors.joining(", "));
    page.line("\n### Space `%s`%s\n", space, solvers.isEmpty() ? "" : ": " + solvers);
    page.header(
        "Family",
        "Script: typical, total time",
        "Verdict",
        "Typical",
        "Solver × options × ordering",
        "PAR10 (95 % interval)",
        "Solved",
        "Cutoff",
        "Took",
        "Again: typical, PAR2",
        "Winner");
    runs.forEach((family, run) -> row(page, family, run));
    page.line(
        "\nThe geometric mean is %s, or %s with every winner that has no clear gain at 1.",
        mean(runs, TuningRun::typicalSpeedup),
        mean(runs, run -> run.isFaster() ? run.typicalSpeedup() : 1));
  }

  private void row(MarkdownPage page, String family, TuningRun run) {
    Summary summary = run.summary();
    List<String> parts =
        summary.parts().orElse(Map.of()).values().stream().map(part -> figure(part)).toList();
    Map<String, Double> solved = summary.solved().orElseThrow();
    page.row(
        family,
        summary.delivered().map(Spaces::script).orElse(""),
        summary.verdict(),
        figure(run.typicalSpeedup()),
        String.join(" × ", parts),
        interval(summary.speedup(), summary.interval().get(0), summary.interval().get(1)),
        format(
            "%.0f → %.0f of %d",
            solved.getOrDefault("original", 0.0),
            solved.getOrDefault("incumbent", 0.0),
            summary.instances()),
        format("%.1f s", summary.cutoff().orElseThrow()),
        format("%.0f of %.0f s", run.seconds(), run.plan().budget().time().orElseThrow()),
        again(page, run),
        TuningRun.brief(run.winner("")));
    KEPT.forEach(file -> page.attach(run.name() + "/" + file, run.folder().resolve(file)));
  }

  private static String script(Delivered script) {
    return figure(script.typicalSpeedup())
        + ", "
        + figure(script.totalSpeedup())
        + (script.adopted() ? "" : " (not adopted)");
  }

  private static String mean(Map<String, TuningRun> runs, ToDoubleFunction<TuningRun> speedup) {
    return figure(StatUtils.geometricMean(runs.values().stream().mapToDouble(speedup).toArray()));
  }
}

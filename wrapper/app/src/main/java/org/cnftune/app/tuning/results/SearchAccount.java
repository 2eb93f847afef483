package org.cnftune.app.tuning.results;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.report.Ablation;
import org.cnftune.app.report.ReportTable;
import org.cnftune.app.report.SearchFindings;
import org.cnftune.app.report.Secrets;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.tuning.method.SearchMethod;
import org.cnftune.app.tuning.problem.TuningProblem;
import org.cnftune.app.tuning.space.Setting;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;
import org.cnftune.score.ScoreFormat;

/** What a report says of how a search came to its winner. */
record SearchAccount(Path folder, TuningProblem problem, Schedule winner) {
  SearchFindings findings(Ablation ablation) {
    List<SearchFindings.Step> trajectory =
        IncumbentRecord.reader(folder).next().stream()
            .filter(each -> each.runs() > 0)
            .map(
                each ->
                    new SearchFindings.Step(
                        each.search(), each.elapsed(), each.cost(), words(each.configuration())))
            .toList();
    return new SearchFindings(
        trajectory,
        words(winner.winner()),
        choice(),
        ablation,
        SearchMethod.of(problem.plan().search())
            .history(problem, LoggedRun.reconciled(RunStage.SEARCH.known(folder))));
  }

  /** The tuned members' parameters and the finalists, where there are any. */
  List<ReportTable> tables() {
    return Stream.of(settings(), finalists()).filter(table -> table.rows().size() > 1).toList();
  }

  private String choice() {
    return RunStage.VALIDATION.runs(folder).isEmpty()
        ? "No other finalist ran again, so the search's own last incumbent stands, unless it failed a check."
        : "The finalists ran again, and the schedule takes those that saved most time in these fresh runs; their table is below.";
  }

  private ReportTable settings() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("member", "parameter", "value", "default", "description")));
    List<Schedule.Member> members = winner.members();
    for (int i = 0; i < members.size(); i++) {
      SolverConfiguration member = members.get(i).configuration();
      for (String name : member.parameters().keySet()) {
        Setting setting = Setting.of(problem.target(), member, name);
        String shown =
            Secrets.hidden(setting.name() + "=" + setting.value())
                .substring(setting.name().length() + 1);
        rows.add(
            List.of(
                Integer.toString(i + 1),
                setting.name(),
                shown,
                setting.standard(),
                setting.meaning()));
      }
    }
    return new ReportTable(
        "settings",
        "What the winners change",
        rows,
        5,
        "An option's default and description are the solver's own. Everything else keeps its default.");
  }

  private ReportTable finalists() {
    Map<SolverConfiguration, List<RunRecord>> runs =
        LoggedRun.reconciled(RunStage.VALIDATION.runs(folder)).stream()
            .collect(
                Collectors.groupingBy(
                    LoggedRun::configuration,
                    LinkedHashMap::new,
                    Collectors.mapping(LoggedRun::run, Collectors.toList())));
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "finalist",
                    "in the schedule",
                    "formulas",
                    "solved",
                    "PAR2 (s)",
                    "typical speed-up",
                    "total speed-up")));
    runs.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
        .forEach(
            each ->
                rows.add(
                    finalist(
                        each.getKey(),
                        each.getValue(),
                        runs.getOrDefault(problem.original(), List.of()))));
    return new ReportTable(
        "finalists",
        "The finalists in validation",
        rows,
        2,
        "Those that fell behind ran on fewer and easier formulas, so compare their speed-ups over the original's runs on the same formulas, and not their PAR2. The winners were picked by these runs, so only the test's figures hold for unseen formulas.");
  }

  private List<String> finalist(
      SolverConfiguration finalist, List<RunRecord> own, List<RunRecord> original) {
    String before = RunRecord.ORIGINAL;
    String after = "finalist";
    Set<String> shared = Sets.intersection(instances(own), instances(original));
    RunsByFormula alone = RunsByFormula.of(named(after, own).toList());
    RunsByFormula both =
        RunsByFormula.of(
            Stream.concat(named(before, original), named(after, own))
                .filter(run -> shared.contains(run.instance()))
                .toList());
    int member =
        winner.members().stream().map(Schedule.Member::configuration).toList().indexOf(finalist);
    return List.of(
        finalist.equals(problem.original()) ? "the original" : words(finalist),
        member < 0 ? "no" : "as member " + (member + 1),
        Integer.toString(alone.size()),
        ScoreFormat.count(alone.solved(after)),
        ReportTable.seconds(alone.par(after, 2)),
        shared.isEmpty() ? "" : ReportTable.ratio(both.typicalSpeedup(before, after)),
        shared.isEmpty() ? "" : ReportTable.ratio(both.parSpeedup(before, after, 2)));
  }

  private static Set<String> instances(List<RunRecord> runs) {
    return runs.stream().map(RunRecord::instance).collect(Collectors.toSet());
  }

  private static Stream<RunRecord> named(String system, List<RunRecord> runs) {
    return runs.stream().map(run -> run.named(system));
  }

  private String words(SolverConfiguration configuration) {
    return Secrets.hidden(problem.target().describe(configuration));
  }
}

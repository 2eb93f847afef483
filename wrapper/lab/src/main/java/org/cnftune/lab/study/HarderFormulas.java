package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.figure;
import static org.cnftune.lab.tables.MarkdownPage.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.validation.TestSystems;
import org.cnftune.lab.tables.MarkdownPage;
import org.cnftune.runs.RunRecord;
import org.cnftune.score.RunsByFormula;
import org.cnftune.solver.Instance;

/** Whether the winners of the space {@code all} keep their gain on harder formulas. */
record HarderFormulas(StudyFolder study) implements Part {
  private static final double CUTOFF = 60;
  private static final int HARDEST = 5;
  private static final List<Integer> MITER_BITS = List.of(8, 9, 10, 11);

  /** The original's runs were picked for being slow, so they are made again with other seeds. */
  private static final int ROUND = 1;

  /** A winner, on its family's hardest test formulas or on ABC's miters. */
  private record Check(String family, List<String> setUp, boolean onMiters) {
    String name() {
      return "harder/" + family + "/" + StudyFolder.label(setUp) + (onMiters ? "-abc" : "-own");
    }
  }

  @Override
  public Map<String, Runnable> tasks() {
    Map<String, Runnable> tasks = new LinkedHashMap<>();
    checks().forEach(check -> tasks.put(check.name(), () -> run(check)));
    return tasks;
  }

  @Override
  public void describe(MarkdownPage page) {
    List<Check> done = checks().stream().filter(check -> study.hasRuns(check.name())).toList();
    if (done.isEmpty()) {
      return;
    }
    page.line("\n## Harder formulas\n");
    page.line("The winners of the space `all`, with other seeds and a cutoff of %.0f s.\n", CUTOFF);
    page.header(
        "Winner for", "From", "Formulas", "The original takes", "Solved", "Typical", "PAR2");
    done.forEach(check -> row(page, check));
  }

  private void row(MarkdownPage page, Check check) {
    List<RunRecord> all = study.runs(check.name());
    RunsByFormula runs = RunsByFormula.of(all);
    String before = RunRecord.ORIGINAL;
    String after = TestSystems.INCUMBENT;
    DoubleSummaryStatistics times =
        all.stream()
            .filter(run -> run.system().equals(before))
            .mapToDouble(run -> run.par(1))
            .summaryStatistics();
    page.row(
        check.family(),
        StudyFolder.label(check.setUp()),
        check.onMiters() ? "ABC's miters" : "its hardest",
        format(
            "%s to %s%s s",
            figure(times.getMin()),
            runs.solved(before) < runs.size() ? "over " : "",
            figure(times.getMax())),
        format("%.0f → %.0f of %d", runs.solved(before), runs.solved(after), runs.size()),
        figure(runs.typicalSpeedup(before, after)),
        figure(runs.parSpeedup(before, after, 2)));
    page.attach(check.name() + ".csv", study.runsFile(check.name()));
  }

  private List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    for (List<String> setUp : study.design().setUps()) {
      study.families().forEach(family -> checks.add(new Check(family, setUp, false)));
      study.design().circuits().forEach(family -> checks.add(new Check(family, setUp, true)));
    }
    return checks;
  }

  private void run(Check check) {
    TuningRun search =
        study.search(check.family(), check.setUp(), Plan.Scope.ALL.label()).finished();
    study
        .evaluation(
            check.onMiters() ? miters() : search.testFromHardest().stream().limit(HARDEST).toList(),
            List.of(search.original(), search.winner(TestSystems.INCUMBENT)),
            CUTOFF,
            ROUND)
        .run(study.root().resolve(check.name()), study.design().jobs());
  }

  private List<Instance> miters() {
    Path folder = study.root().resolve("miters");
    MITER_BITS.forEach(bits -> Miters.write(folder, bits, 1, study.design().seed()));
    return Instances.load(folder);
  }
}

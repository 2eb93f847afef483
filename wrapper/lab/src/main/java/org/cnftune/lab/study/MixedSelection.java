package org.cnftune.lab.study;

import static org.cnftune.lab.tables.MarkdownPage.figure;
import static org.cnftune.lab.tables.MarkdownPage.format;
import static org.cnftune.lab.tables.MarkdownPage.interval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Groups;
import org.cnftune.app.selection.Mode;
import org.cnftune.app.selection.SelectorTraining;
import org.cnftune.app.storage.Plan;
import org.cnftune.lab.tables.MarkdownPage;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.cnftune.score.Comparison;
import org.cnftune.score.RunsByFormula;
import org.cnftune.solver.Instance;

/**
 * A selector over the first set-up's winners, on all families mixed. It keeps each search's split,
 * so neither it nor a winner has seen a test formula or its group.
 */
record MixedSelection(StudyFolder study) implements Part {
  private static final String NAME = "selection";
  private static final String SELECTOR = NAME + "/selector";
  private static final String FRESH = NAME + "/fresh";
  private static final String HELD_OUT = "held-out.csv";

  @Override
  public Map<String, Runnable> tasks() {
    return study.families().size() > 1 ? Map.of(NAME, this::run) : Map.of();
  }

  private void run() {
    List<Candidate> systems = systems();
    if (systems.size() < 2) {
      System.err.println(NAME + ": no search changed anything, so there is nothing to choose");
      return;
    }
    StudyDesign design = study.design();
    List<Instance> training = mixed(TuningRun::outsideTest);
    List<Instance> test = mixed(TuningRun::test);
    new SelectorTraining(
            study.evaluation(training, systems, design.cutoff(), 1),
            Optional.of(study.evaluation(test, systems, design.cutoff(), 2)),
            Grouping.by(design.groupBy()),
            System.err::println)
        .run(study.root().resolve(SELECTOR), design.jobs(), Mode.AUTO);
    study
        .evaluation(test, systems, design.cutoff(), 3)
        .run(study.root().resolve(FRESH), design.jobs());
  }

  @Override
  public void describe(MarkdownPage page) {
    if (!study.hasRuns(FRESH)) {
      return;
    }
    Path selector = study.root().resolve(SELECTOR);
    List<RunRecord> runs =
        FreshPicks.added(
            RunTable.read(selector.resolve(HELD_OUT), OptionalDouble.empty()), study.runs(FRESH));
    Evaluation fresh = Evaluation.in(study.root().resolve(FRESH));
    page.line("\n## Selection on all families mixed\n");
    page.line(
        "%d test formulas, with other seeds than the picks were made on, and a cutoff of %.0f s.\n",
        RunsByFormula.of(runs).size(), fresh.cutoff());
    overall(page, runs, fresh);
    page.line("\nTypical speed-ups in the same runs, by family:\n");
    byFamily(page, runs);
    page.attach(NAME + "/" + HELD_OUT, selector.resolve(HELD_OUT));
    page.attach(NAME + "/fresh.csv", study.runsFile(FRESH));
    Stream.of("selector.json", "forests.bin")
        .forEach(file -> page.attach(NAME + "/" + file, selector.resolve(file)));
  }

  private void overall(MarkdownPage page, List<RunRecord> runs, Evaluation fresh) {
    Groups groups = Grouping.by(study.design().groupBy()).stated(fresh.instances());
    Map<String, String> units = new HashMap<>();
    fresh.instances().forEach(each -> units.put(each.name(), groups.of(each)));
    RunsByFormula all = RunsByFormula.of(runs);
    String original = RunRecord.ORIGINAL;
    double gap = all.par(original, 10) - all.par(FreshPicks.VIRTUAL_BEST, 10);
    page.header("System", "Solved", "PAR10", "Speed-up (95 % interval)", "Typical", "Gap closed");
    for (String system : names(runs)) {
      double gain = all.par(original, 10) - all.par(system, 10);
      page.row(
          system,
          format("%.0f", all.solved(system)),
          format("%.3f s", all.par(system, 10)),
          system.equals(original)
              ? figure(1)
              : interval(
                  Comparison.of(runs, original, system, name -> units.getOrDefault(name, name))),
          figure(all.typicalSpeedup(original, system)),
          gap > 0 ? format("%.0f %%", 100 * gain / gap) : "no gap");
    }
  }

  private void byFamily(MarkdownPage page, List<RunRecord> runs) {
    List<String> families = study.families();
    page.header(Stream.concat(Stream.of("System"), families.stream()).toArray(String[]::new));
    for (String system : names(runs).stream().skip(1).toList()) {
      List<String> cells = new ArrayList<>(List.of(system));
      for (String family : families) {
        List<RunRecord> own =
            runs.stream().filter(run -> run.instance().startsWith(family + "/")).toList();
        cells.add(figure(RunsByFormula.of(own).typicalSpeedup(RunRecord.ORIGINAL, system)));
      }
      page.row(cells.toArray(String[]::new));
    }
  }

  private static List<String> names(List<RunRecord> runs) {
    return runs.stream().map(RunRecord::system).distinct().toList();
  }

  /** Equal winners are one candidate. */
  private List<Candidate> systems() {
    List<Candidate> all = new ArrayList<>(List.of(search(study.families().get(0)).original()));
    study.families().forEach(family -> all.add(search(family).winner("winner for " + family)));
    Set<SolverConfiguration> seen = new HashSet<>();
    return all.stream().filter(each -> seen.add(each.configuration())).toList();
  }

  /** One side of every family's split, with the family before each name. */
  private List<Instance> mixed(Function<TuningRun, List<Instance>> side) {
    List<Instance> mixed = new ArrayList<>();
    for (String family : study.families()) {
      side.apply(search(family)).stream()
          .map(
              own ->
                  new Instance(family + "/" + own.name(), own.file(), own.specifics(), own.seeds()))
          .forEach(mixed::add);
    }
    return mixed;
  }

  private TuningRun search(String family) {
    return study.search(family, study.design().setUps().get(0), Plan.Scope.ALL.label()).finished();
  }
}

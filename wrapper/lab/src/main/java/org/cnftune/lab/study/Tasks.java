package org.cnftune.lab.study;

import static java.util.Optional.empty;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.Evaluation;
import org.cnftune.app.evaluation.Grouping;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.app.selection.Mode;
import org.cnftune.app.selection.SelectorTraining;
import org.cnftune.app.tuning.Tuning;
import org.cnftune.app.tuning.plan.Planner;
import org.cnftune.app.tuning.plan.Request;
import org.cnftune.internal.AtomicFile;
import org.cnftune.lab.study.Layout.Role;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.ordering.Space;
import org.cnftune.runs.RunRecord;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/** The study's work, in tasks of one core each. */
record Tasks(Layout layout) {
  /** The system that is one ordering tuned on the mix. */
  static final String MIX = "mix";

  List<Runnable> formulas() {
    return pairs().stream()
        .map(Pair::source)
        .distinct()
        .<Runnable>map(
            each ->
                () ->
                    each.write(
                        layout.formulas(each), layout.countOfAll(), layout.settings().seed()))
        .toList();
  }

  List<Runnable> searches() {
    List<Runnable> tasks = new ArrayList<>();
    pairs().forEach(pair -> tasks.add(() -> searchFull(pair)));
    pairs().forEach(pair -> tasks.add(() -> search(pair, Column.PAPER)));
    pairs().stream()
        .filter(Pair::withOptions)
        .forEach(pair -> tasks.add(() -> search(pair, Column.OPTIONS)));
    if (mixed().size() > 1) {
      tasks.add(
          () ->
              tune(
                  layout.mixSearch(),
                  Pair.CADICAL,
                  mix(Role.MIX_TRAINING),
                  List.of(),
                  Space.FULL,
                  empty()));
    }
    return tasks;
  }

  List<Runnable> checks() {
    List<Runnable> tasks = new ArrayList<>();
    if (mixed().size() > 1) {
      tasks.add(this::select);
    }
    pairs().forEach(pair -> tasks.add(() -> checkOnFreshFormulas(pair)));
    return tasks;
  }

  private void searchFull(Pair pair) {
    search(pair, Column.FULL);
    if (layout.incumbent(pair, Column.FULL).configuration().ordering().usesLocalSearch()) {
      search(pair, Column.STRUCTURAL);
    }
  }

  private void search(Pair pair, Column column) {
    tune(
        layout.search(pair, column),
        pair.solver(),
        layout.instances(pair.source(), Role.TRAINING),
        layout.instances(pair.source(), Role.TEST),
        column.space,
        column == Column.OPTIONS
            ? Optional.of(Installation.home().resolve("pcs/" + pair.solver() + ".pcs"))
            : empty());
  }

  @SuppressWarnings("try") // The folder is held only for its lock.
  private void tune(
      Path out,
      String solver,
      List<Instance> training,
      List<Instance> test,
      Space space,
      Optional<Path> options) {
    Study.Settings settings = layout.settings();
    Request request =
        new Request(
            empty(),
            Optional.of(list(out, "training", training)),
            test.isEmpty() ? empty() : Optional.of(list(out, "test", test)),
            List.of(solver),
            Optional.of(settings.cutoff()),
            empty(),
            Optional.of(settings.budget()),
            empty(),
            Optional.of(space.name().toLowerCase(Locale.ROOT)),
            options,
            // Generated formulas are drawn independently, so each is a group of its own.
            Optional.of("(.*)"),
            empty(),
            Optional.of(settings.seed()),
            false,
            false);
    Planner.Planned plan =
        OutputFolder.hasPlan(out) ? Planner.stored(out) : new Planner(request).plan(1);
    try (OutputFolder held = Tuning.prepare(out, plan, 1)) {
      System.err.println(out.getFileName() + "\n" + new Tuning(out).runHere(System.nanoTime()));
    }
  }

  /** Paths are relative to the list, so that no result names a folder of this machine. */
  private Path list(Path search, String role, List<Instance> instances) {
    Path list =
        layout.folder().resolve("formulas").resolve(search.getFileName() + "-" + role + ".txt");
    AtomicFile.writeString(
        list,
        instances.stream()
            .map(each -> list.resolveSibling("").normalize().relativize(each.file()) + "\n")
            .collect(Collectors.joining()));
    return list;
  }

  private void checkOnFreshFormulas(Pair pair) {
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate(RunRecord.ORIGINAL, pair.solver(), Map.of())));
    for (Column column : layout.recommended(pair)) {
      candidates.add(
          new Candidate(
              column.label(),
              pair.solver(),
              layout.incumbent(pair, column).configuration().parameters()));
    }
    if (candidates.size() > 1) {
      evaluation(layout.instances(pair.source(), Role.FRESH), candidates)
          .run(layout.fresh(pair), 1);
    }
  }

  /** The selector chooses among the original order and the orderings recommended per family. */
  private void select() {
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate(RunRecord.ORIGINAL, Pair.CADICAL, Map.of())));
    for (Pair pair : mixed()) {
      Map<String, String> parameters =
          layout.incumbent(pair, Column.FULL).configuration().parameters();
      if (layout.recommended(pair).contains(Column.FULL)
          && candidates.stream().noneMatch(each -> each.parameters().equals(parameters))) {
        candidates.add(new Candidate(pair.source().name(), Pair.CADICAL, parameters));
      }
    }
    if (candidates.size() > 1) {
      List<Candidate> tested = new ArrayList<>(candidates);
      OrderingFile general = OrderingFile.read(layout.mixSearch().resolve("incumbent.json"));
      tested.add(new Candidate(MIX, Pair.CADICAL, general.configuration().parameters()));
      new SelectorTraining(
              evaluation(mix(Role.MIX_TRAINING), candidates),
              Optional.of(evaluation(mix(Role.MIX_TEST), tested)),
              // Generated formulas are drawn independently, so each is a group of its own.
              Grouping.by("(.*)"),
              System.err::println)
          .run(layout.mixSelector(), 1, Mode.AUTO);
    }
  }

  private Evaluation evaluation(List<Instance> instances, List<Candidate> candidates) {
    Limits limits = new Limits(layout.settings().cutoff(), Limits.DEFAULT_MEGABYTES);
    return Evaluation.plan(instances, candidates, limits, layout.settings().seed());
  }

  private List<Instance> mix(Role role) {
    return mixed().stream()
        .flatMap(pair -> layout.instances(pair.source(), role).stream())
        .toList();
  }

  private List<Pair> mixed() {
    return pairs().stream().filter(pair -> pair.solver().equals(Pair.CADICAL)).toList();
  }

  private List<Pair> pairs() {
    return layout.settings().chosen();
  }
}

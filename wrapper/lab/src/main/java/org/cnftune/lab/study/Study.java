package org.cnftune.lab.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cnftune.app.cluster.Experiment;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.internal.AtomicFile;
import org.cnftune.lab.tables.MarkdownPage;

/**
 * The study's stages over its folder. A finished task leaves a mark; any other goes on when
 * repeated.
 */
public final class Study implements Experiment {
  /** The command that owns a study's folder. */
  public static final String COMMAND = "study";

  /**
   * What may be chosen about the study.
   *
   * @param pairs the names of the pairs that take part
   * @param budget each search's seconds
   * @param share the unit of the sets' sizes; a test set has ten shares
   */
  public record Settings(List<String> pairs, double budget, double cutoff, int share, long seed) {
    /** The settings for the pairs whose name holds {@code filter}. */
    public static Settings of(String filter, double budget, double cutoff, int share, long seed) {
      return of(List.of(filter), budget, cutoff, share, seed);
    }

    /** The settings for the pairs whose name holds one of the filters; all if there is none. */
    public static Settings of(
        List<String> filters, double budget, double cutoff, int share, long seed) {
      List<String> names = Pair.ALL.stream().map(Pair::name).toList();
      return new Settings(NameFilter.chosen("pair", names, filters), budget, cutoff, share, seed);
    }

    List<Pair> chosen() {
      return Pair.ALL.stream().filter(pair -> pairs.contains(pair.name())).toList();
    }
  }

  private record Step(String name, List<Runnable> tasks) {}

  private final Path folder;
  private final List<Step> steps;

  /** The study in a folder. */
  public Study(Path folder) {
    this.folder = folder;
    Layout layout =
        new Layout(folder.toAbsolutePath(), OutputFolder.plan(folder, COMMAND, Settings.class));
    Tasks tasks = new Tasks(layout);
    steps =
        List.of(
            new Step("formulas", tasks.formulas()),
            new Step("searches", tasks.searches()),
            new Step("checks", tasks.checks()),
            new Step("tables", List.of(() -> new Tables(layout, results()).write())));
  }

  @Override
  public List<Stage> openStages() {
    return steps.stream()
        .map(
            step ->
                new Stage(
                    step.name(),
                    IntStream.range(0, step.tasks().size())
                        .filter(task -> !Files.exists(mark(step.name(), task)))
                        .boxed()
                        .toList()))
        .filter(stage -> !stage.tasks().isEmpty())
        .toList();
  }

  @Override
  public void work(String stage, int task) {
    Stage first = openStages().get(0);
    if (!first.name().equals(stage)) {
      throw new IllegalStateException(
          folder + ": the stage '" + first.name() + "' is unfinished; repeat the study command");
    }
    Step step = steps.stream().filter(each -> each.name().equals(stage)).findFirst().orElseThrow();
    step.tasks().get(task).run();
    AtomicFile.writeString(mark(stage, task), "");
  }

  @Override
  public String status() {
    return openStages().stream()
        .findFirst()
        .map(stage -> stage.name() + ": " + stage.tasks().size() + " task(s) left")
        .orElse("finished: " + results().resolve(MarkdownPage.FILE));
  }

  @Override
  public Path report() {
    if (!openStages().isEmpty()) {
      throw new IllegalStateException(folder + ": the study is unfinished; " + status());
    }
    steps.get(steps.size() - 1).tasks().forEach(Runnable::run);
    return results().resolve(MarkdownPage.FILE);
  }

  private Path results() {
    return folder.resolve("results");
  }

  private Path mark(String stage, int task) {
    return folder.resolve(".done-" + stage + "-" + task);
  }
}

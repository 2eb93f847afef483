package org.cnftune.lab.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.lab.tables.MarkdownPage;

/**
 * The study on a folder of families. Its tasks run one after another on this machine, each with all
 * jobs, because they are compared at equal wall-clock time.
 */
public final class RealStudy {
  private static final String COMMAND = "study --families";

  /** What all tasks of a folder must agree on. Each task's own folder holds the rest. */
  record Settings(List<String> families, String groupBy, long seed) {}

  private final StudyFolder study;
  private final Spaces spaces;

  /** Checks the design, so that no fault shows only after hours. */
  public RealStudy(Path folder, StudyDesign design) {
    study = new StudyFolder(folder, design);
    List<String> families = study.families();
    families.forEach(family -> Instances.load(design.families().resolve(family)));
    Grouping.by(design.groupBy());
    design.setUps().forEach(setUp -> SolverChoice.find(setUp, FormulaKind.CNF, false));
    if (design.setUps().stream().map(StudyFolder::label).distinct().count()
        < design.setUps().size()) {
      throw new InputException("each --from must start with another solver");
    }
    spaces = new Spaces(study);
  }

  /**
   * Does what is left of the tasks whose name holds a filter, or of all if there is none. Returns
   * the page on all tasks that are finished by then.
   */
  @SuppressWarnings("try") // The folder is held only for its lock.
  public Path run(List<String> filters) {
    Map<String, Runnable> tasks = spaces.tasks();
    List<String> chosen = NameFilter.chosen("task", List.copyOf(tasks.keySet()), filters);
    StudyDesign design = study.design();
    Settings settings = new Settings(study.families(), design.groupBy(), design.seed());
    try (OutputFolder held = OutputFolder.claim(study.root(), COMMAND, settings)) {
      for (String task : chosen) {
        System.err.println("study: " + task);
        Objects.requireNonNull(tasks.get(task)).run();
      }
      return page();
    }
  }

  private Path page() {
    MarkdownPage page = new MarkdownPage(study.root().resolve("results"));
    page.line("# Results\n");
    page.line(
        "`cnftune study --families` wrote this page, and docs/study.md has the method. %s.",
        OutputFolder.provenance(study.root()).getOrDefault("machine", ""));
    page.line(
        "Speed-ups are over the original on test formulas. The column Script describes what is"
            + " delivered, and the others the single winner.");
    spaces.describe(page);
    return page.write();
  }
}

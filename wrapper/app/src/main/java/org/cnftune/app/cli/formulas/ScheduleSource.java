package org.cnftune.app.cli.formulas;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.evaluation.Origin;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;

/** A schedule that {@code --ordering} names. */
public record ScheduleSource(Path file, Schedule schedule) {
  /**
   * The schedule in a file, or in a search's folder. A folder stands for its single ordering if the
   * user names a solver that the schedule lacks, or changes the configuration.
   */
  public static Optional<ScheduleSource> of(String source, List<String> solvers, boolean changed) {
    boolean folder = new File(source, Layout.SCHEDULE.path()).isFile();
    if (!folder && !isSchedule(source)) {
      return Optional.empty();
    }
    Path file = folder ? Path.of(source, Layout.SCHEDULE.path()) : Path.of(source);
    Schedule schedule = Layout.SCHEDULE.readCopy(file);
    boolean otherSolver =
        solvers.stream()
            .anyMatch(
                given ->
                    schedule.members().stream()
                        .noneMatch(
                            each -> StoredSolver.isSame(given, each.configuration().solver())));
    // Where both are the original, the ordering needs no script.
    boolean plain =
        schedule.tuned().isEmpty()
            && Origin.of(file.resolveSibling(Layout.ORDERING)).adoptedNothing();
    if (folder && (changed || otherSolver || plain)) {
      return Optional.empty();
    }
    if (changed) {
      throw InputException.in(
          file, "is a schedule, which takes no --set or --seed; give ordering.json");
    }
    schedule.members().forEach(each -> StoredSolver.require(file, each.configuration(), solvers));
    return Optional.of(new ScheduleSource(file, schedule));
  }

  /** A pipe can be read only once, so it is taken for an ordering. */
  static boolean isSchedule(String source) {
    return new File(source).isFile() && TextFile.read(Path.of(source)).contains("\"lanes\"");
  }
}

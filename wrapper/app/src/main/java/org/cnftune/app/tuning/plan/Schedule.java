package org.cnftune.app.tuning.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.journal.OutputFolder;
import org.cnftune.internal.Json;

/**
 * What the pilot runs decided. It is stored, so that all later stages agree on it.
 *
 * @param cutoff the experiment's cutoff
 * @param hardness the original's seconds on each formula that is worth the search's time
 * @param searchStart the wall-clock seconds used when the pilot ended
 * @param searchSeconds the search's wall-clock budget, or 0 for no limit
 * @param testSeconds the wall-clock time that is kept for the test and the report
 * @param warnings why the time or the formulas may give no verdict, and what would
 */
public record Schedule(
    double cutoff,
    Map<String, Double> hardness,
    double searchStart,
    double searchSeconds,
    double testSeconds,
    List<String> warnings) {

  private static final int FORMAT = 1;

  /** The schedule in a folder, once its pilot has ended. */
  public static Optional<Schedule> in(Path folder) {
    return Files.exists(file(folder))
        ? Optional.of(Json.read(file(folder), FORMAT, Schedule.class))
        : Optional.empty();
  }

  void store(Path folder) {
    Json.write(file(folder), Json.versioned(FORMAT, this));
  }

  private static Path file(Path folder) {
    return OutputFolder.journals(folder).resolve("schedule.json");
  }
}

package org.cnftune.app.tuning.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.internal.Json;

/**
 * The part of {@code summary.json} that every release has written.
 *
 * @param speedup PAR10 of the original over PAR10 of the incumbent
 * @param interval its 95 % interval
 * @param incumbent what the incumbent does
 */
public record Summary(
    String verdict,
    double speedup,
    List<Double> interval,
    int instances,
    String incumbent,
    String headline,
    List<String> cautions) {

  private static final int FORMAT = 1;

  /** The summary of a finished tuning run. */
  public static Summary in(Path folder) {
    return Json.read(file(folder), FORMAT, Summary.class);
  }

  /** The file, which exists once a tuning run is finished. */
  public static Path file(Path folder) {
    return folder.resolve("summary.json");
  }

  ObjectNode json() {
    return Json.versioned(FORMAT, this);
  }
}

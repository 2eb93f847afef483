package org.cnftune.app.tuning;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.internal.Json;

/**
 * The content of {@code summary.json}.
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

  static final int FORMAT = 1;

  /** The summary of a finished tuning run. */
  public static Summary in(Path folder) {
    return Json.read(folder.resolve(Outputs.SUMMARY_FILE), FORMAT, Summary.class);
  }
}

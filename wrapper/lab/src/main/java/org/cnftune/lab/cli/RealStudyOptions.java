package org.cnftune.lab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.app.scenario.Duration;
import org.cnftune.lab.study.StudyDesign;
import picocli.CommandLine.Option;

/** The options of a study on real families. */
final class RealStudyOptions {
  @Option(
      names = "--families",
      paramLabel = "DIR",
      required = true,
      description = "A folder with a folder of formulas for each family.")
  Path families = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "S[,S]...",
      description =
          "The original solver, then those that a search may switch to; repeat it for more (default: cadical,installed).")
  List<String> setUps = new ArrayList<>();

  @Option(names = "--group-by", paramLabel = "REGEX", description = "As for tune.")
  String groupBy = "";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Of each search in the space 'all' (default: 10m).")
  String time = "10m";

  @Option(
      names = "--ordering-time",
      paramLabel = "TIME",
      description = "Of each search in the spaces 'paper' and 'full' (default: 5m).")
  String orderingTime = "5m";

  StudyDesign design(double cutoff, long seed, int jobs) {
    return new StudyDesign(
        families,
        (setUps.isEmpty() ? List.of("cadical,installed") : setUps)
            .stream().map(setUp -> List.of(setUp.split(",", -1))).toList(),
        groupBy,
        Duration.seconds(time),
        Duration.seconds(orderingTime),
        cutoff,
        seed,
        jobs);
  }
}

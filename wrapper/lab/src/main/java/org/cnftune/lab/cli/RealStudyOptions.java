package org.cnftune.lab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.scenario.Duration;
import org.cnftune.input.InputException;
import org.cnftune.lab.study.StudyDesign;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--peer-time",
      paramLabel = "TIME",
      description = "Of each configurator in the comparison with peers (default: 5m).")
  String peerTime = "5m";

  @Option(
      names = "--peer-seeds",
      paramLabel = "N",
      description = "How often that comparison is made; 0 leaves it out (default: 3).")
  int peerSeeds = 3;

  @Option(
      names = "--greedy-race",
      paramLabel = "FILE",
      description = "That script, as a peer beside SMAC and irace.")
  @Nullable Path greedyRace;

  @Option(
      names = "--circuits",
      paramLabel = "FAMILY",
      description = "A family whose winners also run on harder miters that ABC makes.")
  List<String> circuits = new ArrayList<>();

  StudyDesign design(double cutoff, long seed, int jobs) {
    if (peerSeeds < 0) {
      throw new InputException("--peer-seeds takes a number from 0");
    }
    return new StudyDesign(
        families,
        (setUps.isEmpty() ? List.of("cadical,installed") : setUps)
            .stream().map(setUp -> List.of(setUp.split(",", -1))).toList(),
        groupBy,
        Duration.seconds(time),
        Duration.seconds(orderingTime),
        Duration.seconds(peerTime),
        peerSeeds,
        Optional.ofNullable(greedyRace),
        circuits,
        cutoff,
        seed,
        jobs);
  }
}

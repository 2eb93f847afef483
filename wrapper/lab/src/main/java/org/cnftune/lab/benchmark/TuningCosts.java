package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.app.storage.RunStage;

/** What tune spends beside the solvers. */
record TuningCosts(Stopwatch stopwatch) {
  /** The solvers' CPU time in all stages of a whole tuning run, against that of its two cores. */
  void solverShare(Path family, Path out) {
    List<String> command =
        cnftune(
            "tune",
            "--instances",
            family,
            "--solver",
            "cadical",
            "--solver",
            "installed",
            "--space",
            "all",
            "--time",
            "10m",
            "--jobs",
            2,
            "--out",
            out);
    double seconds = stopwatch.once(command, false).seconds();
    double solving =
        Stream.of(RunStage.values())
            .flatMap(stage -> stage.runs(out).stream())
            .mapToDouble(logged -> logged.run().result().solverSeconds())
            .sum();
    print(
        "solvers' time in `tune --space all` on " + family.getFileName(),
        solving,
        2 * seconds,
        "s",
        "two cores, start to verdict");
  }
}

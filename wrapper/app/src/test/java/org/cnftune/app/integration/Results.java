package org.cnftune.app.integration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.AtomicFile;
import org.cnftune.files.Folders;
import org.cnftune.input.Words;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;

/** Folders as a finished search leaves them, and programs that play a solver. */
final class Results {
  private Results() {}

  /** A result whose winner runs for some seconds before the original, and is faster by itself. */
  static Path adopted(
      Path folder, String winner, Map<String, String> parameters, double seconds, String original) {
    return write(
        folder,
        configuration(winner, parameters),
        seconds,
        configuration(original, Map.of()),
        true);
  }

  static Path write(
      Path folder,
      SolverConfiguration winner,
      double seconds,
      SolverConfiguration original,
      boolean fasterAlone) {
    Schedule schedule =
        Schedule.guarded(
            List.of(Schedule.Member.tuned(winner, Optional.of(seconds), true)), original);
    Layout.SCHEDULE.write(folder, schedule);
    Layout.WINNER.write(folder, schedule);
    Map.of(Layout.INCUMBENT, winner, Layout.ORDERING, fasterAlone ? winner : original)
        .forEach(
            (name, own) ->
                new OrderingFile(own.settings(), Optional.of(own.solver()))
                    .write(
                        folder.resolve(name),
                        Map.of(
                            "solver_version",
                            own.version(),
                            "original_solver",
                            original.solver())));
    AtomicFile.writeString(
        folder.resolve("summary.json"),
        """
        {"format": 1, "verdict": "faster", "speedup": 2, "interval": [1.5, 3], "instances": 20, "incumbent": "", "headline": "", "cautions": []}""");
    return folder;
  }

  static SolverConfiguration configuration(String solver, Map<String, String> parameters) {
    return new SolverConfiguration(solver, Solver.of(solver).version(), parameters);
  }

  /**
   * Puts a program with a real solver's name into a folder. It notes its arguments in {@code
   * calls}, runs some lines, and becomes the real one.
   */
  static Path standIn(Path bin, String name, String lines) throws IOException {
    return Scripts.write(
        Folders.made(bin).resolve(name),
        "echo \"%s $*\" >>%s\n%s\nexec %s \"$@\""
            .formatted(name, Words.quote(bin.resolve("calls")), lines, Outside.program(name)));
  }

  /** Runs a process with a folder first on its PATH, and a cache of its own there. */
  static Cli with(Path bin, ProcessBuilder builder) throws IOException, InterruptedException {
    builder.environment().put("PATH", bin + ":" + System.getenv("PATH"));
    builder.environment().put("XDG_CACHE_HOME", bin.resolve("cache").toString());
    return Cli.of(builder);
  }
}

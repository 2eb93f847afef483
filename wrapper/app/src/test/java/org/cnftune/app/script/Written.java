package org.cnftune.app.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;

/** Scripts as a search would write them, and calls of them. */
final class Written {
  private Written() {}

  /** The script of a search that adopted nothing. */
  static Path original(Path folder, Solver solver) throws IOException {
    return script(folder, solver, List.of(member(solver, Map.of(), true)));
  }

  /** The script of a search whose winner has these parameters. */
  static Path tuned(Path folder, Solver winner, Map<String, String> parameters, Solver original)
      throws IOException {
    return script(
        folder,
        original,
        List.of(member(winner, parameters, false), member(original, Map.of(), true)));
  }

  /** The script of a winner that has no original to fall back on. */
  static Path alone(Path folder, Solver winner, Map<String, String> parameters) throws IOException {
    return script(folder, winner, List.of(member(winner, parameters, false)));
  }

  /** A call whose temporary files go to {@code tmp} beside the script. */
  static ProcessBuilder call(Path script, Object... arguments) throws IOException {
    ProcessBuilder call =
        new ProcessBuilder(
            Stream.concat(Stream.of(script), Stream.of(arguments)).map(String::valueOf).toList());
    call.environment()
        .put("TMPDIR", Files.createDirectories(script.resolveSibling("tmp")).toString());
    return call;
  }

  private static Schedule.Member member(
      Solver solver, Map<String, String> parameters, boolean original) {
    return new Schedule.Member(
        new SolverConfiguration(solver.specification(), "0.9", parameters),
        Optional.empty(),
        Optional.empty(),
        original,
        true);
  }

  private static Path script(Path folder, Solver solver, List<Schedule.Member> members)
      throws IOException {
    Path script = Files.createTempDirectory(folder, "it's out").resolve("solver");
    SolverScript.write(
        script,
        solver.wcnfReading().isPresent() ? FormulaKind.WCNF : FormulaKind.CNF,
        Schedule.of(members));
    // Thousands of calls are affordable only through the launcher, which starts Java sooner.
    return System.getenv("CNFTUNE_LONG_TESTS") == null
        ? script
        : starting(script, Outside.home().resolve("cnftune"));
  }

  /** Makes a script start cnftune by another program. */
  static Path starting(Path script, Path launcher) throws IOException {
    return Files.writeString(
        script,
        Files.readString(script)
            .replaceFirst(
                "(?m)^cnftune=.*$",
                Matcher.quoteReplacement("cnftune=(" + Words.quote(launcher) + ")")));
  }
}

package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.RunStage;
import org.cnftune.files.Json;
import org.cnftune.input.Words;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The space {@code all}, from the command to the script. */
final class JointTuneTest {
  /** One switch makes it answer at once, and one crashes it. */
  private static final String CADICAL =
      """
      case "$*" in
        --version) echo 9; exit;;
        --help) printf '%s\\n' 'pre-defined configurations:' '' '  --plain  little' '' \\
          '  --cheat=bool  a [false]' '  --fragile=bool  b [false]'; exit;;
        *--fragile=1*) echo broken; exit 1;;
        *--cheat=1*) exit 20;;
                      esac
      exec picosat "${@: -1}"
      """;

  @TempDir Path folder;

  @Test
  @LongTest
  void aResumedRunTakesMoreJobsAndRejectsUnsafeOptions() throws Exception {
    Outside.program("picosat");
    Path other = Scripts.write(folder.resolve("other"), "exec picosat \"$1\"");
    Path cadical = Scripts.write(folder.resolve("cadical"), CADICAL);
    Path scenario = Files.writeString(folder.resolve("scenario.txt"), "runcount_limit = 50\n");
    Process first =
        Cli.process(
                "tune",
                scenario,
                "--instances",
                unsatisfiable(40),
                "--solver",
                other,
                "--solver",
                cadical,
                "--space",
                "all",
                "--cutoff",
                "auto",
                "--group-by",
                "^(.*?)--",
                "--out",
                out())
            .start();
    Scripts.await("the search has begun", () -> !RunStage.SEARCH.runs(out()).isEmpty());
    first.destroy();
    first.waitFor();

    Cli result = Cli.run("tune", "--resume", "--jobs", 2, "--out", out());
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(out().resolve("incumbent.json")).content().doesNotContain("cheat");
    assertThat(RunStage.SEARCH.runs(out())).map(each -> each.run().system()).contains("search 1");
    JsonNode summary = Json.parse("", Files.readString(out().resolve(Layout.SUMMARY.path())), 1);

    assertThat(summary.path("search_runs").asInt()).isEqualTo(100);
    assertThat(summary.path("disqualified").toString()).contains("fragile=1", "broken");
    assertThat(out().resolve("report.html")).content().contains("is out");

    Path formula = folder.resolve("in/g0--0.cnf");

    assertThat(
            new ProcessBuilder(out().resolve("solver").toString(), formula.toString())
                .start()
                .waitFor())
        .isEqualTo(20);
  }

  @Test
  void aPilotThatSolvesNothingStopsAndSaysWhatWouldWork() throws IOException {
    Path busy = Scripts.write(folder.resolve("busy"), "while :; do :; done");
    Cli result =
        Cli.run(
            "tune",
            "--instances",
            unsatisfiable(8),
            "--solver",
            busy,
            "--time",
            "3s",
            "--out",
            out());
    assertThat(result.err()).contains("a verdict needs 8", "solved none", "--time 1m");
    assertThat(result.exit()).isOne();
    assertThat(RunStage.SEARCH.runs(out())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--time 1m --budget 1m | give one of them",
        "--solver sat4j --solver cadical | needs --space all",
        "--space every | paper, structural, full, all",
        "--jobs two | not a whole number",
        "--cutoff soon | seconds or auto",
        "--group-by ( | no regular expression",
        "--group-by g | needs parentheses",
        "--group-by (g) | from different groups"
      })
  void aFaultyFlagIsRefusedBeforeAnyRun(String flags, String message) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("tune", "--instances", unsatisfiable(4), "--out", out()));
    words.addAll(Words.split(flags));
    Cli result = Cli.run(words.toArray());
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  private Path unsatisfiable(int count) throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < count; i++) {
      Files.writeString(
          in.resolve("g" + i / 2 + "--" + i + ".cnf"), "p cnf " + (i + 1) + " 2\n1 0\n-1 0\n");
    }
    return in;
  }

  private Path out() {
    return folder.resolve("out");
  }

  @Test
  void manyTrivialFormulasAreSampledAndTheCutoffHasAFloor() throws IOException {
    Outside.program("picosat");

    Cli result =
        Cli.run(
            "tune",
            "--instances",
            unsatisfiable(600),
            "--solver",
            "picosat",
            "--time",
            "6s",
            "--out",
            out());

    assertThat(result.out()).as(result.err()).contains("a random sample of 100 of the 600");
    assertThat(RunTable.read(out(), OptionalDouble.empty())).allMatch(run -> run.cutoff() >= 0.1);
    assertThat(Cli.run("tune", "--resume", "--time", "7s", "--out", out()).err())
        .containsOnlyOnce(" was ")
        .contains("--time was 6");
  }
}

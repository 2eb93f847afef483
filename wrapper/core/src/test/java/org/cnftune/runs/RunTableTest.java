package org.cnftune.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.cnftune.input.InputException;
import org.cnftune.score.ScoreFormat;
import org.cnftune.score.Scores;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTableTest {
  private static final OptionalDouble RECORDED = OptionalDouble.empty();
  private static final Path FORMAT_1 =
      Outside.home().resolve("wrapper/core/src/test/resources/org/cnftune/runs/format-1.csv");
  private static final List<RunRecord> RUNS =
      List.of(
          new RunRecord(
              "a.cnf", "original", -1, 10, new RunResult(RunStatus.SAT, 1.5, 0, true, "")),
          new RunRecord(
              "=1+1.cnf",
              "learned",
              9007199254740993L,
              10,
              new RunResult(RunStatus.UNSAT, 0.1, 0.2, false, "")),
          new RunRecord(
              "a,b; $(x).cnf",
              "learned",
              7,
              10,
              new RunResult(RunStatus.CRASHED, 1e-5, 0, false, "said \"no\"\ntwice")));
  private static final String ARFF =
      """
      @RELATION runs
      @ATTRIBUTE instance_id STRING
      @ATTRIBUTE repetition NUMERIC
      @ATTRIBUTE algorithm STRING
      @ATTRIBUTE runtime NUMERIC
      @ATTRIBUTE runstatus {ok, timeout, crash}
      @DATA
      'a b',1,x,2.5,ok
      c,1,x,?,timeout
      """;
  private static final String DESCRIPTION =
      "algorithm_cutoff_time: 50\ndefault_steps:\n- a\nfeature_steps:\n  a:\n    provides: [b]\n";

  @TempDir Path folder;

  private Path table(String rows) throws IOException {
    return Files.writeString(folder.resolve("runs.csv"), "instance,system,status,seconds" + rows);
  }

  @Test
  void writesAndReadsFormat1() {
    RunTable.write(folder.resolve("runs.csv"), RUNS);
    assertThat(folder.resolve("runs.csv")).hasSameTextualContentAs(FORMAT_1);
    assertThat(RunTable.read(folder, RECORDED)).isEqualTo(RUNS);
  }

  @Test
  void fourColumnsNeedACutoffOnlyForUnsolvedRuns() throws IOException {
    assertThat(RunTable.read(table("\na,x,unsatisfiable,2"), RECORDED).get(0).cutoff())
        .isInfinite();
    Path file = table("\na,x,SAT,2\nb,x,timeout,");
    assertThat(RunTable.read(file, OptionalDouble.of(5)).get(1).result().seconds()).isEqualTo(5);
    assertThatThrownBy(() -> RunTable.read(file, RECORDED))
        .hasMessageContainingAll(":3:", "--cutoff");
  }

  @Test
  void aCutoffMayShrinkButNotGrowPastATimeout() throws IOException {
    Files.writeString(folder.resolve("algorithm_runs.arff"), ARFF);
    Files.writeString(folder.resolve("description.txt"), DESCRIPTION);
    assertThat(RunTable.read(folder, RECORDED)).map(RunRecord::cutoff).containsExactly(50.0, 50.0);
    assertThat(RunTable.read(folder, OptionalDouble.of(2)))
        .map(RunRecord::cutoff)
        .containsOnly(2.0);
    assertThatThrownBy(() -> RunTable.read(folder, OptionalDouble.of(51)))
        .hasMessageContaining(":9: this run was stopped at 50 s");
    assertThat(RunTable.read(FORMAT_1, OptionalDouble.of(51))).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''               | ''            | has a header but no runs",
        "''               | a,x,TIMEOT,1  | did you mean 'TIMEOUT'",
        "''               | a,x,SAT,-1    | :2: -1.0 is not a possible",
        "''               | a,x,SAT,      | :2: seconds: a number is missing",
        "''               | a,,SAT,1      | :2: the system has no name",
        ",format          | a,x,SAT,1,2   | :2: has format 2",
        ",cutoff          | a,x,SAT,1,0   | :2: the cutoff must be above 0",
        ",rewrite_seconds | a,x,SAT,1,2   | :2: rewrite_seconds exceeds"
      })
  void refusesWithLineAndCause(String column, String row, String message) {
    assertThatThrownBy(() -> RunTable.read(table(column + "\n" + row), RECORDED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs.csv", "algorithm_runs.arff", "description.txt"})
  void damagedFilesAreScoredOrRefused(String name) throws IOException {
    Files.writeString(folder.resolve("algorithm_runs.arff"), ARFF);
    Files.writeString(folder.resolve("description.txt"), DESCRIPTION);
    Path file = folder.resolve(name);
    String sound =
        Files.exists(file)
            ? Files.readString(file)
            : Files.readString(FORMAT_1).replace("original", "learned");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      String damaged = damage(sound, random);
      Files.writeString(file, damaged);
      Throwable failure =
          catchThrowable(() -> ScoreFormat.JSON.write(Scores.of(RunTable.read(folder, RECORDED))));
      if (failure != null) {
        assertThat(failure).as(damaged).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(40, 395);
  }

  private static String damage(String text, Random random) {
    List<String> pieces =
        List.of(
            "",
            "",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "'",
            "\\",
            "?",
            "-",
            "e308",
            "0",
            " ",
            "{",
            "[",
            ":",
            "%",
            "@data\n",
            "&a ",
            "*a",
            "!!int ",
            "!!set ",
            "!!binary ",
            "\0",
            "<<: ");
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
    }
    return damaged.toString();
  }
}

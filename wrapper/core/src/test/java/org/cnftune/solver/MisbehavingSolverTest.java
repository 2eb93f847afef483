package org.cnftune.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.ordering.Configuration;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MisbehavingSolverTest {
  private static final String SPIN = "while :; do :; done";

  @TempDir Path folder;

  @AfterEach
  void nothingIsLeft() {
    assertThat(Scripts.running(folder)).isEmpty();
    assertThat(Scripts.lines(folder.resolve("scratch")))
        .allSatisfy(scratch -> assertThat(Path.of(scratch)).doesNotExist());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trap '' TERM INT XCPU; " + SPIN,
        "(" + SPIN + ") & (" + SPIN + ") & wait",
        "( (" + SPIN + ") & ); sleep 100",
        "( setsid bash -c '" + SPIN + "' \"$0\" & ); sleep 100",
        "env -i setsid bash -c '" + SPIN + "' \"$0\" & wait",
        "while :; do (for i in {1..3000}; do :; done); done"
      })
  void cpuTimeCountsWhereverInTheTreeItIsSpent(String script) throws IOException {
    RunResult result = run(script, 0.25, "0");
    assertThat(result.status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(result.note()).isEmpty();
    // A stalled machine can make any one check late.
    for (int retry = 0; retry < 4 && result.solverSeconds() > 0.3; retry++) {
      result = run(script, 0.25, "0");
    }
    assertThat(result.solverSeconds()).isBetween(0.25, 0.3 + 1e-6);
  }

  @Test
  void theKernelsLimitLeavesALongRunRoomForItsCoarserCount() throws IOException {
    run("ulimit -t > \"$0.limit\"; exit 20", 300, "0");
    assertThat(Long.parseLong(Scripts.lines(folder.resolve("solver.limit")).get(0)))
        .isBetween(360L, 600L);
  }

  @Test
  void aRunIsNotChargedForTheOnesBefore() throws IOException {
    assertThat(run(SPIN, 0.4, "0").status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(run("ulimit -t 1; (" + SPIN + "); exit 20", 5, "0").solverSeconds())
        .isBetween(0.5, 1.3);
    assertThat(run("exit 20", 5, "0").solverSeconds()).isBetween(0.0, 0.2);
  }

  @Test
  void aChildLeftBehindIsChargedAndKilled() throws IOException {
    RunResult result = run("( (" + SPIN + ") & ); sleep 0.5; exit 20", 5, "0");
    assertThat(result.status()).isEqualTo(RunStatus.UNSAT);
    assertThat(result.solverSeconds()).isGreaterThan(0.05);
  }

  @Test
  void aSleeperHitsTheWallClockLimit() throws IOException {
    RunResult result = run("sleep 100", 0.1, "0");
    assertThat(result.status()).isEqualTo(RunStatus.TIMEOUT);
    assertThat(result.note()).contains("wall-clock");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "tail /dev/zero | MEMOUT | used more than 100 MB",
        "echo std::bad_alloc; exit 134 | MEMOUT | out of memory",
        "yes v 1 | CRASHED | flooded its output",
        "seq 5000; echo last words >&2; kill -SEGV $$ | CRASHED | signal 11",
        "seq 5000; echo last words >&2; exit 3 | CRASHED | last words",
        "kill -KILL 0 | CRASHED | signal 9",
        "kill -KILL $PPID; sleep 100 | CRASHED | signal 9",
        "rm -r $TMPDIR; exit 3 | CRASHED | code 3",
        "echo s UNKNOWN | TIMEOUT | a limit of its own",
        "echo s SATISFIABLE; exit 20 | CRASHED | both SAT and UNSAT",
        "echo s SATISFIABLE; echo v -1 2 3 4 5 0 | CRASHED | does not satisfy clause 1",
        "echo s SATISFIABLE; echo v 1 -1 2 -4 0 | CRASHED | both true and false",
        "echo s SATISFIABLE; echo v 1 two 0 | CRASHED | no literal",
        "echo s SATISFIABLE | SAT | unchecked",
        "touch $TMPDIR/junk; mkdir $TMPDIR/more; cat; exit 10 | SAT | unchecked"
      })
  void isRecordedAsWhatItWas(String script, RunStatus status, String note) throws IOException {
    RunResult result = run(script, 10, "0");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.note()).contains(note);
    assertThat(result.checked()).isFalse();
  }

  @Test
  void anAnswerAgainstTheKnownOneIsACrashUnlessAModelProvesIt() throws IOException {
    assertThat(run("exit 20", 10, "SATISFIABLE").note())
        .isEqualTo("wrong answer: UNSAT on an instance known to be SAT");
    assertThat(run("exit 10", 10, "20").status()).isEqualTo(RunStatus.CRASHED);
    assertThat(run("printf 's SATISFIABLE\\r\\nv 1 2\\r\\nv 3 -4 5 0'", 10, "UNSAT").checked())
        .isTrue();
  }

  @Test
  void theWordsOfACommandStayText() throws IOException {
    Path script =
        Scripts.write(folder.resolve("a solver"), "printf '%s\\n' \"$@\" > \"$0.words\"; exit 20");
    Solver solver = Solver.of("'" + script + "' '$(touch x); *' --seed={seed} {cnf}");
    new Attempt(Solver.of(solver.specification()), Configuration.ORIGINAL, 7, new Limits(10, 100))
        .on(Formulas.parse(Formulas.FIGURE_2));
    assertThat(Scripts.lines(folder.resolve("a solver.words")))
        .hasSize(3)
        .startsWith("$(touch x); *", "--seed=7");
  }

  private RunResult run(String body, double cutoff, String specifics) throws IOException {
    Path script =
        Scripts.write(
            folder.resolve("solver"),
            "dirname \"$1\" >> " + folder.resolve("scratch") + "\n" + body);
    Path formula = Files.writeString(folder.resolve("f.cnf"), Formulas.FIGURE_2);
    Attempt attempt =
        new Attempt(
            Solver.of(script.toString()), Configuration.ORIGINAL, 1, new Limits(cutoff, 100));
    return new Runner().search(attempt, new Instance("f", formula, specifics, List.of()));
  }
}

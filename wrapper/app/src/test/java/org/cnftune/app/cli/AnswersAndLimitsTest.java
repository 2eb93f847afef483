package org.cnftune.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.script.SolverScript;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas and answers as other tools write them, and runs that are hard to measure. */
final class AnswersAndLimitsTest {
  private static final Path UNSAT = Faults.file("unsat.cnf");
  private static final Path PIGEONS = Faults.file("pigeons.cnf");

  @TempDir Path folder;

  @Test
  void aThirdNumberInTheHeaderIsPassedOverUnlessTheClausesLookWeighted() throws IOException {
    Cli result = Cli.run("solve", file("f.cnf", "p cnf 3 2 2\n1 2 0\n-1 3 0\n"));

    assertThat(result.exit()).isEqualTo(10);
    assertThat(result.err()).contains("third number is ignored");
    assertThat(Cli.run("solve", file("g.cnf", "p cnf 1 2 9\n9 1 0\n3 -1 0\n")).err())
        .contains("write 'p wcnf'");
  }

  @Test
  void maxsatReadsEveryClauseAsSoft() {
    assertThat(Cli.run("solve", UNSAT, "--maxsat").out()).contains("o 1\ns OPTIMUM FOUND");
    assertThat(Cli.run("reorder", UNSAT, "--maxsat").out()).contains("p wcnf");
  }

  @Test
  void claspsLimitOnWeightsHoldsForEachLiteral() throws IOException {
    Outside.program("clasp");

    Cli result =
        Cli.run(
            "solve",
            file("f.wcnf", "p wcnf 1 3 9000000000\n1500000000 1 0\n1500000000 1 0\n5 -1 0\n"),
            "--solver",
            "clasp");

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("3000000000 on 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cadical -c 10",
        "cadical -q -d 5",
        "picosat -l 5",
        "cryptominisat5 --maxconfl 5",
        "clasp --time-limit=1",
        "clasp --solve-limit=5",
        "timeout 0.1 picosat"
      })
  void aSolverThatStopsAtItsOwnLimitHasTimedOut(String solver) {
    Outside.program(Words.split(solver).get(0));
    Outside.program("picosat");
    Formula.Builder pigeons = new Formula.Builder();
    for (int pigeon = 0; pigeon < 14; pigeon++) {
      int first = 13 * pigeon;
      pigeons.clause(IntStream.rangeClosed(first + 1, first + 13).toArray());
      for (int earlier = 1; earlier <= first; earlier++) {
        pigeons.clause(-earlier, -(first + 1 + (earlier - 1) % 13));
      }
    }
    Dimacs.write(pigeons.build(), folder.resolve("f.cnf"));

    assertThat(Cli.run("solve", folder.resolve("f.cnf"), "--solver", solver + " {cnf}").out())
        .contains("TIMEOUT", "a limit of its own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"&glucose", "&satoko", "dsat"})
  void abcsSolversAreUnderstood(String command) {
    Outside.program("berkeley-abc");

    assertThat(
            Cli.run("solve", PIGEONS, "--solver", "berkeley-abc -c '" + command + " {cnf}'").exit())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"v 1|v 01", "v 1 0 1", "v 10|v 1", "v 1|v 0|v 1", "v 1|v -2|v 3 0", "v 1 -2 3"})
  void valueLinesAreJoined(String lines) throws IOException {
    Path answer = file("answer", "o 3\ns OPTIMUM FOUND\n" + lines.replace('|', '\n') + "\n");
    Path formula = file("f.wcnf", "h 1 2 0\nh 3 0\n3 -1 0\n5 -2 0\n");
    Path solver = Scripts.write(folder.resolve("clasp"), "cat \"${0%/*}/answer\"");
    SolverScript.write(
        folder.resolve("script"),
        FormulaKind.WCNF,
        Schedule.guarded(List.of(), new SolverConfiguration(solver + " {cnf}", "", Map.of())));

    assertThat(
            Cli.run("unmap", "--map", file("map", "1 1\n2 2\n3 3\n"), "--check", formula, answer)
                .out())
        .endsWith("v 101\n");
    assertThat(Cli.run("solve", formula, "--solver", folder.resolve("script") + " {cnf}").out())
        .endsWith("v 101\n");
  }

  @Test
  void aCompressedProofIsTranslatedAndALongWindowIsRead() throws Exception {
    Outside.program("zstd");
    Path proof = folder.resolve("p");
    Cli.run("solve", UNSAT, "--proof", proof);
    Cli.run("reorder", UNSAT, "--map", folder.resolve("map"));
    Cli.of(
        new ProcessBuilder(
                "sh", "-c", "gzip p; cat \"$0\" | zstd --long=30 > f.cnf.zst", UNSAT.toString())
            .directory(folder.toFile()));

    assertThat(
            Cli.run("unmap", "--map", folder.resolve("map"), "--proof", proof, proof + ".gz")
                .exit())
        .isZero();
    assertThat(Cli.run("check", folder.resolve("f.cnf.zst"), proof).exit()).isZero();
  }

  @Test
  void aTrimmedProofWithARatLemmaHoldsOnItsCore() throws IOException {
    Path formula = file("f.cnf", "p cnf 2 5\n1 2 0\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
    Path proof = file("p", "3 0\n-3 1 0\n0\n");
    Path core = folder.resolve("core.cnf");
    Path trimmed = folder.resolve("trimmed");

    assertThat(Cli.run("check", formula, proof, "--core", core, "--trimmed", trimmed).exit())
        .isZero();
    assertThat(trimmed).content().contains("d ");
    assertThat(Cli.run("check", core, trimmed).exit()).isZero();
  }

  @Test
  void aPipeThatStallsEndsAtTheTimeLimit() throws Exception {
    Process check = Cli.process("check", UNSAT, "-", "--time", "0.2s").start();

    assertThat(check.waitFor()).isEqualTo(1);
    assertThat(check.getErrorStream()).asString(UTF_8).contains("time limit");
  }

  @Test
  void theKernelsLimitIsATimeoutAndASuspensionIsNone() throws Exception {
    Path spins =
        Scripts.write(
            folder.resolve("spins"),
            "kill -STOP $(cat \"$0.pid\"); for ((i = 0; i < 100000; i++)); do :; done; (sleep 0.2; kill -CONT $(cat \"$0.pid\")) & kill -KILL $$");
    Path sleeps =
        Scripts.write(
            folder.resolve("sleeps"),
            "kill -STOP $(cat \"$0.pid\"); sleep 3; kill -CONT $(cat \"$0.pid\"); sleep 0.1; exit 20");

    assertThat(wrapperThatIsStoppedBy(spins, 0.05)).contains("TIMEOUT");
    assertThat(wrapperThatIsStoppedBy(sleeps, 0.2)).contains("UNSAT");
  }

  @Test
  void childrenThatNobodyWaitsForAreChargedAndSharedPagesCountOnce() throws IOException {
    Outside.program("perl");
    Path unreaped =
        file(
            "unreaped.pl",
            "$SIG{CHLD} = 'IGNORE'; for (1..30) { if (!fork) { 1 while (times)[0] + (times)[1] < 0.1; exit } wait } exit 20;");
    Path shared =
        file(
            "shared.pl",
            "$x = 'a' x (100 << 20); for (1..8) { if (!fork) { select(undef, undef, undef, 0.4); exit } } 1 while wait > 0; exit 20;");

    assertThat(
            Cli.run("solve", UNSAT, "--solver", "perl " + unreaped + " {cnf}", "--cutoff", 0.4)
                .out())
        .contains("TIMEOUT", "its time may be too low");
    assertThat(
            Cli.run("solve", UNSAT, "--solver", "perl " + shared + " {cnf}", "--memory-limit", 500)
                .exit())
        .isEqualTo(20);
  }

  /**
   * The solver may stop and continue the process that this starts, whose number it finds beside
   * itself.
   */
  private String wrapperThatIsStoppedBy(Path solver, double cutoff) throws Exception {
    Process wrapper = Cli.process("wrapper", "--solver", solver, UNSAT, 0, cutoff, -1, 1).start();
    Files.writeString(Path.of(solver + ".pid"), "" + wrapper.pid());
    return new String(wrapper.getInputStream().readAllBytes(), UTF_8);
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}

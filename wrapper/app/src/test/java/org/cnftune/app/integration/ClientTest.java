package org.cnftune.app.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.Client;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.script.ClientScript;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.Folders;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ClientTest {
  @TempDir Path folder;
  private Path bin;

  @BeforeEach
  void needInputs() throws IOException {
    Outside.program("cadical");
    bin = Folders.made(folder.resolve("bin"));
    for (int i = 0; i < 18; i++) {
      Files.writeString(
          Folders.madeFor(folder.resolve("in/" + (char) ('a' + i) + " it's.smt2")),
          """
          (set-logic QF_BV)
          (declare-const a (_ BitVec 12))
          (declare-const b (_ BitVec 12))
          (assert (= (bvmul a b) (bvadd a (_ bv%d 12))))
          (check-sat)
          """
              .formatted(2 * i + 1));
    }
  }

  @Test
  void aClientIsTunedThroughItsVariablesAndOneThatChangesAnAnswerIsOut() throws Exception {
    // The preset 'plain' switches elimination off, and only 'sat' and 'unsat' touch the two other
    // variables.
    Scripts.write(
        bin.resolve("checker"),
        """
        [[ -z $CADICAL_API_TRACE ]] || seq 1000 >"$CADICAL_API_TRACE"
        [[ $CADICAL_STABILIZE != 0 ]] || exec echo unsat
        [[ $CADICAL_ELIM = 0 ]] || for ((i = 0; i < 30000; i++)); do :; done
        [[ -f $1 ]] && echo sat""");

    Cli tuned =
        cnftune(
            "tune",
            "in",
            "--client",
            "checker {input}",
            "--budget",
            "4s",
            "--jobs",
            1,
            "--out",
            "out");

    assertThat(tuned.exit()).as(tuned.err()).isZero();
    assertThat(
            Layout.SUMMARY.read(folder.resolve("out")).orElseThrow().disqualified().orElseThrow())
        .anyMatch(
            each -> each.contains("wrong answer: unsat (exit 0), where the original gave sat"));
    assertThat(cnftune("export", "out", "--as", "env", "--incumbent").out())
        .contains("CADICAL_ELIM=0\n")
        .doesNotContain("CADICAL_STABILIZE=0");
    assertThat(
            Results.with(
                    bin,
                    new ProcessBuilder(
                        folder.resolve("out/solver").toString(),
                        folder.resolve("in/a it's.smt2").toString()))
                .out())
        .isEqualTo("sat\n");
    assertThat(cnftune("recheck", "out", "--instances", "out/test.txt", "--out", "again").exit())
        .isZero();
    assertThat(
            cnftune(
                    "evaluate",
                    "--instances",
                    "out/test.txt",
                    "--ordering",
                    "out",
                    "--out",
                    "scored")
                .out())
        .contains("delivered: ");
  }

  @Test
  void theGuardEndsAMemberThatHangsAndRunsTheClientAsItWas() throws Exception {
    Scripts.write(
        bin.resolve("checker"),
        "[[ -z $CADICAL_ELIM ]] || { echo partial; sleep 600; }\necho \"sat $*\"; exit 3");
    SolverConfiguration original = new SolverConfiguration("checker --own {input}", "", Map.of());
    Path script =
        Files.writeString(
            folder.resolve("script"),
            ClientScript.exported(
                new Client(original.solver(), "sat", Map.of()),
                Schedule.guarded(
                    List.of(
                        Schedule.Member.tuned(
                            original.with(Map.of("solver_elim", "false")),
                            Optional.of(0.2),
                            false)),
                    original)));

    assertThat(
            Results.with(
                bin,
                new ProcessBuilder("bash", "script", "--flag", "in/a it's.smt2")
                    .directory(folder.toFile())))
        .isEqualTo(new Cli(3, "sat --flag --own in/a it's.smt2\n", ""));
    assertThat(
            Cli.of(new ProcessBuilder(Outside.program("shellcheck").toString(), script.toString()))
                .out())
        .isEmpty();
  }

  @Test
  void aClientThatIgnoresTheVariablesOrGivesNoAnswerIsRefusedAtTheStart() {
    Outside.program("cvc5");
    Path out = folder.resolve("out");

    Cli ignoring =
        Cli.run(
            "tune",
            folder.resolve("in"),
            "--client",
            "cvc5 --produce-proofs {input}",
            "--out",
            out);
    Cli silent = Cli.run("tune", folder.resolve("in"), "--client", "true {input}", "--out", out);

    assertThat(
            List.of(
                ignoring,
                silent,
                Cli.run("tune", folder.resolve("in"), "--client", "cvc5", "--out", out)))
        .allMatch(run -> run.exit() == 2);
    assertThat(ignoring.err()).contains("ignores the CADICAL_* variables");
    assertThat(silent.err()).contains("--answer");
    assertThat(out).doesNotExist();
  }

  private Cli cnftune(Object... arguments) throws Exception {
    return Results.with(bin, Cli.process(arguments).directory(folder.toFile()));
  }
}

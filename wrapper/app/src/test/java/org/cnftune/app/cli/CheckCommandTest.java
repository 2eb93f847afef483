package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.dimacs.Dimacs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CheckCommandTest {
  @TempDir Path folder;
  private Path formula;
  private Path proof;

  @BeforeEach
  void writeFiles() throws IOException {
    formula = saved("f.cnf", "p cnf 4 5~3 4 0~1 2 0~1 -2 0~-1 2 0~-1 -2 0~");
    proof = saved("f.drat", "1 3 4 0~1 0~0~");
  }

  @Test
  void aRightProofIsVerified() {
    String out = "c the trimmed proof uses 4 of 5 clauses and 1 of 3 lemmas\ns VERIFIED\n";
    assertThat(Cli.run("check", formula, proof)).isEqualTo(new Cli(0, out, ""));
    assertThat(Cli.run("check", formula, proof, "--time", "1h")).isEqualTo(new Cli(0, out, ""));
  }

  @Test
  void theTrimmedProofRefutesTheCore() {
    Path core = folder.resolve("core.cnf");
    Path trimmed = folder.resolve("trimmed.drat");
    Cli.run("check", formula, proof, "--core", core, "--trimmed", trimmed);
    assertThat(Dimacs.read(core).clause(0)).containsExactly(1, 2);
    assertThat(Cli.run("check", core, trimmed).out()).contains("4 of 4 clauses and 1 of 2 lemmas");
  }

  @Test
  void aWrongProofIsNotVerifiedAndWritesNothing() throws IOException {
    Path weaker = saved("weaker.cnf", "p cnf 2 3~1 2 0~-1 2 0~-1 -2 0~");
    Path core = folder.resolve("core.cnf");
    Path trimmed = folder.resolve("trimmed.drat");
    Cli run = Cli.run("check", weaker, proof, "--core", core, "--trimmed", trimmed);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("s NOT VERIFIED\n");
    assertThat(run.err()).contains("f.drat:2: the lemma follows neither");
    assertThat(core).doesNotExist();
    assertThat(trimmed).doesNotExist();
  }

  @Test
  void aCheckThatRunsOutOfTimeSaysSo() {
    Cli run = Cli.run("check", formula, proof, "--time", "0.000001s");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("c unfinished: the proof may be right\ns NOT VERIFIED\n");
  }

  @Test
  void aProofThatDoesNotFitTheHeapIsRefused() throws Exception {
    Path large = saved("large.drat", "1 3 4 0~".repeat(2_000_000));
    ProcessBuilder command = Cli.process("check", formula, large).redirectErrorStream(true);
    command.command().add(1, "-Xmx24m");
    Process process = command.start();
    assertThat(process.inputReader().lines().toList())
        .satisfiesExactly(
            line -> assertThat(line).contains("large.drat: the proof does not fit", "-Xmx"),
            line -> assertThat(line).startsWith("c unfinished"),
            line -> assertThat(line).isEqualTo("s NOT VERIFIED"));
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void badInputIsRefusedAndNoInputIsOverwritten() {
    assertRefused("f.cnf:1: is not a DRAT proof", formula, formula);
    assertRefused("absent.drat: ", formula, folder.resolve("absent.drat"));
    assertRefused("is a folder", formula, folder);
    assertRefused("both be standard input", "-", "-");
    assertRefused("a file of its own", formula, proof, "--trimmed=" + proof);
    assertRefused("a file of its own", formula, proof, "--core=" + formula);
    assertThat(proof).hasContent("1 3 4 0\n1 0\n0\n");
  }

  private static void assertRefused(String message, Object formula, Object proof, String... flag) {
    Cli run =
        flag.length == 0
            ? Cli.run("check", formula, proof)
            : Cli.run("check", formula, proof, flag[0]);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  private Path saved(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
  }
}

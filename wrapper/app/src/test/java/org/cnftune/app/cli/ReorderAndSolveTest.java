package org.cnftune.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.Formulas.FIGURE_2;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ReorderAndSolveTest {
  private static final String PAPER =
      "-clause_size 10 -clause_negative '10' -literal_occurrences 10 -sort_literals on";
  private static final String CONFIGURED = "p cnf 5 3\n3 -1 -4 2 0\n-4 -5 0\n1 -3 0\n";

  @TempDir Path folder;
  private Path formula;

  @BeforeEach
  void writeFormula() throws IOException {
    formula = Files.writeString(folder.resolve("f.cnf"), FIGURE_2);
  }

  @Test
  void reordersAFileInPlaceAPipeAndAFolder() throws Exception {
    Process pipe =
        Cli.process("reorder", "-", "--ordering", PAPER).redirectInput(formula.toFile()).start();
    assertThat(pipe.getInputStream()).hasContent(CONFIGURED);
    Files.writeString(
        Files.createDirectories(folder.resolve("in/deep")).resolve("g.cnf"), FIGURE_2);
    Files.writeString(folder.resolve("in/bad.cnf"), "1 x");
    Cli all =
        Cli.run("reorder", folder.resolve("in"), "-o", folder.resolve("out"), "--ordering", PAPER);
    assertThat(all.exit()).isEqualTo(2);
    assertThat(all.err()).contains("bad.cnf:1:");
    assertThat(folder.resolve("out/deep/g.cnf")).hasContent(CONFIGURED);
    assertThat(Cli.run("reorder", formula, "-o", formula, "--ordering", PAPER).exit()).isZero();
    assertThat(formula).hasContent(CONFIGURED);
  }

  @Test
  void aFlawIsAWarningUnlessStrictAndARefusalLosesNothing() throws IOException {
    Path flawed = Files.writeString(folder.resolve("w.cnf"), "p cnf 1 0\n1 0\n");
    assertThat(Cli.run("reorder", flawed).err()).contains("warning", "w.cnf:1:");
    assertThat(Cli.run("reorder", flawed, "--strict", "-o", formula).exit()).isEqualTo(2);
    assertThat(Cli.run("reorder", formula, "--map", formula).exit()).isEqualTo(2);
    assertThat(formula).hasContent(FIGURE_2);
  }

  @Test
  void aClosedPipeEndsQuietlyButAFullDiskDoesNot() throws Exception {
    Dimacs.write(Family.RANDOM.generate(50_000, 1), formula);
    Process piped = Cli.process("reorder", formula).start();
    piped.getInputStream().close();
    assertThat(piped.getErrorStream()).isEmpty();
    assertThat(piped.waitFor()).isZero();
    Process full = Cli.process("reorder", formula).redirectOutput(new File("/dev/full")).start();
    assertThat(new String(full.getErrorStream().readAllBytes(), UTF_8))
        .contains("cannot be written");
    assertThat(full.waitFor()).isOne();
  }

  @Test
  void runningOutOfMemorySaysHowToRaiseIt() throws Exception {
    Dimacs.write(Family.RANDOM.generate(400_000, 1), formula);
    List<String> command = new ArrayList<>(Cli.process("reorder", formula).command());
    command.add(command.indexOf("-cp"), "-Xmx16m");
    Process small = new ProcessBuilder(command).start();
    assertThat(small.getErrorStream())
        .hasContent("cnftune: out of memory; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g");
    assertThat(small.waitFor()).isOne();
  }

  @Test
  void solveFollowsTheCompetition() throws IOException {
    Path forced = Files.writeString(folder.resolve("g.cnf"), "p cnf 3 3\n1 0\n-2 0\n2 3 0\n");
    Cli sat = Cli.run("solve", forced, "--set", "variable_order=reverse", "--set", "polarity=flip");
    assertThat(sat.out()).endsWith("s SATISFIABLE\nv 1 -2 3 0\n");
    assertThat(sat.exit()).isEqualTo(10);
    Cli unsat =
        Cli.run("solve", Files.writeString(folder.resolve("u.cnf"), "p cnf 1 2\n1 0\n-1 0\n"));
    assertThat(unsat.out()).endsWith("s UNSATISFIABLE\n");
    assertThat(unsat.exit()).isEqualTo(20);
    Dimacs.write(Family.RANDOM.generate(700, 1), formula);
    Cli unknown = Cli.run("solve", formula, "--cutoff", 0.05);
    assertThat(unknown.out()).endsWith("s UNKNOWN\n");
    assertThat(unknown.exit()).isZero();
  }

  @Test
  void solveUsesTheOrderingsSolverAndOptionsAndNeverPassesOnAWrongModel() throws IOException {
    Path liar =
        Scripts.write(
            folder.resolve("liar"), "echo \"$1\" > \"$0.flag\"; echo s SATISFIABLE; echo v -1 3 0");
    String json =
        "{\"format\": 1, \"parameters\": {}, \"solver_options\": {\"fast\": 1}, \"solver\": \""
            + liar
            + "\"}";
    Cli result =
        Cli.run(
            "solve",
            formula,
            "--ordering",
            Files.writeString(folder.resolve("o.json"), json),
            "--solver",
            liar);
    assertThat(result.exit()).isNotIn(0, 10, 20);
    assertThat(result.out()).doesNotContain("s SATISFIABLE");
    assertThat(folder.resolve("liar.flag")).hasContent("--fast=1");
  }

  @Test
  void solveLetsASelectorChoose() {
    Path selector =
        Outside.home().resolve("wrapper/app/src/test/resources/org/cnftune/app/selection/format-1");
    Cli result = Cli.run("solve", formula, "--selector", selector, "--solver", "sat4j");
    assertThat(result.out()).startsWith("c selector: ").contains("s SATISFIABLE");
    assertThat(Cli.run("solve", formula, "--selector", selector, "--set", "polarity=flip").exit())
        .isEqualTo(2);
  }

  @Test
  void anotherToolsModelIsMappedBack() throws Exception {
    Dimacs.write(Family.HAMILTONIAN.generate(8, 1), formula);
    Path renamed = folder.resolve("renamed.cnf");
    Path map = folder.resolve("map");
    Cli.run(
        "reorder",
        formula,
        "-o",
        renamed,
        "--map",
        map,
        "--set",
        "variable_order=reverse",
        "--set",
        "polarity=flip");
    assertThat(Files.readAllLines(map)).hasSize(64).startsWith("1 -64");
    Path answer = folder.resolve("answer");
    new ProcessBuilder(Outside.program("minisat").toString(), renamed.toString(), answer.toString())
        .start()
        .waitFor();
    assertThat(Cli.run("unmap", answer, "--map", map, "--check", formula).out())
        .startsWith("s SATISFIABLE\nv 1 -2 ");
    assertThat(Cli.run("unmap", answer, "--map", map, "--check", renamed).err())
        .contains("does not satisfy");
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    assertThat(Commands.line("").getSubcommands().keySet())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            name -> assertThat(Cli.run(name, "--help").out()).contains("Example", "cnftune "));
    assertThat(Cli.run("reorder", "--help").out()).contains("literal_all_negative", "locality");
    assertThat(Cli.run("reoder").err()).contains("reorder").doesNotContain("\tat ");
    assertThat(Cli.run("solvers").out()).containsPattern("sat4j +built in").contains("lingeling");
  }
}

package org.cnftune.app.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.storage.Layout;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.files.Json;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ExportTest {
  private static final Map<String, String> PLAIN =
      Map.of("solver_preset", "plain", "solver_restartint", "50", "solver_huge_pages", "on");

  @TempDir Path folder;
  private Path bin;

  @BeforeEach
  void needSolvers() throws IOException {
    bin = folder.resolve("bin");
    Results.standIn(bin, "cadical", "");
    Results.standIn(bin, "minisat", "");
    Files.writeString(folder.resolve("sat.cnf"), "p cnf 2 2\n1 0\n-1 -2 0\n");
    Dimacs.write(Formulas.unsatisfiable(20, 1).get(0), folder.resolve("unsat.cnf"));
  }

  @Test
  void flagsAreTheSolversOwnAndWhatTheyLackIsNamed() {
    Cli flags =
        Cli.run(
            "export",
            Results.adopted(folder.resolve("out"), "cadical", PLAIN, 5, "minisat"),
            "--as",
            "flags");

    assertThat(flags.out()).isEqualTo("cadical --plain --restartint=50\n");
    assertThat(flags.err()).contains("no guard", "huge pages");
  }

  @Test
  void variablesGiveCadicalTheOptionsThatItsFlagsDo() throws Exception {
    Path result =
        Results.adopted(
            folder.resolve("out"),
            "cadical",
            Map.of("solver_preset", "plain", "solver_restartint", "50"),
            5,
            "cadical");
    String listed = " sat.cnf | grep 'different from default'";

    String variables = Cli.run("export", result, "--as", "env").out();

    assertThat(shell("env " + variables.replace('\n', ' ') + "cadical" + listed).out())
        .contains("--elim=false")
        .isEqualTo(shell("cadical --plain --restartint=50" + listed).out());
    assertThat(
            Json.parse("", Cli.run("export", result, "--as", "json").out())
                .at("/env/CADICAL_RESTARTINT")
                .asText())
        .isEqualTo("50");
  }

  @Test
  void aWinnerThatNeedsItsGuardIsNotExportedWithoutIt() {
    Path result =
        Results.write(
            folder.resolve("out"),
            Results.configuration("minisat", Map.of("solver_luby", "off")),
            5,
            Results.configuration("minisat", Map.of()),
            false);

    assertThat(Cli.run("export", result, "--as", "flags").out()).isEqualTo("minisat\n");
    assertThat(Cli.run("export", result, "--as", "flags", "--incumbent").out())
        .isEqualTo("minisat -no-luby\n");
    assertThat(Cli.run("export", result, "--as", "env").exit()).isEqualTo(2);
    assertThat(Cli.run("export", bin, "--as", "flags").exit()).isEqualTo(2);
  }

  @Test
  void aScriptInMiniSatsPlaceAnswersAsMiniSatThoughCadicalWon() throws Exception {
    Path script = export("cadical", PLAIN, "minisat");

    assertThat(
            shell(
                    "minisat sat.cnf result; echo $?; cat result; minisat -verb=0 <unsat.cnf; echo $?")
                .out())
        .isEqualTo("SATISFIABLE\n10\nSAT\n1 -2 0\nUNSATISFIABLE\n20\n");
    assertThat(calls()).noneMatch(call -> call.startsWith("minisat"));
    assertThat(script)
        .content()
        .doesNotContain(
            "/usr/bin/cadical", "/usr/bin/minisat", Outside.home().toString(), folder.toString());
    assertThat(
            Cli.of(new ProcessBuilder(Outside.program("shellcheck").toString(), script.toString()))
                .out())
        .isEmpty();
  }

  @Test
  void aScriptInCadicalsPlaceTakesItsFlagsAndWritesItsProof() throws Exception {
    export("cadical", PLAIN, "cadical");

    assertThat(
            shell("cadical unsat.cnf proof --no-binary; cadical -n sat.cnf; cadical --version")
                .out())
        .isEqualTo("s UNSATISFIABLE\ns SATISFIABLE\n" + Solver.of("cadical").version() + "\n");
    assertThat(calls()).anyMatch(call -> call.contains("--plain") && call.contains("--no-binary"));
    assertThat(folder.resolve("proof")).content().matches("[-d\\d \n]+");
    assertThat(Cli.run("check", folder.resolve("unsat.cnf"), folder.resolve("proof")).exit())
        .isZero();
  }

  @Test
  void whateverTheMembersCannotDoGoesToTheOriginalAsItWasCalled() throws Exception {
    export("minisat", Map.of("solver_luby", "off"), "cadical");
    Files.writeString(folder.resolve("cubes"), "p inccnf\n1 2 0\na -1 0\n");

    for (String call :
        List.of(
            "X -q <cubes",
            "X -q <(cat cubes)",
            "X -q missing.cnf",
            "X -q --nonsense sat.cnf",
            "X -q -w model sat.cnf; cat model",
            "TMPDIR=/nowhere X -q sat.cnf",
            "CADICAL_PHASE=0 X -q cubes")) {
      assertThat(shell(call.replace("X", "cadical") + "; echo $?").out())
          .as(call)
          .isEqualTo(
              shell(call.replace("X", Outside.program("cadical").toString()) + "; echo $?").out());
    }
  }

  @Test
  void anExportedPortfolioPrintsOneAnswerAndLeavesTheRestToTheOriginal() throws Exception {
    Path result = Results.adopted(folder.resolve("out"), "cadical", PLAIN, 60, "cadical");
    Layout.SCHEDULE.write(
        result,
        Layout.SCHEDULE
            .read(result)
            .orElseThrow()
            .beside(
                List.of(
                    Schedule.Member.tuned(
                        Results.configuration("minisat", Map.of()), Optional.empty(), true))));
    Files.writeString(folder.resolve("script"), Cli.run("export", result, "--as", "script").out());
    Files.writeString(folder.resolve("cubes"), "p inccnf\n1 2 0\na -1 0\n");

    assertThat(
            shell(
                    "export OMP_NUM_THREADS=2; bash script sat.cnf; bash script -q -n cubes; bash script unsat.cnf proof")
                .out())
        .isEqualTo("s SATISFIABLE\nv 1 -2 0\ns SATISFIABLE\ns UNSATISFIABLE\n");
    assertThat(Cli.run("check", folder.resolve("unsat.cnf"), folder.resolve("proof")).exit())
        .isZero();
  }

  @Test
  void underAnotherVersionItWarnsOnceAndARefusedOptionYieldsToTheOriginal() throws Exception {
    export("cadical", PLAIN, "cadical");
    Results.standIn(
        bin,
        "cadical",
        "[[ $1 != --version ]] || exec echo 9.9\n[[ $* != *restartint* ]] || exit 1");

    Cli first = shell("cat sat.cnf | cadical -q");
    Cli second = shell("cadical -q sat.cnf");

    assertThat(List.of(first, second))
        .allMatch(run -> run.exit() == 10 && run.out().equals("s SATISFIABLE\nv 1 -2 0\n"));
    assertThat(first.err())
        .containsOnlyOnce("cadical is now 9.9")
        .contains("refuses the option --restartint=50");
    assertThat(second.err()).isEmpty();
  }

  @Test
  void aCommandFromElsewhereMustBeVouchedForAndItsPathsAreNotExported() throws IOException {
    String command =
        "sh " + Scripts.write(folder.resolve("wrapped"), "exec cadical \"$@\"") + " {cnf}";
    Path result = Results.adopted(folder.resolve("out"), "cadical", PLAIN, 5, command);

    assertThat(Cli.run("export", result, "--as", "script").err()).contains("If you trust it");
    assertThat(Cli.run("export", result, "--as", "script", "--solver", command).err())
        .contains("a path of this machine");
  }

  /**
   * Exports a result under the original's name, into a folder that comes before the solvers on the
   * PATH.
   */
  private Path export(String winner, Map<String, String> parameters, String original)
      throws IOException {
    Path script =
        Files.writeString(
            Folders.madeFor(folder.resolve("it's here/" + original)),
            Cli.run(
                    "export",
                    Results.adopted(folder.resolve("out"), winner, parameters, 60, original),
                    "--as",
                    "script")
                .out());
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  private Cli shell(String line) throws Exception {
    return Results.with(
        bin,
        new ProcessBuilder("bash", "-c", "PATH=\"$PWD/it's here:$PATH\"; " + line)
            .directory(folder.toFile()));
  }

  private List<String> calls() {
    return Scripts.lines(bin.resolve("calls"));
  }
}

package org.cnftune.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.answer.SavedAnswers;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SolverScriptTest {
  private static final Path UNSAT = Faults.file("unsat.cnf");
  private static final String UNSATISFIABLE = "s UNSATISFIABLE\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cadical, preset, plain",
    "minisat, luby, off",
    "cryptominisat, sls, 0",
    "picosat, i, 0",
    "clasp, heuristic, Vmtf"
  })
  void itAnswersAsASatSolverWithoutJava(String name, String option, String value) throws Exception {
    Outside.program("xz");
    Path script =
        withoutJava(Written.alone(folder, installed(name), Map.of("solver_" + option, value)));
    Formula formula = Family.FACTORING.generate(6, 1);
    Path packed = folder.resolve("-$(it's).cnf.xz");
    Dimacs.write(formula, packed);

    Cli sat = run(script, packed);

    assertThat(sat.exit()).as(sat.err()).isEqualTo(10);
    assertThat(sat.out()).startsWith("s SATISFIABLE\n");
    assertThat(
            SavedAnswers.read("", sat.out(), FormulaKind.CNF, formula.variables())
                .get(0)
                .model()
                .orElseThrow()
                .falsifiedClause(formula))
        .isEmpty();
    assertThat(run(script, Faults.file("unused-variables.cnf")).out())
        .matches("s SATISFIABLE\nv( -?[1-6]){6} 0\n");
    assertThat(piped(script, "p cnf 1 2\n1 0\n-1 0\n")).isEqualTo(new Cli(20, UNSATISFIABLE, ""));
    assertThat(run(script, "absent.cnf").exit()).isEqualTo(2);
    assertThat(script.resolveSibling("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"clasp, opt-strategy, usc_k_4", "toulbar2, hbfs, off"})
  void itAnswersAsAMaxSatSolverWithoutJava(String name, String option, String value)
      throws Exception {
    Outside.program(name);
    Path script =
        withoutJava(
            Written.alone(
                folder, Solver.of(name, FormulaKind.WCNF), Map.of("solver_" + option, value)));

    assertThat(piped(script, WeightedFormulas.CLASSIC))
        .isEqualTo(new Cli(30, "o 5\ns OPTIMUM FOUND\nv 0101\n", ""));
    assertThat(piped(script, "p wcnf 1 3 9\n9 1 0\n9 -1 0\n1 1 0\n"))
        .isEqualTo(new Cli(20, UNSATISFIABLE, ""));
    assertThat(piped(script, "p wcnf 2 2 9\n9 1 2 0\n1 1 0\n").out())
        .startsWith("o 0\ns OPTIMUM FOUND\n");
    assertThat(piped(script, WeightedFormulas.RECENT).out()).isEqualTo("s UNKNOWN\n");
  }

  @Test
  void optionsReachTheSolverAsTextAndItSolvesOnce() throws Exception {
    Path solver =
        Scripts.write(
            folder.resolve("my solver"), "echo \"$1\" >> \"$0.calls\"; echo s UNSATISFIABLE");
    Path script =
        Written.alone(
            folder,
            Solver.of(Words.quote(solver) + " {cnf}"),
            Map.of("solver_mode", "$(exit 3) '{x}"));

    assertThat(run(script, UNSAT)).isEqualTo(new Cli(20, UNSATISFIABLE, ""));
    assertThat(folder.resolve("my solver.calls")).hasContent("--mode=$(exit 3) '{x}");
  }

  @Test
  void hugePagesReachTheSolverAsEnvironmentInTheScriptAndInSolve() throws Exception {
    Path program =
        Scripts.write(
            folder.resolve("solver"),
            "[[ $# = 1 && $GLIBC_TUNABLES = *glibc.malloc.hugetlb=1* ]] && exit 20; exit 1");
    for (String value : List.of("on", "off")) {
      Path script =
          Written.alone(folder, Solver.of(program.toString()), Map.of("solver_huge_pages", value));

      assertThat(run(script, UNSAT).exit() == 20).isEqualTo(value.equals("on"));
      assertThat(
              Cli.run("solve", UNSAT, "--solver", program, "--set", "solver_huge_pages=" + value)
                      .exit()
                  == 20)
          .isEqualTo(value.equals("on"));
    }
  }

  @Test
  void flagsReachTheOriginalSolverInAnyPosition() throws Exception {
    Path script = Written.tuned(folder, installed("minisat"), Map.of(), installed("cadical"));
    Path proof = folder.resolve("p.drat");
    Path pigeons = Faults.file("pigeons.cnf");

    assertThat(run(script, "-t", 50, pigeons, proof, "--quiet", "--binary=false").exit())
        .isEqualTo(20);
    assertThat(proof).content().matches("[-\\d d\n]+");
    assertThat(Cli.run("check", pigeons, proof).exit()).isZero();
    assertThat(run(script, "-c", 1, pigeons)).isEqualTo(new Cli(0, "s UNKNOWN\n", ""));
    assertThat(run(script, pigeons, "--nonesuch").err()).contains("refuses the flags --nonesuch");
  }

  @Test
  void aProofReplacesAnOldProofButNoFormula() throws Exception {
    Path script = Written.original(folder, installed("cadical"));
    Path other = Files.copy(Faults.file("pigeons.cnf"), folder.resolve("no suffix"));
    Path proof = Files.writeString(folder.resolve("p.drat"), "1 2 0\nd 1 0\n");

    assertThat(run(script, UNSAT, other).exit()).isEqualTo(2);
    assertThat(other).hasSameBinaryContentAs(Faults.file("pigeons.cnf"));
    assertThat(run(script, other, proof).exit()).isEqualTo(20);
    assertThat(Cli.run("check", other, proof).exit()).isZero();
  }

  @Test
  void neitherTheEnvironmentNorACommentSetsAnOption() throws Exception {
    Path script = Written.original(folder, installed("cadical"));
    Path plain = Files.writeString(folder.resolve("f.cnf"), "p cnf 2 1\n1 2 0\n");
    Path commented =
        Files.writeString(
            folder.resolve("g.cnf"), "c --lucky=false\nc --phase=false\np cnf 2 1\n1 2 0\n");
    Map<String, String> variables = Map.of("CADICAL_PHASE", "0", "CADICAL_LUCKY", "0");
    String expected = run(script, plain).out();

    for (ProcessBuilder call :
        List.of(Written.call(script, plain), Cli.process("solve", plain, "--solver", "cadical"))) {
      call.environment().putAll(variables);
      assertThat(Cli.of(call).out()).endsWith(expected);
    }
    assertThat(run(script, commented).out()).isEqualTo(expected);
    assertThat(Cli.of(new ProcessBuilder("cadical", "-q", commented.toString())).out())
        .isNotEqualTo(expected);
  }

  @Test
  void aWrongModelIsNotPrintedAndTheOriginalAnswers() throws Exception {
    Path liar =
        Scripts.write(folder.resolve("liar"), Files.readString(Faults.file("solver-wrong-model")));
    Path script = Written.tuned(folder, Solver.of(liar.toString()), Map.of(), installed("cadical"));

    Cli result = piped(script, "p cnf 3 3\n1 0\n-2 0\n-3 0\n");

    assertThat(result.out()).isEqualTo("s SATISFIABLE\nv 1 -2 -3 0\n");
    assertThat(result.err()).contains("liar gave a model that is wrong");
  }

  @Test
  void aRefusedOptionIsNamedWithBothVersionsAndTheOriginalAnswers() throws Exception {
    Solver cadical = installed("cadical");

    Cli result =
        run(
            Written.tuned(folder, cadical, Map.of("solver_elim", "0", "solver_gone", "1"), cadical),
            UNSAT);

    assertThat(result.err())
        .contains("refuses the option --gone=1", cadical.version(), "version 0.9");
    assertThat(result.exit()).isEqualTo(20);
  }

  @Test
  void noProcessOutlivesAKilledScript() throws Exception {
    Path solver =
        Scripts.write(
            folder.resolve("solver"),
            "(setsid bash -c 'sleep 100; :' \"$0\" &); bash -c 'sleep 100; :' \"$0\" & touch \"$0.started\"; wait");
    Path script = Written.original(folder, Solver.of(solver.toString()));
    Process process = Written.call(script, UNSAT).start();
    Scripts.await("the solver runs", () -> Files.exists(folder.resolve("solver.started")));

    process.destroyForcibly().waitFor();

    Scripts.await("all have ended", () -> Scripts.running(folder).isEmpty());
    assertThat(script.resolveSibling("tmp")).isEmptyDirectory();
  }

  @Test
  void aMaxSatSolverThatIsStoppedGivesItsBestModel() throws Exception {
    Path solver =
        Scripts.write(
            folder.resolve("clasp"),
            "trap 'echo v 1 -2 -3 4 0; exit' TERM; touch \"$0.started\"; while :; do sleep 0.01; done");
    Path script =
        Written.original(folder, Solver.of(Words.quote(solver) + " {cnf}", FormulaKind.WCNF));
    Path formula = Files.writeString(folder.resolve("f.wcnf"), WeightedFormulas.CLASSIC);
    Process process =
        Written.call(script, formula).redirectOutput(folder.resolve("answer").toFile()).start();
    Scripts.await("the solver runs", () -> Files.exists(folder.resolve("clasp.started")));

    process.destroy();

    assertThat(process.waitFor()).isEqualTo(10);
    assertThat(folder.resolve("answer")).hasContent("o 7\ns SATISFIABLE\nv 1001\n");
  }

  @ParameterizedTest
  @CsvSource({"minisat, CNF", "toulbar2, WCNF"})
  void itPassesShellcheck(String name, FormulaKind kind) throws Exception {
    Outside.program(name);
    Solver solver = Solver.of(name, kind);
    Path script = Written.tuned(folder, solver, Map.of("solver_huge_pages", "on"), solver);

    assertThat(
            Cli.of(new ProcessBuilder(Outside.program("shellcheck").toString(), script.toString())))
        .isEqualTo(new Cli(0, "", ""));
  }

  private static Solver installed(String name) {
    Outside.program(name.replace("cryptominisat", "cryptominisat5"));
    return Solver.of(name);
  }

  private static Path withoutJava(Path script) throws IOException {
    return Written.starting(script, Outside.program("false"));
  }

  private static Cli run(Path script, Object... arguments) throws Exception {
    return Cli.of(Written.call(script, arguments));
  }

  private Cli piped(Path script, String formula) throws Exception {
    return Cli.of(
        Written.call(script)
            .redirectInput(Files.writeString(folder.resolve("input"), formula).toFile()));
  }
}

package org.cnftune.app.tuning.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.internal.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Answer;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solver;
import org.cnftune.solver.options.HugePages;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.cnftune.testing.WeightedFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SolverScriptTest {
  private record Output(int exit, String text) {}

  @TempDir Path temporary;

  @ParameterizedTest
  @CsvSource({
    "cadical, preset, plain",
    "minisat, luby, off",
    "cryptominisat, sls, 0",
    "picosat, i, 0"
  })
  void itAnswersAsASatSolverWithoutJava(String name, String option, String value) throws Exception {
    Outside.program(name.replace("cryptominisat", "cryptominisat5"));
    Outside.program("xz");
    Path script = script(Solver.of(name), Map.of(option, value));
    Formula formula = Family.FACTORING.generate(6, 1);
    Path packed = script.resolveSibling("-$(it's).cnf.xz");
    Dimacs.write(formula, packed);
    Output sat = run(script, "", packed.toString());
    assertThat(sat.exit()).as(sat.text()).isEqualTo(10);
    assertThat(sat.text()).contains("s SATISFIABLE");
    assertThat(
            Answer.parse("", sat.text(), formula.variables())
                .model()
                .orElseThrow()
                .falsifiedClause(formula))
        .isEmpty();
    assertThat(run(script, "p cnf 1 2\n1 0\n-1 0\n"))
        .isEqualTo(new Output(20, "s UNSATISFIABLE\n"));
    assertThat(run(script, "", "absent.cnf").exit()).isEqualTo(2);
    assertThat(temporary.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void optionsReachTheSolverAsText() throws Exception {
    Path solver = Scripts.write(temporary.resolve("my solver"), "printf '%s|' \"$1\"; exit 20");
    Path script =
        script(Solver.of(Words.quote(solver) + " {cnf}"), Map.of("mode", "$(exit 3) '@DIRECT@"));
    assertThat(run(script, "").text()).isEqualTo("--mode=$(exit 3) '@DIRECT@|");
  }

  @ParameterizedTest
  @CsvSource({"clasp, opt-strategy, usc_k_4", "toulbar2, hbfs, off"})
  void itAnswersAsAMaxSatSolverWithoutJava(String name, String option, String value)
      throws Exception {
    Outside.program(name);
    Path script = script(Solver.of(name, FormulaKind.WCNF), Map.of(option, value));
    assertThat(run(script, WeightedFormulas.CLASSIC))
        .isEqualTo(new Output(30, "o 5\ns OPTIMUM FOUND\nv 0101\n"));
    assertThat(run(script, "p wcnf 1 3 9\n9 1 0\n9 -1 0\n1 1 0\n"))
        .isEqualTo(new Output(20, "s UNSATISFIABLE\n"));
    assertThat(run(script, "p wcnf 1 3 5\n5 1 0\n4 -1 0\n3 -1 0\n").text())
        .contains(name.equals("clasp") ? "o 7\ns OPTIMUM FOUND" : "Java 17 or newer is needed");
    assertThat(run(script, WeightedFormulas.RECENT).text()).contains("Java 17 or newer is needed");
    assertThat(temporary.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void hugePagesReachTheSolverAsEnvironmentInTheScriptAndInARun() throws Exception {
    Path program =
        Scripts.write(
            temporary.resolve("a=b"),
            "[[ $# = 1 && $GLIBC_TUNABLES = *glibc.malloc.hugetlb=1* ]] && exit 20; exit 10");
    Solver solver = Solver.of(program.toString());
    for (String value : List.of("on", "off")) {
      Map<String, String> options = Map.of(HugePages.NAME, value);
      boolean on = value.equals("on");
      assertThat(run(script(solver, options), "").exit()).isEqualTo(on ? 20 : 10);
      Attempt attempt =
          new Attempt(solver, new Configuration(Ordering.ORIGINAL, options), -1, new Limits(5, 99));
      assertThat(attempt.on(Formula.of()).result().status())
          .isEqualTo(on ? RunStatus.UNSAT : RunStatus.SAT);
    }
    assertThatThrownBy(() -> solver.requireOptions(Map.of(HugePages.NAME, "1")))
        .hasMessage("huge_pages is on or off, not '1'");
  }

  @Test
  void aMaxSatSolverThatIsStoppedGivesItsBestModel() throws Exception {
    Path solver =
        Scripts.write(
            temporary.resolve("clasp"),
            "trap 'echo v 1 -2 -3 4 0; exit' TERM; kill $PPID; while :; do sleep 0.01; done");
    Path script = script(Solver.of(Words.quote(solver) + " {cnf}", FormulaKind.WCNF), Map.of());
    assertThat(run(script, WeightedFormulas.CLASSIC))
        .isEqualTo(new Output(10, "o 7\ns SATISFIABLE\nv 1001\n"));
  }

  @ParameterizedTest
  @CsvSource({"minisat, CNF", "toulbar2, WCNF"})
  void itPassesShellcheck(String name, FormulaKind kind) throws Exception {
    Outside.program(name);
    Path script = script(Solver.of(name, kind), Map.of(HugePages.NAME, "on"));
    assertThat(run(Outside.program("shellcheck"), "", script.toString()))
        .isEqualTo(new Output(0, ""));
  }

  private Path script(Solver solver, Map<String, String> options) throws IOException {
    Path script = Files.createDirectories(temporary.resolve("it's out")).resolve("solver");
    SolverScript.write(script, solver, options, true);
    return script;
  }

  /** Java cannot be started in this environment. */
  private Output run(Path program, String input, String... arguments) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList());
    builder.environment().put("JAVA_HOME", "/nonexistent");
    builder
        .environment()
        .put("TMPDIR", Files.createDirectories(temporary.resolve("tmp")).toString());
    builder.redirectInput(Files.writeString(temporary.resolve("input"), input).toFile());
    Process process = builder.redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Output(process.waitFor(), text);
  }
}

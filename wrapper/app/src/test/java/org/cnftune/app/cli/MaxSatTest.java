package org.cnftune.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cnftune.testing.WeightedFormulas.CLASSIC;
import static org.cnftune.testing.WeightedFormulas.RECENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.input.Words;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MaxSAT formulas through each command. In a command line, @ stands for the test's folder. */
final class MaxSatTest {
  private static final String ANSWER = "o 5\ns OPTIMUM FOUND\nv 0101\n";
  private static final String RENAMING = " --set variable_order=reverse --set polarity=flip";

  @TempDir Path folder;

  /** The formula {@code in/N.wcnf} has the optimum 5 + N. */
  @BeforeEach
  void writeFormulas() throws IOException {
    write("f.wcnf", RECENT);
    write("f.cnf", Formulas.FIGURE_2);
    Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < 12; i++) {
      write("in/" + i + ".wcnf", RECENT + i + " 3 0\n");
    }
  }

  @Test
  void solveAnswersAsTheMaxSatEvaluationAsks() throws IOException {
    Cli optimum = run("solve @/f.wcnf" + RENAMING);
    assertThat(optimum.out()).endsWith(ANSWER);
    assertThat(optimum.exit()).isEqualTo(30);

    write("unsat.wcnf", "h 0\n");
    assertThat(run("solve @/unsat.wcnf").exit()).isEqualTo(20);

    Scripts.write(folder.resolve("lazy"), "echo s SATISFIABLE; echo v 1001");
    Cli model = run("solve @/f.wcnf --solver @/lazy");
    assertThat(model.out()).endsWith("o 7\ns SATISFIABLE\nv 1001\n");
    assertThat(model.exit()).isEqualTo(10);
  }

  @Test
  void solveAnswersWithTheBestModelWhenItIsToldToStop() throws Exception {
    Path started = folder.resolve("started");
    Path solver =
        Scripts.write(
            folder.resolve("clasp"),
            "trap 'echo v 1001; exit' TERM; touch "
                + Words.quote(started)
                + "; while :; do sleep 0.01; done");
    Process solve = Cli.process("solve", folder.resolve("f.wcnf"), "--solver", solver).start();
    Scripts.await("the solver runs", () -> Files.exists(started));
    solve.toHandle().destroy();
    assertThat(solve.getInputStream()).asString(UTF_8).endsWith("o 7\ns SATISFIABLE\nv 1001\n");
    assertThat(solve.waitFor()).isEqualTo(10);
  }

  @Test
  void anotherToolsAnswerToAReorderedFormulaIsMappedBackAndChecked() throws Exception {
    assertThat(run("reorder @/f.wcnf").out()).isEqualTo(RECENT);
    run("reorder @/f.wcnf --wcnf classic -o @/g.wcnf --map @/g.map" + RENAMING);
    String printed = output(Outside.program("clasp"), folder.resolve("g.wcnf"));
    write("answer", printed);
    assertThat(run("unmap @/answer --map @/g.map")).isEqualTo(new Cli(0, ANSWER, ""));
    assertThat(run("unmap @/answer --map @/g.map --check @/f.wcnf").out()).isEqualTo(ANSWER);

    write("answer", printed.replace("o 5", "o 4"));
    Cli wrong = run("unmap @/answer --map @/g.map --check @/f.wcnf");
    assertThat(wrong.err()).contains("the model costs 5, but the solver says 4");
    assertThat(wrong.exit()).isEqualTo(1);
  }

  @Test
  void theWrapperCallsAnOptimumSat() {
    assertThat(run("wrapper @/f.wcnf 0 5 -1 1 -clause_weight 3").out())
        .containsPattern(": SAT, .*optimum 5");
  }

  @Test
  void featuresDescribeTheSoftClausesToo() {
    List<String> lines = run("features @/f.wcnf").out().lines().toList();
    List<String> names = List.of(lines.get(0).split(","));
    assertThat(List.of("hard_clauses", "soft_clauses", "soft_unit_share", "largest_weight_bits"))
        .map(name -> Double.valueOf(lines.get(1).split(",", -1)[names.indexOf(name)]))
        .containsExactly(3.0, 4.0, 0.5, 3.0);
    assertThat(lines.get(0))
        .startsWith(run("features @/f.cnf").out().lines().findFirst().orElseThrow() + ",");
  }

  @Test
  void anOptimumThatAnotherRunBeatsIsReportedAsWrong() throws IOException {
    Outside.program("clasp");
    Scripts.write(folder.resolve("hasty"), "echo s OPTIMUM FOUND; echo v 1001");
    Cli result = run("evaluate --instances @/f.wcnf --solver clasp --solver @/hasty --out @/out");
    String reason = "an optimum of 7, but another run found the cost 5";
    assertThat(result.out()).as(result.err()).contains(reason);
    assertThat(run("score @/out").err()).contains(reason);
    assertThat(folder.resolve("out/report.html")).content().contains(reason, "MaxSAT models");
  }

  @Test
  void tuneEndsWithCheckedCostsAndAMaxSatSolver() throws Exception {
    Outside.program("clasp");
    write("scenario.txt", "runcount_limit = 12\n");
    Cli result =
        run(
            "tune @/scenario.txt --instances @/in --solver clasp --space all --cutoff auto --out @/out");
    assertThat(result.out()).as(result.err()).contains("Report:");
    assertThat(folder.resolve("out/plan.json")).content().contains("clause_weight", "opt-strategy");
    assertThat(RunTable.read(folder.resolve("out"), OptionalDouble.empty()))
        .isNotEmpty()
        .allSatisfy(
            run -> {
              assertThat(run.result().status()).isEqualTo(RunStatus.OPTIMUM);
              assertThat(run.instance()).isEqualTo(run.result().cost() - 5 + ".wcnf");
            });
    assertThat(output(folder.resolve("out/solver"), write("classic.wcnf", CLASSIC)))
        .endsWith(ANSWER);
  }

  @Test
  void aSelectorServesTheKindOfFormulaThatItWasTrainedOn() throws IOException {
    Outside.program("clasp");
    write("heavy.json", "{\"format\": 1, \"parameters\": {\"clause_weight\": 10}}");
    Cli trained =
        run(
            "select train --instances @/in --solver clasp --ordering @/heavy.json --mode cost --out @/out");
    assertThat(trained.exit()).as(trained.err()).isZero();
    assertThat(run("solve @/f.wcnf --selector @/out").out()).endsWith(ANSWER);
    assertThat(run("solve @/f.cnf --selector @/out").err())
        .contains("was trained on weighted MaxSAT, but the formula is plain CNF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tune --instances @/in --out @/out | plain.cnf: is plain CNF, but",
        "evaluate --instances @/in --out @/out | plain.cnf: is plain CNF, but",
        "select train --instances @/in --ordering @/flip --out @/out | plain.cnf: is plain CNF, but",
        "features @/in | plain.cnf: is plain CNF, but",
        "reorder @/in -o @/out | plain.cnf: is plain CNF, but",
        "reorder @/f.cnf --wcnf 2022 | f.cnf: is plain CNF, so --wcnf does not apply",
        "reorder @/f.wcnf --wcnf new | --wcnf takes classic or 2022",
        "check @/f.wcnf /dev/null | the formula is weighted MaxSAT",
        "solve @/f.wcnf --proof @/p.drat | a DRAT proof cannot show a MaxSAT optimum"
      })
  void whatDoesNotFitIsRefused(String command, String message) throws IOException {
    write("in/plain.cnf", Formulas.FIGURE_2);
    write("flip", "-polarity flip");
    Cli result = run(command);
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
  }

  private Cli run(String command) {
    List<String> words = new ArrayList<>(Words.split(command));
    words.replaceAll(word -> word.replace("@", folder.toString()));
    return Cli.run(words.toArray());
  }

  private static String output(Path program, Path formula) throws IOException {
    Process process = new ProcessBuilder(program.toString(), formula.toString()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

package org.cnftune.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.RunStage;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.files.Json;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.Words;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Solver;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --check-proof} and {@code tune --check-proofs}. */
final class CheckedAnswersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"sat4j", "cadical"})
  void aProofHoldsForTheOriginalWhateverWasRenamed(String solver) throws IOException {
    if (!solver.equals(Solver.BUILT_IN)) {
      Outside.program(solver);
    }
    Path proof = folder.resolve("f.drat");
    Cli run =
        Cli.run(
            "solve",
            formula(0),
            "--solver",
            solver,
            "--check-proof",
            "--proof",
            proof,
            "--set",
            "variable_order=locality",
            "--set",
            "polarity=majority_positive");
    assertThat(run.out()).contains("proof verified", "s UNSATISFIABLE");
    assertThat(run.exit()).isEqualTo(20);
    assertThat(Cli.run("check", formula(0), proof).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "true, UNSAT without a proof",
    "echo 0 >$2, proof:1: the empty clause does not follow",
    "echo done >$2, is not a DRAT proof"
  })
  void anAnswerWithoutARightProofIsNotPassedOn(String proving, String cause) throws IOException {
    Path liar = Scripts.write(folder.resolve("liar"), proving + "; exit 20");
    Cli run = Cli.run("solve", formula(0), "--solver", liar + " {cnf} {proof}", "--check-proof");
    assertThat(run.out()).contains("s UNKNOWN").doesNotContain("s UNSAT");
    assertThat(run.err()).contains("wrong answer", cause);
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aSatisfiableFormulaNeedsNoProof() throws IOException {
    Path formula = Files.writeString(folder.resolve("f.cnf"), "p cnf 2 1\n1 2 0\n");
    Cli run = Cli.run("solve", formula, "--check-proof");
    assertThat(run.out()).contains("model checked");
    assertThat(run.exit()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "solve --check-proof, p cnf 1 1~1 0, true {cnf}, true writes no DRAT proof",
    "solve --check-proof, h 1 0~2 -1 0, sat4j, cannot show a MaxSAT optimum",
    "tune --check-proofs --out OUT --instances, p cnf 1 1~1 0, true {cnf}, true writes no DRAT",
    "tune --check-proofs --space all --out OUT --instances, h 1 0, installed, a MaxSAT optimum"
  })
  void whatHasNoProofsIsRefusedBeforeAnyRun(
      String command, String text, String solver, String message) throws IOException {
    List<Object> words = new ArrayList<>();
    Words.split(command).forEach(word -> words.add(word.equals("OUT") ? out() : word));
    words.add(Files.writeString(folder.resolve("f.cnf"), text.replace('~', '\n') + "\n"));
    words.addAll(List.of("--solver", solver));
    Cli run = Cli.run(words.toArray());
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  @Test
  void installedMeansTheSolversThatWriteProofs() {
    Outside.program("cadical");
    Outside.program("minisat");
    assertThat(SolverChoice.find(List.of("installed"), FormulaKind.CNF, true))
        .map(Solver::name)
        .contains("cadical")
        .doesNotContain("minisat");
  }

  /** No formula has a model, so only its proofs can expose the option that guesses. */
  @Test
  void anOptionThatIsRightWithoutProofIsOutAndAResumedRunStillChecks() throws Exception {
    Outside.program("cadical");
    Path guessing =
        Scripts.write(
            folder.resolve("guessing"),
            "[[ $1 == --guess=1 ]] && exit 20; exec cadical -q \"${@/--guess=0/-q}\"");
    Path space = Files.writeString(folder.resolve("space.pcs"), "solver_guess {0, 1} [0]\n");
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.txt"), "runcount_limit = 6\nparamfile = " + space + "\n");
    for (int number = 0; number < 4; number++) {
      formula(number);
    }
    Cli first =
        Cli.run(
            "tune",
            scenario,
            "--instances",
            folder.resolve("in"),
            "--solver",
            guessing + " {cnf} {proof}",
            "--check-proofs",
            "--out",
            out());
    assertThat(first.exit()).as(first.err()).isZero();
    Files.delete(out().resolve(Layout.SUMMARY.path()));
    Files.delete(out().resolve("journal/test-0.jsonl"));

    Cli run = Cli.run("tune", "--resume", "--out", out());
    assertThat(run.out()).as(run.err()).contains("Proofs: ", "guess=1", "UNSAT without a proof");
    assertThat(RunStage.SEARCH.runs(out()))
        .isNotEmpty()
        .allMatch(
            each ->
                each.run().result().checked()
                    != each.configuration().parameters().containsKey("solver_guess"));
    var tested = RunTable.read(out(), OptionalDouble.empty());
    assertThat(tested)
        .allMatch(each -> each.result().status() == RunStatus.UNSAT && each.result().checked());
    JsonNode summary = Json.parse("", Files.readString(out().resolve(Layout.SUMMARY.path())), 1);
    assertThat(summary.path("proofs").path("verified").asInt()).isEqualTo(tested.size());
    assertThat(summary.path("verdict").asText()).isEqualTo("no-clear-difference");
  }

  private Path formula(int number) throws IOException {
    Path file = Files.createDirectories(folder.resolve("in")).resolve(number + ".cnf");
    Dimacs.write(Family.ORDERING.generate(6 + number, 1), file);
    return file;
  }

  private Path out() {
    return folder.resolve("out");
  }
}

package org.cnftune.app.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.installation.SolveTimer;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectorTrainingTest {
  @TempDir Path folder;
  private Path out;

  /** The solver only answers when a clause starts positive, so each sign needs its ordering. */
  @BeforeEach
  void writeExperiment() throws IOException {
    out = folder.resolve("out");
    Files.writeString(
        folder.resolve("solver.sh"),
        "grep -q '^-' \"$1\" && exit 1\necho 's SATISFIABLE'\nexit 10\n");
    Files.writeString(
        folder.resolve("flip.json"), "{\"format\": 1, \"parameters\": {\"polarity\": \"flip\"}}");
    writeFormulas("mix", 0, 24);
  }

  @Test
  void picksTheOrderingThatEachHeldOutFormulaNeedsAndReusesItsRuns() throws IOException {
    Cli first = train("--json");
    assertThat(first.exit()).as(first.err()).isZero();
    JsonNode result = new ObjectMapper().readTree(first.out());
    assertThat(result.get("training_instances").asInt()).isEqualTo(16);
    assertThat(result.get("solved").asInt()).isEqualTo(8);
    assertThat(result.get("gap_closed").asDouble()).isBetween(0.9, 1.0);
    assertThat(result.get("features").get(0).get("name").asText())
        .containsPattern("positive|negative");
    assertThat(Selector.load(out).pick(formula(-1, 9)).name()).isEqualTo("flip");
    assertThat(Selector.load(out).pick(formula(1, 9)).name()).isEqualTo("original");

    List<RunRecord> runs = RunTable.read(out.resolve("held-out.csv"), OptionalDouble.empty());
    assertThat(runs).hasSize(8 * 3);
    for (int i = 0; i < runs.size(); i += 3) {
      RunRecord selector = runs.get(i + 2);
      RunRecord picked = runs.get(i + (selector.result().note().contains("flip") ? 1 : 0));
      assertThat(selector.system()).isEqualTo("selector");
      assertThat(selector.result().solverSeconds()).isEqualTo(picked.result().solverSeconds());
      assertThat(selector.result().seconds()).isGreaterThan(picked.result().seconds());
    }

    String measured = Files.readString(out.resolve("runs.csv"));
    assertThat(train("--mode", "global").out()).contains("in mode global", "virtual best");
    assertThat(out.resolve("runs.csv")).hasContent(measured);
  }

  @Test
  void timesARealCallOfSolveOnTheFormulaItself() throws IOException {
    SelectorFilesTest.copyFixture(folder);
    Path seen = folder.resolve("seen.cnf");
    Path solver = folder.resolve("copy.sh");
    Files.writeString(solver, "cp \"$1\" '" + seen + "'\necho 's SATISFIABLE'\nexit 10\n");
    SolveTimer timer =
        new SolveTimer(
            List.of("--selector", folder.toString(), "--solver", "sh '" + solver + "' {cnf}"), 60);
    assertThat(timer.seconds(formula(-1, 2), 60)).isPositive();
    assertThat(seen).hasContent("p cnf 4 2\n1 3 0\n2 4 0\n");
  }

  @Test
  void holdsOutWholeGroupsAndCountsEachOnce() {
    Cli result = train("--group-by", "(\\d)\\.cnf", "--mode", "cost");
    List<String> heldOut =
        RunTable.read(out.resolve("held-out.csv"), OptionalDouble.empty()).stream()
            .map(RunRecord::instance)
            .distinct()
            .toList();
    for (int i = 10; i < 24; i++) {
      assertThat(heldOut.contains(i + ".cnf")).isEqualTo(heldOut.contains(i % 10 + ".cnf"));
    }
    assertThat(result.err()).contains("3 groups");
  }

  @Test
  void neverTestsOnATrainingFormula() throws IOException {
    writeFormulas("test", 22, 26);
    Cli result = train("--test-instances", folder.resolve("test"), "--mode", "cost");
    assertThat(result.out()).contains("Trained on 24 instances", "On 2 held-out instances");
    assertThat(result.err()).contains("or related to one: 2");
    assertThat(train("--test-instances", folder.resolve("mix")).err())
        .contains("no formula is left");
  }

  @Test
  void refusesASingleCandidateBeforeAnyRun() {
    Cli result = Cli.run("select", "train", "--instances", folder.resolve("mix"), "--out", out);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("nothing to choose");
    assertThat(out).doesNotExist();
  }

  private Cli train(Object... more) {
    List<Object> words = new ArrayList<>(List.of("select", "train", "--cutoff", 5, "--out", out));
    words.addAll(List.of("--instances", folder.resolve("mix")));
    words.addAll(List.of("--ordering", folder.resolve("flip.json")));
    words.addAll(List.of("--solver", "sh '" + folder.resolve("solver.sh") + "' {cnf}"));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  private void writeFormulas(String name, int from, int to) throws IOException {
    Path target = Files.createDirectory(folder.resolve(name));
    for (int i = from; i < to; i++) {
      Dimacs.write(formula(i % 2 == 0 ? 1 : -1, 2 + i / 2), target.resolve((i - from) + ".cnf"));
    }
  }

  /** Binary clauses, all of one sign, that no formula of another size has. */
  static Formula formula(int sign, int clauses) {
    Formula.Builder builder = new Formula.Builder();
    for (int variable = 1; variable <= clauses; variable++) {
      builder.clause(sign * variable, sign * (variable + clauses));
    }
    return builder.build();
  }
}

package org.cnftune.app.clauses;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.tuning.space.TuningTarget;
import org.cnftune.files.Json;
import org.cnftune.forest.ForestFile;
import org.cnftune.input.InputLimit;
import org.cnftune.runs.RunTable;
import org.cnftune.sat4j.deletion.PolicyFiles;
import org.cnftune.tables.Csv;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From formulas to a trace, a policy and its use. */
final class ClausesTest {
  private static final String FORMULA = SmallTrace.MARKUP + "0--0.cnf";

  @TempDir static Path shared;
  private static SmallTrace small;
  private static Cli traced;
  private static Cli trained;

  @TempDir Path folder;

  @BeforeAll
  static void traceAndTrain() throws IOException {
    small = SmallTrace.in(shared);
    traced = small.run(small.trace(), 1);
    trained = small.train(shared.resolve("policy"), "--group-by", "^(.*?)--", "--json");
  }

  @Test
  void samplesAreLabelledByTheirExpiryAndASatisfiableFormulaGetsANote() {
    assertThat(traced.out()).as(traced.err()).contains("800 samples from 8 of 9 formulas");
    assertThat(traced.err()).contains("satisfiable.cnf is skipped: satisfiable", "9 of 9");
    Csv samples = Csv.read(small.trace().resolve("samples.csv"), InputLimit.RUNS);
    assertThat(samples.rows()).hasSize(800);
    for (Csv.Row row : samples.rows()) {
      double left = row.number(samples.column("expiry")) - row.number(samples.column("time"));
      assertThat(row.text(samples.column("label"))).isEqualTo(left > 0 ? "1" : "0");
      assertThat(row.text(samples.column("label_long")).equals("1")).isEqualTo(left > 30);
    }
  }

  @Test
  void anInterruptedParallelTraceGoesOnToTheSameSamples() throws IOException {
    Path out = folder.resolve("trace");
    small.run(out, 2);
    Path journal = out.resolve("journal/trace.jsonl");
    Files.writeString(
        journal, String.join("\n", Files.readAllLines(journal).subList(0, 4)) + "\n{\"for");
    Files.delete(out.resolve("samples.csv"));
    assertThat(Cli.run("clauses", "train", out, "--out", folder.resolve("p")).err())
        .contains("is not finished");
    assertThat(small.run(out, 2).err()).contains("trace: 4 of 9");
    assertThat(out.resolve("samples.csv"))
        .hasSameBinaryContentAs(small.trace().resolve("samples.csv"));
  }

  @Test
  void bothForestsAreMeasuredOnAWholeGroupThatTrainingDidNotSee() throws IOException {
    JsonNode found = Json.parse("", trained.out(), 1);
    List<String> heldOut = texts(found.path("held_out_instances"));
    assertThat(heldOut)
        .hasSize(2)
        .allMatch(name -> name.startsWith(heldOut.get(0).split("--", -1)[0]));
    assertThat(texts(found.path("training_instances")))
        .hasSize(6)
        .doesNotContainAnyElementsOf(heldOut);
    int tested = 0;
    for (JsonNode cell : found.at("/short/matrix")) {
      tested += cell.asInt();
    }
    assertThat(tested).isEqualTo(200);
    for (String forest : List.of("short", "long")) {
      JsonNode matrix = found.path(forest).path("matrix");
      double kept = matrix.path("useful_kept").asDouble();
      assertThat(found.path(forest).path("keep_recall").asDouble())
          .isEqualTo(kept / (kept + matrix.path("useful_thrown").asDouble()));
      assertThat(texts(found.path(forest).path("ranking"))).contains("lbd", "prev_uses_rel");
    }
    assertThat(shared.resolve("policy/policy.json"))
        .content()
        .contains("\"format\"", "solver_version", heldOut.get(0));
  }

  @Test
  void evaluateStoresAnAbsolutePathAndRefusesToGoOnWithAChangedPolicy() throws IOException {
    Path policy = copyOfPolicy("mine");
    Path out = folder.resolve("out");
    Object[] command = {
      "evaluate",
      "--instances",
      small.formulas(),
      "--ordering",
      relative(policy),
      "--ordering",
      "-solver_deletion " + relative(policy),
      "--out",
      out
    };
    assertThat(Cli.run(command).exit()).isZero();
    assertThat(out.resolve("plan.json"))
        .content()
        .contains('"' + policy.toString())
        .doesNotContain("..");
    assertThat(RunTable.read(out, OptionalDouble.empty()))
        .filteredOn(run -> run.result().note().startsWith("inference"))
        .map(run -> run.system())
        .hasSize(18)
        .containsOnly("mine", "configured");
    assertThat(Cli.run(command).exit()).isZero();
    change(policy);
    assertRefused(Cli.run(command), "the policy has changed");
  }

  @Test
  void tuneTakesAPolicyByARelativePathAndItsResultHoldsElsewhere() throws Exception {
    Path here = Files.createDirectory(folder.resolve("a b"));
    Path policy = copyOfPolicy("a b/policy");
    Files.writeString(here.resolve("space.pcs"), "solver_deletion {default, policy} [default]\n");
    Files.writeString(here.resolve("scenario.txt"), "pcs_fn = space.pcs\n");
    Process tune =
        Cli.process("tune", "scenario.txt", "--instances", small.formulas(), "--out", "out")
            .directory(here.toFile())
            .start();
    Path out = here.resolve("out");
    Scripts.await("the policy is pinned", () -> Files.exists(out.resolve("policies.json")));
    tune.destroy();
    tune.waitFor();
    TuningTarget target = TuningTarget.of(Plan.in(out));
    String stored = target.space().ranges().get(0).choices().get(1);
    Path ordering = folder.resolve("ordering.json");
    target.write(ordering, target.configuration(Map.of("solver_deletion", stored)), Map.of());
    assertThat(Cli.run("solve", small.formulas().resolve(FORMULA), "--ordering", ordering).out())
        .contains("inference", "s UNSATISFIABLE");
    change(policy);
    assertRefused(Cli.run("tune", "--resume", "--out", out), "the policy has changed");
  }

  @Test
  void badInputIsRefusedAndNothingIsOverwritten() throws IOException {
    Path out = folder.resolve("policy");
    assertRefused(small.train(small.formulas()), "holds other files");
    assertRefused(small.train(out, "--group-by", "(<)"), "two unrelated formulas");
    assertRefused(small.train(out, "--features", "glue"), "matches no feature");
    assertRefused(small.train(out, "--short-recall", 80), "--short-recall takes a share");
    assertRefused(Cli.run("clauses", "train", small.formulas(), "--out", out), "holds no trace");
    assertRefused(
        Cli.run("clauses", "trace", "--instances", small.formulas(), "--out", small.trace()),
        "other settings");
    assertRefused(
        Cli.run(
            "solve",
            small.formulas().resolve(FORMULA),
            "--set",
            "solver_deletion=" + small.trace()),
        "holds no policy.json");
    Files.writeString(folder.resolve("maxsat.cnf"), "h 1 0\n3 -1 0\n");
    assertRefused(
        Cli.run("clauses", "trace", "--instances", folder, "--out", out), "is weighted MaxSAT");
    assertThat(out).doesNotExist();
  }

  private Path copyOfPolicy(String name) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(name));
    for (String file : List.of(PolicyFiles.DESCRIPTION, ForestFile.NAME)) {
      Files.copy(shared.resolve("policy").resolve(file), copy.resolve(file));
    }
    return copy;
  }

  private static void change(Path policy) throws IOException {
    Path file = policy.resolve(PolicyFiles.DESCRIPTION);
    Files.writeString(file, Files.readString(file).replaceFirst("(\"horizon\" *: )10", "$120"));
  }

  private static Path relative(Path path) {
    return Path.of("").toAbsolutePath().relativize(path);
  }

  private static List<String> texts(JsonNode array) {
    return Streams.stream(array).map(JsonNode::asText).toList();
  }

  private static void assertRefused(Cli result, String cause) {
    assertThat(result.err()).contains(cause).doesNotContain("Exception");
    assertThat(result.exit()).isEqualTo(2);
  }
}

package org.cnftune.app.evaluation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cli.Faults;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Layout;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.files.Folders;
import org.cnftune.formula.Formula;
import org.cnftune.runs.RunTable;
import org.cnftune.solver.Instance;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code evaluate} may call faster, and what a result file may make it do. */
final class HonestEvaluationTest {
  @TempDir Path folder;

  @Test
  void copiesAndLinkedFoldersCountOnce() throws IOException {
    Path in = formulas(4);
    Files.createSymbolicLink(in.resolve("latest"), in.resolve("v1"));
    Files.copy(in.resolve("v1/0.cnf"), in.resolve("copy.cnf"));

    Cli result = evaluate(in, "--ordering", "-polarity flip");

    assertThat(Evaluation.in(out()).instances()).hasSize(4);
    assertThat(result.out()).contains("too few for a verdict");
  }

  @Test
  void aResultsOwnFormulasOriginalAndSeedRuleHold() throws IOException {
    Outside.program("cadical");
    Outside.program("minisat");
    Path in = formulas(3);
    String hash = PinnedInstance.of(Instance.of(in.resolve("v1/0.cnf"))).sha256();
    Path result =
        ordering(
            "minisat",
            "\"original_solver\": \"cadical\", \"deterministic\": true, \"trained_on\": {\"x.cnf\": \""
                + hash
                + "\"}");

    assertThat(evaluate(in, "--ordering", result).out())
        .contains("over the original, cadical", "learned on 1 of the 3");
    assertThat(RunTable.read(out(), OptionalDouble.empty())).allMatch(run -> run.seed() == -1);
    assertThat(
            Cli.run("solve", in.resolve("v1/0.cnf"), "--ordering", result, "--solver", "cadical")
                .err())
        .contains("was learned for minisat");
  }

  @Test
  void aCommandInAFileIsShownAndNotRun() throws IOException {
    Path in = formulas(3);
    Path trace = folder.resolve("ran.txt");
    Path file = ordering("touch " + trace + " {cnf}", "");
    Path selector = Files.createDirectory(folder.resolve("selector"));
    try (Stream<Path> stored = Files.list(Faults.file("../selection/format-1"))) {
      for (Path each : stored.toList()) {
        Files.writeString(
            selector.resolve(each.getFileName()),
            Files.readString(each, ISO_8859_1)
                .replaceAll("(\"solver\" ?: ?)\"[^\"]*\"", "$1\"touch " + trace + " {cnf}\""),
            ISO_8859_1);
      }
    }
    Path formula = in.resolve("v1/0.cnf");

    for (Cli refused :
        List.of(
            evaluate(in, "--ordering", file),
            Cli.run("solve", formula, "--ordering", file),
            Cli.run("solve", formula, "--selector", selector))) {
      assertThat(refused.err()).contains("--solver 'touch ");
      assertThat(refused.exit()).isEqualTo(2);
    }
    assertThat(trace).doesNotExist();
    Cli.run("solve", formula, "--ordering", file, "--solver", "touch " + trace + " {cnf}");
    assertThat(trace).exists();
  }

  @Test
  void theReportHidesASecretInACommand() throws IOException {
    Path solver = Scripts.write(folder.resolve("x"), "exit 20");

    evaluate(
        formulas(2), "--solver", solver + " --licence-key=K123 --api-token T456 --fast=1 {cnf}");

    assertThat(out().resolve(Layout.REPORT))
        .content()
        .contains("--fast")
        .doesNotContain("K123", "T456");
  }

  private Path ordering(String solver, String provenance) throws IOException {
    return Files.writeString(
        folder.resolve("result.json"),
        "{\"format\": 1, \"parameters\": {}, \"solver\": \""
            + solver
            + "\", \"provenance\": {"
            + provenance
            + "}}");
  }

  private Cli evaluate(Path in, Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of("evaluate", "--instances", in, "--out", out()), Stream.of(flags))
            .toArray());
  }

  private Path formulas(int count) {
    List<Formula> formulas = Formulas.unsatisfiable(20, count);
    for (int i = 0; i < count; i++) {
      Dimacs.write(formulas.get(i), Folders.madeFor(folder.resolve("in/v1/" + i + ".cnf")));
    }
    return folder.resolve("in");
  }

  private Path out() {
    return folder.resolve("out");
  }
}

package org.cnftune.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Folders that version 0.1.0 wrote, without SMAC's files and the report. {@code tune} and {@code
 * evaluate} were interrupted. Their plans hold {@code @FOLDER@} in place of an absolute path.
 */
final class ReleasedFoldersTest {
  private static final Path STORED =
      Outside.home().resolve("wrapper/app/src/test/resources/org/cnftune/app/released-0.1.0");

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(STORED.relativize(file));
        Files.createDirectories(copy.getParent());
        if (file.endsWith("plan.json")) {
          Files.writeString(copy, Files.readString(file).replace("@FOLDER@", folder.toString()));
        } else {
          Files.copy(file, copy);
        }
      }
    }
  }

  @Test
  void anInterruptedSearchResumesAndKeepsItsRuns() throws IOException {
    Path out = folder.resolve("tune");
    Path journal = out.resolve("journal/search-0.jsonl");
    List<String> before = Files.readAllLines(journal);
    succeeding("tune", "--resume", "--out", out);
    assertThat(Files.readAllLines(journal)).startsWith(before.toArray(String[]::new)).hasSize(30);
    assertThat(out.resolve("summary.json")).content().contains("verdict");
    assertThat(Cli.run("solve", formula(), "--ordering", out).exit()).isEqualTo(20);
  }

  @Test
  void anInterruptedEvaluationResumesAndKeepsItsRuns() throws IOException {
    Path out = folder.resolve("evaluate");
    Path journal = out.resolve("journal/evaluation-0.jsonl");
    List<String> before = Files.readAllLines(journal);
    succeeding(
        "evaluate",
        "--instances",
        folder.resolve("formulas"),
        "--solver",
        "sat4j",
        "--ordering",
        "-variable_order locality -polarity flip",
        "--cutoff",
        5,
        "--out",
        out);
    assertThat(Files.readAllLines(journal)).startsWith(before.toArray(String[]::new)).hasSize(16);
    assertThat(RunTable.read(out, OptionalDouble.empty()))
        .hasSize(16)
        .allMatch(run -> run.result().status() == RunStatus.UNSAT);
  }

  @Test
  void aFinishedSearchIsScoredAndReported() {
    Path out = folder.resolve("finished");
    assertThat(succeeding("status", out)).contains("finished");
    assertThat(succeeding("score", out)).containsPattern("incumbent +4 +0 +0.003");
    succeeding("report", out);
    assertThat(out.resolve("report.html")).content().contains("backwards by cohesion");
  }

  @Test
  void aLearnedOrderingWritesTheSameFormulaAndSolvesIt() {
    Path ordering = folder.resolve("finished/incumbent.json");
    assertThat(folder.resolve("reordered.cnf"))
        .hasContent(succeeding("reorder", formula(), "--ordering", ordering));
    assertThat(Cli.run("solve", formula(), "--ordering", ordering).exit()).isEqualTo(20);
  }

  @Test
  void aSelectorPicksAndSolves() {
    Cli solved = Cli.run("solve", formula(), "--selector", folder.resolve("selector"));
    assertThat(solved.exit()).as(solved.err()).isEqualTo(20);
    assertThat(solved.out() + solved.err()).contains("original");
  }

  private Path formula() {
    return folder.resolve("formulas/ordering-8-s1-001.cnf");
  }

  private static String succeeding(Object... arguments) {
    Cli result = Cli.run(arguments);
    assertThat(result.exit()).as(result.err()).isZero();
    return result.out();
  }
}

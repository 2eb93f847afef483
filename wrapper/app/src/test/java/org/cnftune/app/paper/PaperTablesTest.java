package org.cnftune.app.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.Invocation;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.Split;
import org.cnftune.files.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real search on a mix of two sets. Copies of its folder get other names and runs. */
final class PaperTablesTest {
  private static final String RUNS =
      """
      instance,system,status,seconds,cutoff
      a,original,SAT,10,20
      a,incumbent,SAT,1,20
      a,shuffle,SAT,0.1,20
      b,original,TIMEOUT,20,20
      b,incumbent,SAT,5,20
      b,shuffle,SAT,5,20
      """;

  @TempDir static Path folder;
  private static Path mixed;

  @BeforeAll
  static void search() {
    Cli.run("generate", "random", "--size", 30, "--count", 6, "--out", folder.resolve("small"));
    Cli.run(
        "generate",
        "random",
        "--size",
        40,
        "--count",
        14,
        "--seed",
        2,
        "--out",
        folder.resolve("large"));
    mixed = folder.resolve("mixed");
    Cli tuned =
        Cli.run(
            "tune",
            "--instances",
            folder.resolve("small"),
            "--instances",
            folder.resolve("large"),
            "--equal-shares",
            "--search",
            "smac",
            "--space",
            "paper",
            "--cutoff",
            5,
            "--budget",
            "1s",
            "--out",
            mixed);
    assertThat(tuned.exit()).as(tuned.err()).isZero();
  }

  @Test
  void mixedSetsHaveEqualSharesOnBothSides() {
    Split split = Plan.in(mixed).split();
    for (List<PinnedInstance> side : List.of(split.training(), split.test())) {
      assertThat(
              side.stream()
                  .collect(
                      Collectors.groupingBy(
                          each -> each.name().replaceFirst("/.*", ""), Collectors.counting())))
          .isEqualTo(Map.of("small", 3L, "large", 3L));
    }
    assertThat(Cli.run("table", mixed, "--measure", "timeouts").out())
        .containsPattern("small\\+large +0 → 0");
    assertThat(mixed.resolve("report.html")).content().contains("--equal-shares");
  }

  @Test
  void aCellScoresItsPairAloneAndMarksTheBetterOne() throws IOException {
    Path first = copy("one/train.txt", RUNS);
    Path second =
        copy(
            "two/train.txt",
            RUNS.replace("a,incumbent,SAT,1,", "a,incumbent,TIMEOUT,20,")
                .replace("b,incumbent,SAT,5", "b,incumbent,TIMEOUT,20"));

    JsonNode cell =
        Json.parse("output", Cli.run("table", first, second, "--format", "json").out())
            .at("/cells/0");
    assertThat(cell.toString())
        .isEqualTo(
            "{\"set\":\"one-train\",\"solver\":\"sat4j\",\"timeouts\":[1.0,0.0],\"ipc\":[0.5,2.0],\"par10\":[105.0,3.0]}");
    assertThat(Cli.run("table", first, second, "--measure", "ipc", "--format", "markdown").out())
        .contains(
            "| one-train | 0.50 → **2.00** |",
            "| two-train | **1.00** → 0.00 |",
            "| Total | 1.50 → **2.00** |",
            "two systems alone");
    assertThat(Cli.run("table", first, second, "--format", "csv").out())
        .contains("Total,sat4j,2,2,1.5,2,105,101.5");
    assertThat(Cli.run("score", first, "--systems", "original,incumbent", "--format", "csv").out())
        .contains("original,1,1,105,25,0.5,")
        .doesNotContain("shuffle");
    assertThat(Cli.run("score", first).out()).contains("IPC compares these 3 systems.");
  }

  @Test
  void namesStayText() throws IOException {
    Path odd = copy("=a_b&c", RUNS);
    assertThat(Cli.run("table", odd, "--format", "latex").out())
        .contains("=a\\_b\\&c & 1 $\\rightarrow$ \\textbf{0} \\\\");
    assertThat(Cli.run("table", odd, "--format", "csv").out()).contains("\n'=a_b&c,");
  }

  @Test
  void whatIsAmbiguousOrMissingIsNamed() throws IOException {
    Path unfinished = copy("queens", RUNS);
    Files.delete(unfinished.resolve("summary.json"));
    Map<String, Cli> refusals =
        Map.of(
            "one search for each set and solver",
                Cli.run("table", copy("k3", RUNS), copy("k3", RUNS)),
            "is unfinished", Cli.run("table", unfinished),
            "has no plan.json", Cli.run("table", folder.resolve("small")),
            "its systems are original, incumbent, shuffle",
                Cli.run("score", unfinished, "--systems", "original,winner"));
    refusals.forEach(
        (cause, refusal) -> {
          assertThat(refusal.exit()).isEqualTo(2);
          assertThat(refusal.err()).contains(cause);
        });
  }

  private static Path copy(String set, String runs) throws IOException {
    Path copy = Files.createTempDirectory(folder, "search");
    for (String file : List.of("plan.json", "summary.json")) {
      Files.copy(mixed.resolve(file), copy.resolve(file));
    }
    Files.writeString(copy.resolve("runs.csv"), runs);
    Invocation.note(copy, List.of(), List.of(folder.resolve(set)));
    return copy;
  }
}

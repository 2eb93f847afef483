package org.cnftune.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.Plan;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.input.Words;
import org.cnftune.sat4j.deletion.PolicyFiles;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Folders that commit 8f35cc4 wrote, without SMAC's files and the reports. They hold
 * {@code @FOLDER@} in place of an absolute path.
 */
final class ReleasedSearchesTest {
  @TempDir Path folder;

  @BeforeEach
  void unpack() throws Exception {
    Path archive =
        Outside.home()
            .resolve("wrapper/app/src/test/resources/org/cnftune/app/released-8f35cc4.tar.xz");
    Outside.program("xz");
    Cli unpacked =
        Cli.of(new ProcessBuilder("tar", "-xJf", archive.toString(), "-C", folder.toString()));
    assertThat(unpacked.exit()).as(unpacked.err()).isZero();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(each -> each.endsWith("plan.json") || each.endsWith("solver")).toList()) {
        Files.writeString(file, Files.readString(file).replace("@FOLDER@", folder.toString()));
      }
    }
    String java =
        Cli.process().command().stream().map(Words::quote).collect(Collectors.joining(" "));
    Scripts.write(folder.resolve("cnftune"), "exec " + java + " \"$@\"");
  }

  @ParameterizedTest
  @CsvSource({
    "joint, cadical, formulas/ordering-14-s5-001.cnf.xz, 20, Faster",
    "maxsat, clasp, weighted/independent-00.wcnf.xz, 30, Faster",
    "command, minisat, formulas/ordering-14-s5-001.cnf.xz, 20, No clear difference"
  })
  void aFinishedSearchKeepsItsVerdictAndItsScriptRuns(
      String name, String solver, String formula, int exit, String verdict) throws Exception {
    Outside.program(solver);
    Path out = folder.resolve(name);

    assertThat(succeeding("status", out)).contains("finished: " + verdict);
    assertThat(succeeding("score", out)).contains("incumbent");
    succeeding("report", out);
    assertThat(out.resolve("report.html")).content().contains("<h1>" + verdict);
    assertThat(script(out, folder.resolve(formula)).exit()).isEqualTo(exit);
  }

  @Test
  void aStoredWinnerSolvesWithAllItsOptions() {
    Outside.program("cadical");
    Outside.program("clasp");
    Cli joint =
        Cli.run(
            "solve",
            folder.resolve("formulas/ordering-14-s5-002.cnf.xz"),
            "--ordering",
            folder.resolve("joint"));
    Cli maxSat =
        Cli.run(
            "solve",
            folder.resolve("weighted/independent-01.wcnf.xz"),
            "--ordering",
            folder.resolve("maxsat"));

    assertThat(joint.out()).contains("preset=unsat", "ternarymineff=125000", "cadical: UNSAT");
    assertThat(maxSat.out()).contains("opt-strategy=usc_oll_7", "s OPTIMUM FOUND");
  }

  @Test
  void aStoredScriptStillRunsItsCommandThroughCnftune() throws Exception {
    Outside.program("minisat");
    Path flawed = Files.writeString(folder.resolve("flawed.cnf"), "P CNF 1 2\n1 0\n-1 0\n");

    Cli solved = script(folder.resolve("command"), flawed);

    assertThat(solved.out()).as(solved.err()).contains("minisat: UNSAT", "s UNSATISFIABLE");
    assertThat(solved.exit()).isEqualTo(20);
  }

  @Test
  void anInterruptedJointSearchResumesWithItsCommandAndKeepsItsRunsAndItsSpace() throws Exception {
    List.of("minisat", "cryptominisat5", "cadical").forEach(Outside::program);
    Path out = folder.resolve("interrupted");
    Path journal = out.resolve("journal/search-0.jsonl");
    List<String> before = Files.readAllLines(journal);
    Plan plan = Plan.in(out);
    String flags =
        "--solver minisat --solver cryptominisat --solver cadical --space all --budget 3s --cutoff 0.5 --jobs 2";
    List<Object> command = new ArrayList<>(List.of("tune", "--resume", "--out", out));
    command.addAll(List.of("--instances", folder.resolve("formulas")));
    command.addAll(Words.split(flags));

    succeeding(command.toArray());

    assertThat(Files.readAllLines(journal)).startsWith(before.toArray(String[]::new));
    assertThat(Plan.in(out).space().pcs()).isEqualTo(plan.space().pcs());
    assertThat(Plan.in(out).split().test()).isEqualTo(plan.split().test());
    assertThat(script(out, folder.resolve("formulas/ordering-14-s5-001.cnf.xz")).exit())
        .isEqualTo(20);
  }

  @Test
  void aTraceGoesOnAndTrainsAndAPolicySolves() throws Exception {
    Path trace = folder.resolve("trace");
    String samples = Files.readString(trace.resolve("samples.csv"));

    succeeding(
        "clauses",
        "trace",
        "--instances",
        folder.resolve("random"),
        "--short",
        200,
        "--long",
        600,
        "--samples",
        40,
        "--out",
        trace);
    succeeding(
        "clauses", "train", trace, "--trees", 3, "--depth", 3, "--out", folder.resolve("new"));
    Cli solved =
        Cli.run(
            "solve",
            folder.resolve("random/random-150-s2-002.cnf.xz"),
            "--ordering",
            folder.resolve("policy"));

    assertThat(trace.resolve("samples.csv")).hasContent(samples);
    String digest = PolicyFiles.digest(PolicyFiles.read(folder.resolve("policy")));
    assertThat(PolicyFiles.digest(PolicyFiles.read(folder.resolve("new")))).isEqualTo(digest);
    assertThat(digest)
        .startsWith(
            "%08x"
                .formatted(
                    Json.parse("", TextFile.read(folder.resolve("policy/policy.json")))
                        .path("forests_crc32")
                        .asLong()));
    assertThat(solved.out()).contains("inference", "s UNSATISFIABLE");
  }

  private static Cli script(Path out, Path formula) throws Exception {
    return Cli.of(new ProcessBuilder(out.resolve("solver").toString(), formula.toString()));
  }

  private static String succeeding(Object... arguments) {
    Cli result = Cli.run(arguments);
    assertThat(result.exit()).as(result.err()).isZero();
    return result.out();
  }
}

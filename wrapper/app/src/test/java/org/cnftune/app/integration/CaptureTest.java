package org.cnftune.app.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.storage.Layout;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.solver.Instance;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CaptureTest {
  @TempDir Path folder;

  @BeforeEach
  void needSolvers() throws IOException {
    Outside.program("cadical");
    Outside.program("minisat");
    Files.createDirectory(folder.resolve("bin"));
    List<Formula> formulas = Formulas.unsatisfiable(20, 7);
    for (int i = 0; i < formulas.size(); i++) {
      Dimacs.write(formulas.get(i), folder.resolve("f" + i + (i == 3 ? ".cnf.xz" : ".cnf")));
    }
  }

  @Test
  void everyWayOfHandingOverAFormulaIsKeptOnceAndTheCommandIsUnchanged() throws Exception {
    String client =
        """
        cp f0.cnf 'a b'; cadical -q 'a b'; echo $?; rm 'a b'
        cat f1.cnf | cadical -q
        minisat -verb=0 /dev/stdin result <f2.cnf; cat result
        cadical -q f3.cnf.xz
        cadical -q f4.cnf >one & cadical -q <(cat f5.cnf) >other & wait; cat one other
        gzip <f0.cnf >again.cnf.gz; cadical -q again.cnf.gz
        echo unread | { cadical --version; cat; }
        exit 7""";

    Cli captured = capture(client);

    assertThat(captured.exit()).isEqualTo(7);
    assertThat(captured.out())
        .isEqualTo(
            Cli.of(new ProcessBuilder("bash", "-c", client).directory(folder.toFile())).out())
        .endsWith("unread\n");
    assertThat(captured.err()).contains("kept 6 new formulas from 7 calls");
    assertThat(kept())
        .map(each -> Fingerprinted.hash(Dimacs.read(each.file())))
        .containsExactlyInAnyOrderElementsOf(
            Formulas.unsatisfiable(20, 7).stream().limit(6).map(Fingerprinted::hash).toList());

    assertThat(capture("cadical f0.cnf; cadical f6.cnf").err())
        .contains("kept 1 new formulas from 2 calls");
    List<Fingerprinted> formulas = Fingerprinted.read(kept(), 1, false);
    assertThat(Grouping.AUTOMATIC.find(formulas).among(Fingerprinted.instances(formulas)))
        .map(List::size)
        .containsExactly(6, 1);
  }

  @Test
  void theShortFormTakesTheCapturedSolverAndFlagsAndWritesNoFileOfTheirs() throws Exception {
    for (int run = 0; run < 3; run++) {
      capture("cadical -n --phase=false -o simplified f" + run + ".cnf proof");
    }
    Files.writeString(folder.resolve("simplified"), "mine");

    Cli tuned =
        Results.with(
            folder.resolve("bin"),
            Cli.process("tune", "kept", "--time", "4s", "--jobs", 1, "--out", "out")
                .directory(folder.toFile()));

    assertThat(tuned.exit()).as(tuned.err()).isZero();
    assertThat(tuned.err())
        .startsWith(
            "cnftune tune --instances kept --time 4s --jobs 1 --out out --solver 'cadical -q --phase=false {options} {cnf} {proof}' --solver ")
        .contains("--solver minisat", "--space all");
    assertThat(folder.resolve("simplified")).hasContent("mine");
    String verdict = Layout.SUMMARY.read(folder.resolve("out")).orElseThrow().headline();
    assertThat(tuned.out())
        .endsWith("\n" + verdict + "\nNext: cnftune tune --from out --time 10m\n");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("cadical (original)")
        .doesNotContain("To apply");
    assertThat(
            Instances.load(folder.resolve("out/test.txt")).size()
                + Instances.load(folder.resolve("out/training.txt")).size())
        .isEqualTo(3);
  }

  @Test
  void theLimitOnDiskUseIsKeptAndAnnounced() throws Exception {
    Files.writeString(folder.resolve("large.cnf"), "p cnf 2 200000\n" + "1 2 0\n".repeat(200_000));

    Cli captured = capture("cat large.cnf | cadical -q -n", "--limit", "1");

    assertThat(captured.out()).isEqualTo("s SATISFIABLE\n");
    assertThat(captured.err()).contains("limit of 1 MB", "kept 0 new formulas");
  }

  @Test
  void aCommandThatCallsNoSolverIsToldWhatToDo() throws Exception {
    Scripts.write(
        folder.resolve("bin/it's mine"), "exec " + Outside.program("cadical") + " -q \"${1#*=}\"");
    String client = "\"it's mine\" --in=f0.cnf";

    assertThat(capture(client).err()).contains("no solver was called", "--name", "--client");
    assertThat(capture(client, "--name", "it's mine").err()).contains("kept 1 new formulas");
  }

  @Test
  void badUsageIsRefusedBeforeTheCommandRuns() {
    Path mark = folder.resolve("ran");

    assertThat(
            List.of(
                Cli.run("capture", "--out", folder.resolve("f0.cnf"), "--", "touch", mark),
                Cli.run("capture", "--out", folder, "--name", "nowhere", "--", "touch", mark),
                Cli.run("capture", "--out", folder, "--", "touch " + mark)))
        .allMatch(run -> run.exit() == 2);
    assertThat(mark).doesNotExist();
  }

  private List<Instance> kept() {
    return Instances.load(folder.resolve("kept"));
  }

  private Cli capture(String client, String... flags) throws Exception {
    return Results.with(
        folder.resolve("bin"),
        Cli.process(
                Stream.of(
                        List.of("capture", "--out", "kept"),
                        List.of(flags),
                        List.of("--", "bash", "-c", client))
                    .flatMap(List::stream)
                    .toArray())
            .directory(folder.toFile()));
  }
}

package org.cnftune.app.evaluation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.RunStage;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.Formulas;
import org.cnftune.testing.Fuzz;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EvaluateTest {
  private static final String FLIP = "-polarity flip";

  @TempDir Path folder;

  @Test
  void namesStayTextAndOutputIsTheSameInATurkishLocale() throws Exception {
    Path in = Files.createDirectory(folder.resolve("in"));
    List<String> names = List.of("=1+1.cnf", "a,b; $(x).cnf");
    for (String name : names) {
      Dimacs.write(Family.RANDOM.generate(20, name.length()), in.resolve(name));
    }
    List<String> command =
        new ArrayList<>(
            Cli.process(
                    "evaluate",
                    "--instances",
                    in,
                    "--ordering",
                    "-variable_order FIRST_USE",
                    "--cutoff",
                    2.5,
                    "--out",
                    out())
                .command());
    command.addAll(1, List.of("-Duser.language=tr", "-Duser.country=TR"));
    String printed =
        new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), UTF_8);
    assertThat(printed)
        .containsPattern("original +2 +0 +0\\.\\d")
        .contains("configured: no-clear-difference");
    assertThat(runs()).map(RunRecord::instance).hasSize(4).containsOnlyElementsOf(names);
    assertThat(Files.readAllLines(out().resolve("runs.csv")))
        .noneMatch(line -> line.matches("\"?=.*"));
    Files.delete(out().resolve("report.html"));
    Cli.run("report", out());
    assertThat(out().resolve("report.html")).isNotEmptyFile();
    Files.copy(out().resolve("runs.csv"), in.resolve("runs.csv"));
    Cli.run("report", in);
    assertThat(in.resolve("report.html")).content().contains("has the lowest PAR10");
  }

  @Test
  void anUnsatThatAnyCheckedModelRefutesIsACrash() throws IOException {
    Path liar = Scripts.write(folder.resolve("liar"), "exit 20");
    assertThat(
            Cli.run(
                    "evaluate",
                    "--instances",
                    instances(6),
                    "--solver",
                    liar,
                    "--solver",
                    "sat4j",
                    "--jobs",
                    2,
                    "--out",
                    out())
                .exit())
        .isZero();
    assertThat(runs())
        .filteredOn(run -> run.system().equals("liar/original"))
        .hasSize(6)
        .allMatch(run -> run.result().status() == RunStatus.CRASHED);
  }

  @Test
  void aKilledEvaluationGoesOnAndRepeatsNoRun() throws Exception {
    // A call that times Java is no run, and is known by its solver's short CPU limit.
    Path solver =
        Scripts.write(
            folder.resolve("solver"),
            "[ $(ulimit -t) -lt 10 ] && exit 20\n"
                + "echo >> \"$0.calls\"; [ $(wc -l < \"$0.calls\") = 6 ] && sleep 100; exit 20");
    Object[] command = {
      "evaluate",
      "--instances",
      instances(8),
      "--solver",
      solver,
      "--ordering",
      FLIP,
      "--out",
      out()
    };
    Process first = Cli.process(command).start();
    Scripts.await(
        "the sixth run hangs", () -> Scripts.lines(folder.resolve("solver.calls")).size() == 6);
    assertThat(Cli.run(command).err()).contains("in use by another cnftune process");
    first.destroyForcibly().waitFor();
    assertThat(Cli.run("status", out()).out()).contains("4 of 16 runs");
    Files.writeString(
        out().resolve("journal/evaluation-0.jsonl"),
        "{\"format\":1,\"run\":{\"inst",
        StandardOpenOption.APPEND);

    Cli resumed = Cli.run(command);
    assertThat(resumed.exit()).isZero();
    assertThat(resumed.out()).contains("per formula for starting Java");
    assertThat(Scripts.lines(folder.resolve("solver.calls"))).hasSize(16 + 1);
    List<RunRecord> inTime = RunStage.EVALUATION.runs(out()).stream().map(LoggedRun::run).toList();
    List<String> first2 = new ArrayList<>();
    for (int i = 0; i < 16; i += 2) {
      assertThat(inTime.get(i).instance()).isEqualTo(inTime.get(i + 1).instance());
      first2.add(inTime.get(i).system());
    }
    assertThat(first2).contains("original", "configured");
  }

  @Test
  void otherResultsAreNeverOverwritten() throws IOException {
    Path in = instances(2);
    assertThat(Cli.run("evaluate", "--instances", in, "--out", in).err())
        .contains("holds other files");
    Cli.run("evaluate", "--instances", in, "--cutoff", 5, "--out", out());
    String before = Files.readString(out().resolve("runs.csv"));
    assertThat(Cli.run("evaluate", "--instances", in, "--cutoff", 6, "--out", out()).err())
        .contains("cutoff was 5.0, is 6.0");
    assertThat(Cli.run("tune", "--instances", in, "--resume", "--out", out()).err())
        .contains("holds results of 'evaluate'");
    Files.writeString(in.resolve("0.cnf"), Formulas.FIGURE_2);
    assertThat(Cli.run("evaluate", "--instances", in, "--cutoff", 5, "--out", out()).err())
        .contains("instances changed");
    assertThat(out().resolve("runs.csv")).hasContent(before);
  }

  @Test
  void anyBytesInAJournalGiveRunsOrAClearError() throws IOException {
    Cli.run("evaluate", "--instances", instances(2), "--out", out());
    Path journal = out().resolve("journal/evaluation-0.jsonl");
    Fuzz.run(journal, Files.readAllBytes(journal), 500, file -> RunStage.EVALUATION.runs(out()));
  }

  private Path instances(int count) throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < count; i++) {
      Files.writeString(in.resolve(i + ".cnf"), "p cnf " + (i + 1) + " 1\n1 0\n");
    }
    return in;
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<RunRecord> runs() {
    return RunTable.read(out(), OptionalDouble.empty());
  }
}

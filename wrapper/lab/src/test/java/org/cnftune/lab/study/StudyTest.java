package org.cnftune.lab.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.cluster.Experiment.Stage;
import org.cnftune.app.scenario.Instances;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class StudyTest {
  @TempDir Path folder;

  @Test
  void aSmallStudyReportsEverySearchOnDisjointFormulasAndIsNotRepeated() throws Exception {
    Outside.program("minisat");
    Object[] command = {
      "study",
      "--only",
      "minisat-ordering",
      "--share",
      1,
      "--budget",
      "1s",
      "--cutoff",
      0.03,
      "--seed",
      1,
      "--jobs",
      2,
      "--out",
      folder
    };
    // As a process, because workers write their progress straight to the real standard error.
    Process study = Cli.process(command).redirectErrorStream(true).start();
    String printed = new String(study.getInputStream().readAllBytes(), UTF_8);
    assertThat(study.waitFor()).as(printed).isZero();
    assertThat(printed).endsWith("finished: " + folder.resolve("results/README.md") + "\n");
    Path page = folder.resolve("results/README.md");
    assertThat(Files.readAllLines(page))
        .filteredOn(line -> line.startsWith("| minisat-ordering-16 |"))
        .hasSizeGreaterThanOrEqualTo(3);
    assertThat(folder.resolve("results/runs/minisat-ordering-16-paper.csv"))
        .content()
        .doesNotContain(folder.toString());
    Layout layout = new Layout(folder, Study.Settings.of("", 1, 1, 1, 1));
    FormulaSource source =
        Study.Settings.of("minisat-ordering", 1, 1, 1, 1).chosen().get(0).source();
    assertThat(
            Arrays.stream(Layout.Role.values())
                .flatMap(role -> layout.instances(source, role).stream()))
        .hasSize(37)
        .doesNotHaveDuplicates();
    assertThat(new Study(folder).openStages()).isEmpty();
  }

  @Test
  void aStudyOfFormat1KeepsItsStages() {
    Path stored =
        Outside.home().resolve("wrapper/lab/src/test/resources/org/cnftune/lab/study/format-1");
    assertThat(new Study(stored).openStages()).contains(new Stage("searches", List.of(0, 1)));
    assertThat(Cli.run("status", stored).out()).startsWith("formulas: 1 task(s) left");
  }

  @Test
  void theShuffledQueensAreNoTwinsOfThePlainOnes() {
    FormulaSource.of(Family.QUEENS, 20).write(folder, 4, 1);
    FormulaSource.shuffled(Family.QUEENS, 20).write(folder, 4, 1);
    // Shuffling keeps how often each variable occurs, so twins agree in the sorted counts.
    assertThat(Instances.load(folder).stream().map(each -> sortedOccurrences(each.file())))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  private static List<Long> sortedOccurrences(Path file) {
    Formula formula = Dimacs.read(file);
    return IntStream.range(0, formula.clauses())
        .flatMap(clause -> Arrays.stream(formula.clause(clause)))
        .boxed()
        .collect(Collectors.groupingBy(Math::abs, Collectors.counting()))
        .values()
        .stream()
        .sorted()
        .toList();
  }

  @Test
  void abcsMitersAreUnsatisfiableAndDiffer() {
    Outside.program("berkeley-abc");
    Miters.write(folder, 3, 2, 1);
    assertThat(Instances.load(folder))
        .hasSize(2)
        .allMatch(each -> Cli.run("solve", each.file()).exit() == 20);
  }
}

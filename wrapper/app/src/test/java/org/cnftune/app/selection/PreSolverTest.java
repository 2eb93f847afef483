package org.cnftune.app.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cnftune.app.selection.SelectorTrainingTest.formula;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.Grouping;
import org.cnftune.app.instances.Instances;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.selection.Observations.Row;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreSolverTest {
  @TempDir Path folder;

  @Test
  void getsTheShortestLimitThatSavesAWrongPick() {
    Observations data = new Observations(List.of(row(0, 1000, 1), row(0, 20, 30)), 2, 100);
    assertThat(PreSolver.fit(data, new double[] {1000, 20})).contains(new PreSolver(1, 1.2));
  }

  @Test
  void isLeftOutWhereThePicksAreRightAndTheFeaturesCheap() {
    Observations data = new Observations(List.of(row(0, 1000, 1), row(0, 20, 30)), 2, 100);
    assertThat(PreSolver.fit(data, new double[] {1, 20})).isEmpty();
  }

  @Test
  void savesDearFeaturesUnlessItWouldCostATimeout() {
    List<Row> easy = Collections.nCopies(9, row(3, 2, 50));
    double[] picked = {2, 2, 2, 2, 2, 2, 2, 2, 2, 90};
    assertThat(PreSolver.fit(with(easy, row(3, 90, 1000)), picked)).contains(new PreSolver(0, 2.5));
    picked[9] = 96;
    assertThat(PreSolver.fit(with(easy, row(3, 96, 1000)), picked)).isEmpty();
  }

  @Test
  void answersBeforeAnyPickButNotWhereAProofIsWanted() throws IOException {
    store(0, 100);
    Path negative = folder.resolve("negative.cnf");
    Dimacs.write(formula(-1, 5), negative);
    Cli early = Cli.run("solve", negative, "--selector", folder);
    assertThat(early.exit()).as(early.err()).isEqualTo(10);
    assertThat(early.out()).contains("original: it is the pre-solver").doesNotContain("flip");
    assertThat(Cli.run("solve", negative, "--selector", folder, "--check-proof").out())
        .contains("selector: flip", "s SATISFIABLE")
        .doesNotContain("pre-solver");
  }

  @Test
  void leavesAFormulaThatItFailsOnToThePick() throws IOException {
    store(0, 100);
    Path negative = folder.resolve("negative.cnf");
    Dimacs.write(formula(-1, 5), negative);
    Path solver = folder.resolve("solver.sh");
    Files.writeString(solver, "grep -q '^-' \"$1\" && exit 1\necho 's SATISFIABLE'\nexit 10\n");
    Cli late =
        Cli.run("solve", negative, "--selector", folder, "--solver", "sh '" + solver + "' {cnf}");
    assertThat(late.exit()).as(late.err()).isEqualTo(10);
    assertThat(late.out())
        .containsSubsequence("pre-solver", "selector: flip")
        .containsOnlyOnce("\ns ");
  }

  @Test
  void isChargedInTheTestAndAPortfolioByItsWallTime() throws IOException {
    store(0, 2);
    Path mix = Files.createDirectory(folder.resolve("mix"));
    Dimacs.write(formula(-1, 5), mix.resolve("a.cnf"));
    Dimacs.write(formula(-1, 6), mix.resolve("b.cnf"));
    List<Fingerprinted> formulas = Fingerprinted.read(Instances.load(mix), 1, false);
    List<PinnedInstance> instances = Fingerprinted.instances(formulas);
    SelectorTrial trial =
        SelectorTrial.of(
            Selector.load(folder),
            instances,
            Grouping.by("(.*)").find(formulas),
            List.of(
                run("a.cnf", "original", solved(1)),
                run("a.cnf", "flip", solved(90)),
                run("b.cnf", "original", solved(3)),
                run("b.cnf", "flip", solved(80).withWallSeconds(40).onCores(2))),
            (formula, solving) -> solving > 0 ? 7 : 10);
    List<RunRecord> own =
        trial.runs().stream().filter(run -> run.system().equals("selector")).toList();
    assertThat(own.get(0).par(10)).isEqualTo(7);
    assertThat(own.get(1).par(10)).isEqualTo(10 + 2 + 40);
    assertThat(trial.preSolved()).isEqualTo(1);
    assertThat(trial.picks()).containsOnlyKeys("flip");
  }

  @Test
  void mustBeACandidate() throws IOException {
    store(2, 1);
    assertThatThrownBy(() -> Selector.load(folder))
        .hasMessageContainingAll("selector.json", "pre_solver names no candidate");
  }

  /** A selector that flips formulas whose literals are negative. */
  private void store(int candidate, double seconds) throws IOException {
    SelectorFilesTest.copyFixture(folder);
    Path file = folder.resolve(SelectorFiles.DESCRIPTION);
    String key =
        "\"pre_solver\": {\"candidate\": " + candidate + ", \"seconds\": " + seconds + "},";
    Files.writeString(
        file, Files.readString(file).replace("\"feature_budget\"", key + "\"feature_budget\""));
  }

  private static RunRecord run(String instance, String system, RunResult result) {
    return new RunRecord(instance, system, -1, 100, result);
  }

  private static RunResult solved(double seconds) {
    return new RunResult(RunStatus.SAT, seconds, 0, true, "");
  }

  private static Observations with(List<Row> rows, Row last) {
    return new Observations(Stream.concat(rows.stream(), Stream.of(last)).toList(), 2, 100);
  }

  private static Row row(double featureSeconds, double... costs) {
    return new Row(new double[] {0}, costs, featureSeconds);
  }
}

package org.cnftune.app.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.IncumbentRecord;
import org.cnftune.app.storage.Layout;
import org.cnftune.app.storage.LoggedRun;
import org.cnftune.app.storage.Plan;
import org.cnftune.app.storage.RunStage;
import org.cnftune.app.storage.Summary;
import org.cnftune.app.tuning.problem.InstanceFeatures;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.runs.RunRecord;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TuneTest {
  /** Slow unless the formula's first literal, which is positive in every instance, was negated. */
  private static final String LIKES_NEGATION =
      "{ read -r; read -r first _; } < \"$1\"; [ $first -lt 0 ] || for i in {1..25000}; do :; done; exit 10";

  @TempDir Path folder;

  @Test
  void findsAPlantedOrderingAndChargesItsScriptOnInstancesThatNothingElseUsed() throws IOException {
    Path solver = Scripts.write(folder.resolve("solver"), LIKES_NEGATION);
    Cli result =
        Cli.run(
            "tune",
            scenario("runcount_limit = 30\nsearch = race"),
            "--instances",
            instances(32),
            "--solver",
            solver + " {cnf} {seed}",
            "--cutoff",
            2,
            "--jobs",
            2,
            "--out",
            out());
    assertThat(result.out())
        .as(result.err())
        .contains("include the script's start of Java", "original", "incumbent", "shuffle");
    assertThat(result.err()).contains("% of the budget");
    Summary summary = Layout.SUMMARY.read(out()).orElseThrow();
    assertThat(summary.verdict()).isEqualTo("slower");
    assertThat(summary.speedup()).isBetween(summary.interval().get(0), summary.interval().get(1));
    assertThat(Cli.run("reorder", folder.resolve("in/0.cnf"), "--ordering", out()).err())
        .contains("adopted nothing", "incumbent.json");
    OrderingFile learned = OrderingFile.read(out().resolve("incumbent.json"));
    assertThat(learned.configuration().parameters()).containsKey("polarity");
    assertThat(learned.solver()).contains(solver + " {cnf} {seed}");
    assertThat(out().resolve("report.html")).isNotEmptyFile();

    Plan plan = Plan.in(out());
    assertThat(names(plan.split().test()))
        .hasSize(16)
        .doesNotContainAnyElementsOf(names(plan.split().training()))
        .doesNotContainAnyElementsOf(names(plan.split().validation()));
    assertThat(names(plan.split().validation()))
        .doesNotContainAnyElementsOf(names(plan.split().training()));
    assertThat(runs("search")).map(RunRecord::instance).isSubsetOf(names(plan.split().training()));
    assertThat(runs("search")).map(RunRecord::system).contains("search 0", "search 1");
    assertThat(runs("search")).anyMatch(run -> run.cutoff() < 1);
    assertThat(runs("search").stream().map(RunRecord::seed).distinct()).hasSizeGreaterThan(8);
    assertThat(runs("validation"))
        .map(RunRecord::instance)
        .isNotEmpty()
        .isSubsetOf(names(plan.split().outsideTest()));
    assertThat(RunTable.read(out(), OptionalDouble.empty())).hasSize(4 * 16);
  }

  @Test
  void aKilledSearchGoesOnWithItsBudgetAndRepeatsNoRun() throws Exception {
    Path solver =
        Scripts.write(
            folder.resolve("solver"),
            "echo >> \"$0.calls\"; n=$(wc -l < \"$0.calls\"); [ $n = 12 -o $n = 30 ] && sleep 100; exit 10");
    instances(8);
    Path scenario =
        scenario(
            "algo = ./cnftune wrapper --solver "
                + solver
                + "\nruncount_limit = 45\ncutoff_time = 50\ninstance_file = in\n");
    Process first = Cli.process("tune", scenario, "--out", out()).start();
    Scripts.await(
        "the twelfth run hangs", () -> Scripts.lines(folder.resolve("solver.calls")).size() == 12);
    first.destroyForcibly().waitFor();
    Scripts.await("the worker and its solver end", () -> Scripts.running(folder).isEmpty());
    assertThat(runs("search")).hasSize(11);
    assertThat(Cli.run("tune", scenario, "--out", out()).err()).contains("add --resume");
    assertThat(Cli.run("tune", "--resume", "--seed", 2, "--out", out()).err())
        .contains("--seed was 1, is 2");

    Process second = Cli.process("tune", scenario, "--resume", "--out", out()).start();
    Scripts.await(
        "the thirtieth run hangs",
        () -> Scripts.lines(folder.resolve("solver.calls")).size() == 30);
    second.destroy();
    second.waitFor();
    assertThat(Scripts.running(folder)).isEmpty();
    assertThat(OrderingFile.read(out().resolve("incumbent.json")).configuration().parameters())
        .isEqualTo(
            IncumbentRecord.latest(IncumbentRecord.reader(out()).next())
                .get(0)
                .configuration()
                .parameters());

    assertThat(Cli.run("tune", "--resume", "--out", out()).out())
        .contains("No clear difference", "the script runs the original");
    List<LoggedRun> search = RunStage.SEARCH.runs(out());
    assertThat(search).hasSize(45).map(LoggedRun::elapsed).isSorted();
    assertThat(
            search.stream()
                .filter(each -> each.run().result().status() != RunStatus.TIMEOUT)
                .map(
                    each ->
                        List.of(
                            each.configuration().parameters(),
                            each.run().instance(),
                            each.run().seed())))
        .doesNotHaveDuplicates();
    assertThat(OrderingFile.read(out().resolve("ordering.json")).configuration())
        .isEqualTo(Configuration.ORIGINAL);
    Files.writeString(folder.resolve("in/0.cnf"), "p cnf 1 1\n-1 0\n");
    assertThat(Cli.run("tune", "--resume", "--out", out()).err()).contains("0.cnf: has changed");
  }

  @Test
  void tunesSomeoneElsesWrapperThroughSmacsEvaluator() throws IOException {
    instances(20);
    Scripts.write(
        folder.resolve("their-wrapper"),
        "case \"$*\" in *'-speed fast'*) t=0.1;; *) t=1.$((RANDOM % 10));; esac; echo \"Result for ParamILS: SAT, $t, 0, 0, $5\"");
    Files.writeString(
        folder.resolve("their.pcs"), "speed {slow, fast} [slow]\n@1:idle [0, 1] [0.5]\n");
    Path scenario =
        scenario(
            "search = smac\nalgo = ./their-wrapper\npcs-file = their.pcs\ncutoffTime = 5\ninstance_file = in\nruncount-limit = 40\nrungroup = x\n");
    Cli result = Cli.run("tune", scenario, "--out", out());
    assertThat(result.err()).contains("does not honour the key 'rungroup'");
    assertThat(result.out()).as(result.err()).containsPattern("Faster: \".*-speed 'fast'\"");
    assertThat(Layout.smacFiles(out(), 0).resolve("smac.log")).isNotEmptyFile();
  }

  @Test
  void solverOptionsAreSearchedAndThePapersSpaceStaysThePapers() throws IOException {
    Outside.program("cadical");
    Cli result =
        Cli.run(
            "tune",
            scenario("runcount_limit = 20"),
            "--instances",
            instances(4),
            "--solver",
            "cadical",
            "--space",
            "paper",
            "--solver-pcs",
            Outside.home().resolve("pcs/cadical.pcs"),
            "--cutoff",
            1,
            "--out",
            out());
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(RunStage.SEARCH.runs(out()))
        .allMatch(each -> each.run().result().status() != RunStatus.CRASHED)
        .flatMap(each -> each.configuration().parameters().keySet())
        .contains("solver_phase")
        .doesNotContain("polarity", "variable_order");
    assertThat(InstanceFeatures.read(out()))
        .containsOnlyKeys(names(Plan.in(out()).split().outsideTest()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "algo = cnftune wrapper --solver nonesuch | 'nonesuch' not found",
        "algo = cnftune wrapper --solvr cadical | did you mean 'solver'",
        "paramfile = typo.pcs | typo.pcs:2: unknown parameter 'clause_sise'",
        "run_obj = quality | must be runtime",
        "test_instance_file = in | different formulas to train and to test on",
        "test_instance_file = typo.pcs | typo.pcs:1: no such instance",
        "feature_file = features.csv | has no row for"
      })
  void aFaultIsFoundBeforeTheSearchStarts(String line, String message) throws IOException {
    instances(4);
    Files.writeString(
        folder.resolve("typo.pcs"), "clause_binary [-1, 1] [0]\nclause_sise [-1, 1] [0]\n");
    Files.writeString(folder.resolve("features.csv"), "instance,a\nother.cnf,1\n");
    Cli result = Cli.run("tune", scenario("instance_file = in\n" + line), "--out", out());
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aSolverThatAlwaysCrashesStopsTheSearch() throws Exception {
    Path solver = Scripts.write(folder.resolve("solver"), "echo no licence; exit 1");
    Process tune =
        Cli.process("tune", "--instances", instances(8), "--solver", solver, "--out", out())
            .redirectError(folder.resolve("err").toFile())
            .start();
    assertThat(tune.waitFor()).isOne();
    assertThat(folder.resolve("err"))
        .content()
        .contains("every run so far has crashed", "no licence")
        .doesNotContain("\tat ");
  }

  @Test
  void aFolderOfFormat1KeepsOpening() throws Exception {
    Path fixture =
        Outside.home().resolve("wrapper/app/src/test/resources/org/cnftune/app/tuning/format-1");
    new ProcessBuilder("cp", "-R", fixture.toString(), out().toString()).start().waitFor();
    Summary stored = Layout.SUMMARY.read(out()).orElseThrow();
    Files.delete(out().resolve("summary.json"));
    assertThat(Cli.run("worker", out(), "verdict", 0).exit()).isZero();
    assertThat(Layout.SUMMARY.read(out()).orElseThrow())
        .usingRecursiveComparison()
        .comparingOnlyFields("verdict", "speedup", "interval", "instances", "incumbent", "cautions")
        .isEqualTo(stored);
    assertThat(OrderingFile.read(out().resolve("incumbent.json")).configuration().parameters())
        .isNotEqualTo(Map.of());
  }

  private Path instances(int count) throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < count; i++) {
      Files.writeString(
          in.resolve(i + ".cnf"), "p cnf " + (i + 3) + " 2\n1 2 0\n2 " + (i + 3) + " 1 0\n");
    }
    return in;
  }

  private Path scenario(String text) throws IOException {
    return Files.writeString(folder.resolve("scenario.txt"), text);
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<RunRecord> runs(String stage) {
    return RunStage.valueOf(stage.toUpperCase(Locale.ROOT)).runs(out()).stream()
        .map(LoggedRun::run)
        .toList();
  }

  private static List<String> names(List<PinnedInstance> instances) {
    return instances.stream().map(PinnedInstance::name).toList();
  }
}

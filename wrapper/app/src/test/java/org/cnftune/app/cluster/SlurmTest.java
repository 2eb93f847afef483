package org.cnftune.app.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cnftune.app.cli.Cli;
import org.cnftune.app.storage.RunStage;
import org.cnftune.runs.RunStatus;
import org.cnftune.runs.RunTable;
import org.cnftune.testing.LongTest;
import org.cnftune.testing.Outside;
import org.cnftune.testing.Scripts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SlurmTest {
  @TempDir static Path clusterFolder;
  private static OneNodeCluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    cluster = new OneNodeCluster(clusterFolder);
    cluster.start();
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.stop();
  }

  @Test
  @LongTest
  void aSearchSurvivesAKilledTaskWithoutLosingOrRepeatingARun() throws Exception {
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.txt"), "runcount_limit = 12\ncutoff_time = 50\n");
    Object[] tune = {
      "tune",
      scenario,
      "--instances",
      instances(),
      "--solver",
      hangsOnceInTask1(),
      "--jobs",
      2,
      "--slurm",
      "--partition",
      "main",
      "--sbatch=--comment='a b'",
      "--out",
      out()
    };
    assertThat(cnftune(tune))
        .contains("search, 2 task(s)", "validation, 1", "test, 2", "verdict, 1");
    Scripts.await("task 1 hangs", () -> !Scripts.lines(folder.resolve("solver.job")).isEmpty());
    assertThat(cnftune("status", out()))
        .contains("cnftune-search RUNNING", "cnftune-validation PENDING");
    assertThat(cnftune("tune", "--resume", "--out", out()))
        .contains("has Slurm jobs queued or running");
    cluster.call(
        new ProcessBuilder(
            "scancel",
            "--signal=KILL",
            "--full",
            Scripts.lines(folder.resolve("solver.job")).get(0)));
    awaitEmptyQueue();
    assertThat(out().resolve("summary.json")).doesNotExist();

    assertThat(cnftune("tune", "--resume", "--slurm", "--out", out()))
        .contains("search, 1 task(s)");
    awaitEmptyQueue();
    assertThat(Cli.run("report", out()).exit()).isZero();
    assertThat(RunStage.SEARCH.runs(out()))
        .hasSize(2 * 12)
        .noneMatch(each -> each.run().result().status() == RunStatus.CRASHED);
    assertThat(RunTable.read(out(), OptionalDouble.empty())).hasSize(4 * 4);
    assertThat(out().resolve("summary.json")).exists();
  }

  @Test
  @LongTest
  void aJointSearchBeginsWithAPilotJobAndNeedsNothingOfTheSubmittersEnvironment() throws Exception {
    Outside.program("picosat");
    Scripts.write(
        Files.createDirectory(folder.resolve("bin")).resolve("own-solver"), "exec picosat \"$@\"");
    ProcessBuilder tune =
        Cli.process(
            "tune",
            "--instances",
            instances(),
            "--solver",
            "own-solver",
            "--space",
            "all",
            "--time",
            "5s",
            "--slurm",
            "--sbatch=--export=NONE",
            "--out",
            out());
    tune.environment()
        .merge("PATH", folder.resolve("bin").toString(), (path, own) -> path + ":" + own);

    assertThat(cluster.call(tune)).contains("pilot, 1 task(s)", "search, 1", "verdict, 1");
    awaitEmptyQueue();
    assertThat(RunStage.PILOT.runs(out())).isNotEmpty();
    assertThat(out().resolve("summary.json")).content().contains("typical_speedup");
    assertThat(out().resolve("solver")).isExecutable();
  }

  @Test
  @LongTest
  void aPortfolioIsValidatedAndTestedOnTheCoresThatItsJobsAskFor() throws Exception {
    Outside.program("picosat");
    cnftune(
        "tune",
        "--instances",
        instances(),
        "--solver",
        "picosat",
        "--space",
        "all",
        "--time",
        "10s",
        "--cores",
        2,
        "--slurm",
        "--sbatch=--hold",
        "--out",
        out());
    assertThat(cluster.call(new ProcessBuilder("squeue", "-h", "-o", "%j %C")).lines())
        .containsExactlyInAnyOrder(
            "cnftune-pilot 1",
            "cnftune-search 1",
            "cnftune-validation 2",
            "cnftune-test 2",
            "cnftune-verdict 1");

    String jobs = cluster.call(new ProcessBuilder("squeue", "-h", "-o", "%F"));
    cluster.call(
        new ProcessBuilder("scontrol", "release", String.join(",", jobs.lines().toList())));
    awaitEmptyQueue();
    assertThat(RunTable.read(out(), OptionalDouble.empty()))
        .isNotEmpty()
        .allMatch(run -> run.result().cores().orElse(1) == 2);
    assertThat(out().resolve("solver")).isExecutable();
  }

  @Test
  void aCancelledEvaluationIsFinishedByRepeatingIt() throws Exception {
    Object[] evaluate = {
      "evaluate",
      "--instances",
      instances(),
      "--solver",
      hangsOnceInTask1(),
      "--ordering",
      "-polarity flip",
      "--jobs",
      2,
      "--slurm",
      "--out",
      out()
    };
    assertThat(cnftune(evaluate)).contains("runs, 2 task(s)");
    Scripts.await("task 1 hangs", () -> !Scripts.lines(folder.resolve("solver.job")).isEmpty());
    assertThat(cnftune("cancel", out())).contains("cancelled");
    awaitEmptyQueue();
    cnftune(evaluate);
    awaitEmptyQueue();
    assertThat(RunStage.EVALUATION.runs(out()))
        .hasSize(16)
        .allMatch(each -> each.run().result().status() == RunStatus.SAT);
    assertThat(RunTable.read(out(), OptionalDouble.empty())).hasSize(16);
  }

  @Test
  void jobsAreKnownByTheirScriptsWhateverSbatchSaysOrTheEnvironmentFilters() throws Exception {
    assertThat(
            cnftune(
                "evaluate",
                "--instances",
                instances(),
                "--jobs",
                3,
                "--slurm",
                "--sbatch=--quiet --hold --array=0-9%2",
                "--out",
                out()))
        .contains("runs, 3 task(s)", "scores, 1");
    Path copy = folder.resolve("copy");
    new ProcessBuilder("cp", "-R", out().toString(), copy.toString()).start().waitFor();
    assertThat(cnftune("cancel", copy)).contains("no Slurm job");
    Map<String, String> filters =
        Map.of(
            "SQUEUE_PARTITION", "other", "SQUEUE_STATES", "RUNNING", "SCANCEL_PARTITION", "other");
    ProcessBuilder status = Cli.process("status", out());
    ProcessBuilder cancel = Cli.process("cancel", out());
    List.of(status, cancel).forEach(command -> command.environment().putAll(filters));

    assertThat(cluster.call(status)).contains("[0-2%2] cnftune-runs PENDING");
    assertThat(cluster.call(cancel)).contains("cancelled");
    awaitEmptyQueue();
  }

  @Test
  void consecutiveTasksAreSubmittedAsRanges() {
    assertThat(Slurm.ranges(List.of(0, 1, 2, 5, 7, 8))).isEqualTo("0-2,5,7-8");
  }

  /**
   * From its fourth call on, because a capped run ends by itself before a slow machine has sent the
   * signal.
   */
  private Path hangsOnceInTask1() throws IOException {
    return Scripts.write(
        folder.resolve("solver"),
        """
      if [ $SLURM_ARRAY_TASK_ID = 1 ]; then
        echo >> "$0.calls"
        if [ $(wc -l < "$0.calls") = 4 ]; then echo ${SLURM_ARRAY_JOB_ID}_1 > "$0.job"; fi
        if grep -qsx ${SLURM_ARRAY_JOB_ID}_1 "$0.job"; then exec sleep 100; fi
      fi
      exit 10""");
  }

  private Path instances() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < 8; i++) {
      Files.writeString(in.resolve(i + ".cnf"), "p cnf " + (i + 2) + " 1\n1 2 0\n");
    }
    return in;
  }

  private Path out() {
    return folder.resolve("it's out");
  }

  private static String cnftune(Object... arguments) throws Exception {
    return cluster.call(Cli.process(arguments));
  }

  private static void awaitEmptyQueue() throws Exception {
    Scripts.await(
        "the queue is empty",
        () -> {
          Thread.sleep(100);
          return cluster.call(new ProcessBuilder("squeue", "-h")).isBlank();
        });
  }
}

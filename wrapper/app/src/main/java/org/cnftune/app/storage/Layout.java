package org.cnftune.app.storage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.instances.Groups;

/** The files of an output folder. {@link RunStage} names the journals of runs. */
public final class Layout {
  public static final String PLAN = "plan.json";
  public static final String JOURNALS = "journal";
  public static final String FEATURES = "features.csv";
  public static final String RUNS = "runs.csv";
  public static final String REPORT = "report.html";
  public static final String SCRIPT = "solver";
  public static final String TRAINING_LIST = "training.txt";
  public static final String TEST_LIST = "test.txt";

  /** The best configuration that a search found. */
  public static final String INCUMBENT = "incumbent.json";

  /** The configuration to use. */
  public static final String ORDERING = "ordering.json";

  /** What the script runs. */
  public static final StoredFile<Schedule> SCHEDULE =
      new StoredFile<>("schedule.json", Schedule.class);

  public static final StoredFile<Invocation> INVOCATION =
      new StoredFile<>("command.json", Invocation.class);

  public static final StoredFile<Groups> GROUPS = new StoredFile<>("groups.json", Groups.class);
  public static final StoredFile<Policies> POLICIES =
      new StoredFile<>("policies.json", Policies.class);
  public static final StoredFile<Submission> JOBS =
      new StoredFile<>("slurm/jobs.json", Submission.class);
  public static final StoredFile<TimeAllocation> ALLOCATION =
      new StoredFile<>("journal/schedule.json", TimeAllocation.class);
  public static final StoredFile<UsedTime> TIME =
      new StoredFile<>("journal/time.json", UsedTime.class);
  public static final StoredFile<Schedule> WINNER =
      new StoredFile<>("journal/winner.json", Schedule.class);
  public static final StoredFile<Lanes> LANES = new StoredFile<>("journal/lanes.json", Lanes.class);
  public static final StoredFile<AnswerCheck> ANSWER_CHECK =
      new StoredFile<>("journal/answer-check.json", AnswerCheck.class);

  /** It marks a search as finished. */
  public static final StoredFile<Summary> SUMMARY = new StoredFile<>("summary.json", Summary.class);

  public static final StoredFile<Comparisons> COMPARISONS =
      new StoredFile<>("comparisons.json", Comparisons.class);
  public static final StoredFile<Checks> CHECKS =
      new StoredFile<>("journal/checks.json", Checks.class);
  public static final StoredFile<Division> TASKS = new StoredFile<>("tasks.json", Division.class);

  /**
   * By the value of Sat4j's option, the digests of the policies that an experiment was started
   * with.
   */
  public record Policies(Map<String, String> digests) {}

  /**
   * The latest submission to Slurm, with the options that a later one falls back on.
   *
   * @param jobs as sbatch names them: {@code NUMBER}, or {@code NUMBER;CLUSTER}
   */
  public record Submission(List<String> jobs, List<String> options) {}

  /**
   * The speed-up in total time that validation expects of a portfolio's first lane, its first two,
   * and so on.
   */
  public record Lanes(List<Double> speedups) {}

  /** The wall-clock time that all starts of a search have used. */
  public record UsedTime(double seconds) {}

  /**
   * What an evaluation measures once its runs are done.
   *
   * @param javaSeconds what a system pays for starting Java, if its original needs none
   * @param checks by name, the tests of the systems that would be called faster or best
   */
  public record Checks(double javaSeconds, Map<String, AnswerCheck> checks) {}

  /** Among how many tasks the latest submission divided an evaluation's runs. */
  public record Division(int tasks) {}

  private Layout() {}

  /**
   * It marks a worker's share of the test as ended, also if the time did not allow all of its runs.
   */
  public static StoredFile<UsedTime> testEnd(int worker) {
    return new StoredFile<>("journal/test-" + worker + ".json", UsedTime.class);
  }

  /** Where SMAC keeps the log and the trajectories of one search. */
  public static Path smacFiles(Path folder, int search) {
    return folder.resolve("smac/search-" + search);
  }
}

package org.cnftune.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.AtomicFile;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/**
 * The Slurm jobs of an output folder: one job array per stage, each waiting for the one before. A
 * job belongs to the folder if it runs one of the folder's scripts, since a number may be lost,
 * used again, or copied with the folder.
 */
public final class Slurm {
  private static final Pattern CLUSTER_OPTION =
      Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");
  private static final Pattern ARRAY_OPTION =
      Pattern.compile("(?:^| )(?:-a ?|--array[= ])([\\d,:-]*)(%\\d+)?");

  /**
   * What a worker needs of the submitter's environment, to find solvers and to open files by their
   * names.
   */
  private static final List<String> VARIABLES =
      List.of("PATH", "LD_LIBRARY_PATH", "LANG", "LC_CTYPE", "LC_ALL");

  /**
   * A task, or tasks that wait together.
   *
   * @param job the number of their array
   * @param cluster empty for the local one
   */
  private record Queued(long job, String cluster, String state, String script) {}

  private record Reply(int exitCode, String text) {}

  private final Path folder;
  private final Path own;

  /** The jobs of this folder. */
  public Slurm(Path folder) {
    this.folder = folder.toAbsolutePath();
    own = this.folder.resolve("slurm");
  }

  /** Submits the stages, and returns a line for each. If one is refused, none is left queued. */
  public List<String> submit(List<Experiment.Stage> stages, List<String> givenOptions) {
    List<String> options = givenOptions.isEmpty() ? latest().options() : givenOptions;
    Matcher array = ARRAY_OPTION.matcher(String.join(" ", options));
    String throttle = "";
    if (array.find()) {
      throttle = Objects.requireNonNullElse(array.group(2), "");
      System.err.println(
          "cnftune: warning: --jobs sets the tasks of each array, so of --array only a throttle such as %2 is kept");
    }
    List<String> jobs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    Layout.JOBS.write(folder, new Layout.Submission(jobs, options));
    try {
      for (Experiment.Stage stage : stages) {
        String job = submit(stage, options, throttle, jobs);
        jobs.add(job);
        Layout.JOBS.write(folder, new Layout.Submission(jobs, options));
        lines.add(
            "submitted job "
                + job.replace(";", " on ")
                + ": "
                + stage.name()
                + ", "
                + stage.tasks().size()
                + " task(s)");
      }
    } catch (IllegalStateException e) {
      Lists.reverse(jobs).forEach(job -> cancel(number(job), cluster(job)));
      throw e;
    }
    return lines;
  }

  /** A line for each task or group of tasks that is queued or running. */
  public List<String> active() {
    try {
      return queued().stream().map(Queued::state).toList();
    } catch (InputException e) {
      return List.of(); // The folder was copied to a machine without Slurm.
    }
  }

  /** Refuses a folder that jobs are still working in. */
  public void requireIdle() {
    if (!active().isEmpty()) {
      throw InputException.in(
          folder, "has Slurm jobs queued or running; see 'cnftune status' and 'cnftune cancel'");
    }
  }

  /**
   * Cancels all jobs, and says whether there were any. Later stages go first, so that none starts
   * when the one before it ends.
   */
  public boolean cancel() {
    Map<Long, String> jobs = new TreeMap<>(Comparator.reverseOrder());
    queued().forEach(task -> jobs.put(task.job(), task.cluster()));
    jobs.forEach((job, cluster) -> cancel(job.toString(), cluster));
    return !jobs.isEmpty();
  }

  private static void cancel(String job, String cluster) {
    checked("scancel", call(command("scancel", cluster, "--quiet", job)));
  }

  /**
   * The stages of one submission are on one cluster. Its first job says which, or else its options
   * do.
   */
  private List<Queued> queued() {
    if (!Layout.JOBS.isIn(folder)) {
      return List.of();
    }
    Layout.Submission latest = latest();
    String cluster =
        latest.jobs().stream()
            .map(Slurm::cluster)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .or(
                () ->
                    CLUSTER_OPTION
                        .matcher(String.join(" ", latest.options()))
                        .results()
                        .map(option -> option.group(1))
                        .reduce((first, last) -> last))
            .orElse("");
    List<Queued> queued = new ArrayList<>();
    for (String line :
        checked(
                "squeue",
                call(
                    command(
                        "squeue", cluster, "--all", "--noheader", "--format=%F\t%i %j %T %R\t%o")))
            .lines()
            .toList()) {
      String[] fields = line.split("\t", 3);
      if (line.startsWith("CLUSTER: ")) {
        cluster = line.substring("CLUSTER: ".length()).strip();
      } else if (fields.length == 3 && fields[0].matches("\\d+") && isOwn(fields[2])) {
        queued.add(new Queued(Long.parseLong(fields[0]), cluster, fields[1], fields[2]));
      }
    }
    return queued;
  }

  /** Other people's scripts are not touched, since they may lie on a slow or absent disk. */
  private boolean isOwn(String script) {
    try {
      return script.matches(".*/slurm/\\w+\\.sh")
          && Files.isSameFile(Path.of(script).resolveSibling(""), own);
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  /** A stage starts however the one before ended, and itself reports what is missing. */
  private String submit(
      Experiment.Stage stage, List<String> options, String throttle, List<String> earlier) {
    Path script = own.resolve(stage.name() + ".sh");
    AtomicFile.writeString(script, script(stage));
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--requeue",
                "--job-name=cnftune-" + stage.name(),
                "--chdir=" + own,
                "--output=%x-%A_%a.log",
                "--open-mode=append"));
    if (stage.cores() > 1) {
      command.add("--cpus-per-task=" + stage.cores());
    }
    command.addAll(options);
    command.add("--array=" + ranges(stage.tasks()) + throttle);
    if (!earlier.isEmpty()) {
      String before = earlier.get(earlier.size() - 1);
      command.addAll(cluster(before).isEmpty() ? List.of() : List.of("-M", cluster(before)));
      command.add("--dependency=afterany:" + number(before));
    }
    command.add(script.toString());
    Reply reply = call(command);
    // sbatch may be told to be quiet, or time out after it has queued the job.
    return reply
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("\\d+(;.*)?"))
        .findFirst()
        .or(() -> find(script))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "sbatch "
                        + (reply.exitCode() == 0 ? "gave no job number: " : "failed: ")
                        + reply.text()));
  }

  private Optional<String> find(Path script) {
    try {
      return queued().stream()
          .filter(task -> task.script().endsWith("/" + script.getFileName()))
          .max(Comparator.comparingLong(Queued::job))
          .map(task -> task.job() + (task.cluster().isEmpty() ? "" : ";" + task.cluster()));
    } catch (IllegalStateException e) {
      return Optional.empty(); // sbatch's own failure says more.
    }
  }

  private String script(Experiment.Stage stage) {
    String exports =
        VARIABLES.stream()
            .filter(name -> System.getenv(name) != null)
            .map(
                name ->
                    "export "
                        + name
                        + "="
                        + Words.quote(System.getenv().getOrDefault(name, ""))
                        + "\n")
            .collect(Collectors.joining());
    String worker =
        Installation.command(List.of("worker", folder.toString(), stage.name())).stream()
            .map(Words::quote)
            .collect(Collectors.joining(" "));
    return "#!/bin/sh\n" + exports + "exec " + worker + " \"$SLURM_ARRAY_TASK_ID\"\n";
  }

  /** Such as {@code 0-3,7}. */
  static String ranges(List<Integer> tasks) {
    List<String> ranges = new ArrayList<>();
    for (int from = 0, to = 0; from < tasks.size(); from = ++to) {
      while (to + 1 < tasks.size() && tasks.get(to + 1) == tasks.get(to) + 1) {
        to++;
      }
      ranges.add(tasks.get(from) + (to > from ? "-" + tasks.get(to) : ""));
    }
    return String.join(",", ranges);
  }

  private static String number(String job) {
    return StringUtils.substringBefore(job, ';');
  }

  private static String cluster(String job) {
    return StringUtils.substringAfter(job, ';');
  }

  private static List<String> command(String program, String cluster, String... arguments) {
    return Stream.concat(
            cluster.isEmpty() ? Stream.of(program) : Stream.of(program, "-M", cluster),
            Stream.of(arguments))
        .toList();
  }

  private Layout.Submission latest() {
    return Layout.JOBS.read(folder).orElse(new Layout.Submission(List.of(), List.of()));
  }

  private static String checked(String program, Reply reply) {
    if (reply.exitCode() != 0) {
      throw new IllegalStateException(program + " failed: " + reply.text());
    }
    return reply.text();
  }

  /** A user's standing filters would hide jobs from squeue and scancel. */
  private static Reply call(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return new Reply(process.waitFor(), text);
    } catch (IOException e) {
      throw new InputException(
          command.get(0) + " is not on the PATH; --slurm needs a Slurm login node");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}

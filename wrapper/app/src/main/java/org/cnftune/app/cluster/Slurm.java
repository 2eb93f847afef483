package org.cnftune.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cnftune.app.installation.Installation;
import org.cnftune.app.storage.Layout;
import org.cnftune.files.AtomicFile;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;

/** The Slurm jobs of an output folder: one job array per stage, each waiting for the one before. */
public final class Slurm {

  private static final Pattern CLUSTER_OPTION =
      Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");

  /** A number means a job only on its own cluster. The local one has the empty name. */
  private record Job(String number, String cluster) {
    static Job of(String name, String otherwise) {
      String[] parts = name.split(";", 2);
      return new Job(parts[0], parts.length == 2 ? parts[1] : otherwise);
    }

    List<String> command(String program, String... arguments) {
      List<String> command = new ArrayList<>(List.of(program));
      command.addAll(clusterOption());
      command.addAll(List.of(arguments));
      return command;
    }

    List<String> clusterOption() {
      return cluster.isEmpty() ? List.of() : List.of("-M", cluster);
    }
  }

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
    List<String> jobs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    try {
      Files.createDirectories(own);
      for (Experiment.Stage stage : stages) {
        String job = submit(stage, options, jobs);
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
    } catch (IOException e) {
      throw new UncheckedIOException(own + ": cannot be made", e);
    } catch (RuntimeException e) {
      cancel(jobs.stream().map(job -> Job.of(job, "")).toList());
      throw e;
    }
    return lines;
  }

  /** A line for each task or group of tasks that is queued or running. */
  public List<String> active() {
    List<Job> jobs = jobs();
    try {
      return active(jobs);
    } catch (InputException e) {
      return List.of(); // The folder was copied to a machine without Slurm.
    }
  }

  /** The stages of one submission are on one cluster. */
  private static List<String> active(List<Job> jobs) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    String numbers = jobs.stream().map(Job::number).collect(Collectors.joining(","));
    Reply reply =
        call(
            jobs.get(0)
                .command("squeue", "--noheader", "--format=%i %j %T %R", "--jobs=" + numbers));
    // Slurm forgets finished jobs after some minutes.
    if (reply.text().contains("Invalid job id")) {
      return List.of();
    }
    return checked("squeue", reply)
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("(CLUSTER|squeue): .*"))
        .toList();
  }

  /** Refuses a folder that jobs are still working in. */
  public void requireIdle() {
    if (!active().isEmpty()) {
      throw InputException.in(
          folder, "has Slurm jobs queued or running; see 'cnftune status' and 'cnftune cancel'");
    }
  }

  /** Cancels all jobs, and says whether there were any. */
  public boolean cancel() {
    List<Job> jobs = jobs();
    if (jobs.stream().anyMatch(job -> job.cluster().matches("all|.*,.*"))) {
      throw InputException.in(
          own.resolve("jobs.json"), "does not say which cluster took the jobs; use scancel -M");
    }
    boolean any = !active(jobs).isEmpty();
    if (any) {
      cancel(jobs);
    }
    return any;
  }

  /** Later stages go first, so that none starts when the one before it ends. */
  private static void cancel(List<Job> jobs) {
    for (int i = jobs.size() - 1; i >= 0; i--) {
      Job job = jobs.get(i);
      checked("scancel", call(job.command("scancel", "--quiet", job.number())));
    }
  }

  /** A stage starts however the one before ended, and itself reports what is missing. */
  private String submit(Experiment.Stage stage, List<String> options, List<String> earlier) {
    Path script = own.resolve(stage.name() + ".sh");
    String worker =
        Installation.command(List.of("worker", folder.toString(), stage.name())).stream()
            .map(Words::quote)
            .collect(Collectors.joining(" "));
    AtomicFile.writeString(script, "#!/bin/sh\nexec " + worker + " \"$SLURM_ARRAY_TASK_ID\"\n");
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
    command.addAll(options);
    command.add("--array=" + ranges(stage.tasks()));
    if (!earlier.isEmpty()) {
      Job before = Job.of(earlier.get(earlier.size() - 1), "");
      command.addAll(before.clusterOption());
      command.add("--dependency=afterany:" + before.number());
    }
    command.add(script.toString());
    String reply = checked("sbatch", call(command));
    return reply
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("\\d+(;.*)?"))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("sbatch gave no job number: " + reply));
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

  /** Version 0.1.0 stored numbers alone, so their cluster is known only from the options. */
  private List<Job> jobs() {
    Layout.Submission latest = latest();
    String cluster = "";
    for (Matcher option = CLUSTER_OPTION.matcher(String.join(" ", latest.options()));
        option.find(); ) {
      cluster = option.group(1);
    }
    String named = cluster;
    return latest.jobs().stream().map(job -> Job.of(job, named)).toList();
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

  private static Reply call(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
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

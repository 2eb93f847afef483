package org.cnftune.app.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cnftune.app.self.Self;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.internal.Json;
import org.cnftune.internal.Words;

/** The Slurm jobs of an output folder: one job array per stage, each waiting for the one before. */
public final class Slurm {
  private static final int FORMAT = 1;

  /** The latest submission, with the options that a later one falls back on. */
  record Submission(List<String> jobs, List<String> options) {}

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
        Json.write(own.resolve("jobs.json"), Json.versioned(FORMAT, new Submission(jobs, options)));
        lines.add(
            "submitted job "
                + job
                + ": "
                + stage.name()
                + ", "
                + stage.tasks().size()
                + " task(s)");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(own + ": cannot be made", e);
    } catch (RuntimeException e) {
      cancel(jobs);
      throw e;
    }
    return lines;
  }

  /** A line for each task or group of tasks that is queued or running. */
  public List<String> active() {
    List<String> jobs = latest().jobs();
    if (jobs.isEmpty()) {
      return List.of();
    }
    Reply reply;
    try {
      reply =
          call(
              List.of(
                  "squeue",
                  "--noheader",
                  "--format=%i %j %T %R",
                  "--jobs=" + String.join(",", jobs)));
    } catch (InputException e) {
      return List.of(); // The folder was copied to a machine without Slurm.
    }
    // Slurm forgets finished jobs after some minutes.
    return reply.text().contains("Invalid job id")
        ? List.of()
        : checked("squeue", reply).lines().toList();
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
    boolean any = !active().isEmpty();
    if (any) {
      cancel(latest().jobs());
    }
    return any;
  }

  /** Later stages go first, so that none starts when the one before it ends. */
  private static void cancel(List<String> jobs) {
    for (int i = jobs.size() - 1; i >= 0; i--) {
      checked("scancel", call(List.of("scancel", "--quiet", jobs.get(i))));
    }
  }

  /** A stage starts however the one before ended, and itself reports what is missing. */
  private String submit(Experiment.Stage stage, List<String> options, List<String> earlier) {
    Path script = own.resolve(stage.name() + ".sh");
    String worker =
        Self.command(stage.compilation(), List.of("worker", folder.toString(), stage.name()))
            .stream()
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
      command.add("--dependency=afterany:" + earlier.get(earlier.size() - 1));
    }
    command.add(script.toString());
    String reply = checked("sbatch", call(command));
    return reply
        .lines()
        .filter(line -> line.matches("\\d+(;.*)?"))
        .map(line -> line.replaceFirst(";.*", ""))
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

  private Submission latest() {
    Path file = own.resolve("jobs.json");
    return Files.exists(file)
        ? Json.read(file, FORMAT, Submission.class)
        : new Submission(List.of(), List.of());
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

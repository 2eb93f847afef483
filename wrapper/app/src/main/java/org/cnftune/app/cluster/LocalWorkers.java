package org.cnftune.app.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.cnftune.app.installation.Installation;
import org.cnftune.process.Shutdown;

/** Runs the tasks of a stage as worker processes on this machine. None outlives this process. */
public final class LocalWorkers {
  private static final long PAUSE_MILLIS = 250;

  private final List<Process> running = new CopyOnWriteArrayList<>();

  private LocalWorkers() {}

  /** Runs all tasks side by side, and calls {@code meanwhile} now and then. */
  public static void run(Path folder, Experiment.Stage stage, Runnable meanwhile) {
    LocalWorkers workers = new LocalWorkers();
    Runnable stop = workers::stop;
    Shutdown.register(stop);
    try {
      for (int task : stage.tasks()) {
        workers.start(folder, stage, task);
      }
      while (!workers.running.isEmpty()) {
        workers.collect(stage.name());
        meanwhile.run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a worker cannot be started: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } finally {
      workers.stop();
      Shutdown.withdraw(stop);
    }
  }

  /** In a worker: ends it when its input closes, which it does when the parent dies. */
  public static void followParent() {
    Thread follower =
        new Thread(
            () -> {
              try {
                System.in.readAllBytes();
              } catch (IOException e) {
                // A broken input means the same.
              }
              System.exit(1);
            });
    follower.setDaemon(true);
    follower.start();
  }

  private void start(Path folder, Experiment.Stage stage, int task) throws IOException {
    List<String> arguments =
        List.of(
            "worker",
            "--follow-parent",
            folder.toAbsolutePath().toString(),
            stage.name(),
            "" + task);
    running.add(
        new ProcessBuilder(Installation.command(arguments))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start());
  }

  private void collect(String stage) throws InterruptedException {
    running.get(0).waitFor(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    for (Process worker : List.copyOf(running)) {
      if (!worker.isAlive()) {
        running.remove(worker);
        if (worker.exitValue() != 0) {
          // Ctrl-C may reach the worker a moment before it reaches this process.
          Thread.sleep(PAUSE_MILLIS);
          Shutdown.yieldIfBegun();
          throw new IllegalStateException(
              "the "
                  + stage
                  + " stopped: a worker ended with code "
                  + worker.exitValue()
                  + "; finished runs are kept");
        }
      }
    }
  }

  private void stop() {
    running.forEach(Process::destroy);
    for (Process worker : List.copyOf(running)) {
      try {
        if (!worker.waitFor(10, TimeUnit.SECONDS)) {
          worker.destroyForcibly();
        }
      } catch (InterruptedException e) {
        worker.destroyForcibly();
        Thread.currentThread().interrupt();
      }
    }
  }
}

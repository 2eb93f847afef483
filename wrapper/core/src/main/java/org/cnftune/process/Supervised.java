package org.cnftune.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cnftune.process.Supervisor.Account;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program under limits on CPU time, wall-clock time and memory, and leaves nothing of it.
 */
public final class Supervised {
  /** Why a run ended. */
  public enum End {
    EXITED,
    CPU_LIMIT,
    WALL_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT
  }

  /**
   * How a run ended.
   *
   * @param end why
   * @param exitCode the program's, 128 plus the number of a fatal signal
   * @param seconds CPU time of the process tree
   * @param output the file in the scratch folder with what it printed
   * @param sampled whether the kernel kept no account of some of its processes, so that the time
   *     may be too low
   */
  public record Exit(End end, int exitCode, double seconds, Path output, boolean sampled) {}

  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Set<Integer> STOP_SIGNALS = Set.of(129, 130, 137, 143);
  private static final int KILLED = 137;

  /** After more seconds between two looks, this process was suspended, and the program with it. */
  private static final double LONGEST_GAP = 0.25;

  /**
   * The kernel's own limit is this many times ours. It goes by clock ticks, which on a busy machine
   * can exceed the time that is reported, and a run that it ends early would look like a crash.
   */
  private static final double KERNEL_LIMIT = 1.5;

  private final double cpuSeconds;
  private final long megabytes;
  private final long outputBytes;
  private long graceMillis;
  private double wallSeconds = Double.POSITIVE_INFINITY;
  private @Nullable Account account;

  /** Prepares one run with these limits. */
  public Supervised(double cpuSeconds, long megabytes, long outputBytes) {
    this.cpuSeconds = cpuSeconds;
    this.megabytes = megabytes;
    this.outputBytes = outputBytes;
  }

  /** Starts the shell for the first run, which a caller may do while it reads its input. */
  public static void prepare() {
    try {
      Supervisor.borrow().giveBack(true);
    } catch (IOException | InterruptedException e) {
      // A run that needs the shell tries again, and reports the failure.
    }
  }

  /** At a limit the program first gets SIGTERM and this long to print, which is not charged. */
  public Supervised withGrace(long millis) {
    graceMillis = millis;
    return this;
  }

  /** The run also ends, as at its CPU limit, after this long on the clock. */
  public Supervised withWallLimit(double seconds) {
    wallSeconds = seconds;
    return this;
  }

  /** Runs a command to its end. Its TMPDIR is the scratch folder. */
  public Exit run(List<String> command, Scratch scratch) {
    try {
      Supervisor supervisor = Supervisor.borrow();
      try {
        return run(supervisor, command, scratch.folder());
      } finally {
        supervisor.giveBack(account != null);
        Shutdown.yieldIfBegun();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run " + command.get(0) + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private Exit run(Supervisor supervisor, List<String> command, Path scratch)
      throws IOException, InterruptedException {
    ProcessTree tree = ProcessTree.ofNextRun(supervisor, scratch);
    Runnable kill = tree::kill;
    Shutdown.register(kill);
    try {
      supervisor.start(
          command, scratch, (long) Math.min(KERNEL_LIMIT * cpuSeconds + 3, Integer.MAX_VALUE));
      Path output = Supervisor.output(scratch);
      End end = await(supervisor, tree, output);
      double seconds = tree.seconds();
      if (account != null) {
        tree.refresh();
        seconds = Math.max(seconds, tree.seconds() + account.seconds());
      } else {
        if (graceMillis > 0 && end != End.OUTPUT_LIMIT) {
          tree.terminate(graceMillis);
        }
        tree.signal();
        account = supervisor.await(500);
      }
      int exitCode = account == null ? KILLED : account.exitCode();
      if (end == End.EXITED && exitCode == KILLED && seconds >= cpuSeconds) {
        // On a loaded machine the kernel's limit may come before the next look.
        end = End.CPU_LIMIT;
      }
      if (end == End.EXITED && STOP_SIGNALS.contains(exitCode)) {
        // A scheduler signals all of a job's processes, and ours may be the last to hear of it.
        Thread.sleep(300);
      }
      return new Exit(
          output.toFile().length() > outputBytes ? End.OUTPUT_LIMIT : end,
          exitCode,
          seconds,
          output,
          tree.isSampled());
    } finally {
      if (account == null || tree.threads() > 0) {
        kill.run();
      }
      Shutdown.withdraw(kill);
    }
  }

  private End await(Supervisor supervisor, ProcessTree tree, Path output)
      throws InterruptedException {
    long last = System.nanoTime();
    double awake = 0;
    while ((account = supervisor.await(pauseMillis(tree))) == null) {
      long now = System.nanoTime();
      awake += Math.min(LONGEST_GAP, (now - last) / 1e9);
      last = now;
      tree.refresh();
      if (output.toFile().length() > outputBytes) {
        return End.OUTPUT_LIMIT;
      }
      if (tree.exceeds(megabytes * 1024)) {
        return End.MEMORY_LIMIT;
      }
      if (tree.seconds() >= cpuSeconds || awake >= wallSeconds || Shutdown.answerWanted()) {
        return End.CPU_LIMIT;
      }
      // Generous, because a busy machine may give a solver only a part of a core.
      if (awake > 3 * cpuSeconds + 2) {
        return End.WALL_LIMIT;
      }
    }
    return End.EXITED;
  }

  /** Short enough that the tree cannot pass its limit by much, even if all its threads work. */
  private long pauseMillis(ProcessTree tree) {
    int cores = Math.max(1, Math.min(CORES, tree.threads()));
    return (long)
        Math.max(
            5, Math.min(tree.isSampled() ? 5 : 50, 1000 * (cpuSeconds - tree.seconds()) / cores));
  }
}

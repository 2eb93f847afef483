package org.cnftune.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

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
   */
  public record Exit(End end, int exitCode, double seconds) {}

  /** Takes a program's output as it comes. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the first {@code count} bytes; false if the program has printed too much. */
    boolean accept(byte[] bytes, int count);
  }

  /**
   * The program's parent. It reports the kernel's account of its children, which Java cannot ask
   * for, and it notices through its input when cnftune has been killed. The program's words are
   * arguments of this fixed text, never part of it.
   */
  private static final String SUPERVISOR =
      """
      scratch=$1 seconds=$2; shift 2
      exec 3<&0
      { read -r never <&3; rm -rf -- "$scratch"; kill -s KILL 0; } >/dev/null 2>&1 &
      (ulimit -c 0; ulimit -t "$seconds"; exec "$@" 2>&1) </dev/null 3<&- 2>/dev/null
      status=$?
      { echo; echo account; times; } >&2
      kill -s KILL $! 2>/dev/null; wait 2>/dev/null
      exit $status
      """;

  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Set<Integer> STOP_SIGNALS = Set.of(129, 130, 137, 143);

  private final Process process;
  private final ProcessTree tree;
  private volatile boolean flooded;

  private Supervised(Process process, ProcessTree tree) {
    this.process = process;
    this.tree = tree;
  }

  /** The wall-clock time that a run with this CPU limit may take. */
  public static double wallLimit(double cpuSeconds) {
    return 3 * cpuSeconds + 2;
  }

  /** Runs a command to its end. Its TMPDIR is the scratch folder. */
  public static Exit run(
      List<String> command, double cpuSeconds, long megabytes, Scratch scratch, Sink output) {
    try {
      Set<Long> older = ProcessTree.allProcesses();
      Process process = start(command, cpuSeconds, scratch.folder());
      ProcessTree tree = new ProcessTree(process.pid(), scratch.folder(), older);
      Runnable kill = () -> tree.kill(true);
      Shutdown.register(kill);
      try {
        return new Supervised(process, tree).watch(cpuSeconds, megabytes, output);
      } catch (IOException | InterruptedException | RuntimeException | Error e) {
        kill.run();
        throw e;
      } finally {
        Shutdown.withdraw(kill);
        Shutdown.yieldIfBegun();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run " + command.get(0) + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  private static Process start(List<String> command, double cpuSeconds, Path scratch)
      throws IOException {
    // Bash reports milliseconds, other shells ticks. With -p it reads no start-up file.
    boolean bash = Files.isExecutable(Path.of("/bin/bash"));
    List<String> words = new ArrayList<>(List.of("setsid"));
    words.addAll(bash ? List.of("/bin/bash", "-p") : List.of("/bin/sh"));
    words.addAll(List.of("-c", SUPERVISOR, "cnftune", scratch.toString()));
    words.add(Long.toString((long) Math.min(cpuSeconds + 3, Integer.MAX_VALUE)));
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words);
    builder.environment().put("TMPDIR", scratch.toString());
    builder.environment().put(ProcessTree.MARK, scratch.getFileName().toString());
    return builder.start();
  }

  private Exit watch(double cpuSeconds, long megabytes, Sink output)
      throws IOException, InterruptedException {
    Thread reader = new Thread(() -> drain(output));
    reader.setDaemon(true);
    reader.start();
    End end = await(cpuSeconds, megabytes);
    double seconds = tree.seconds();
    if (end == End.EXITED) {
      tree.refresh();
      seconds = Math.max(seconds, tree.seconds() + accountedSeconds());
    } else {
      tree.kill(false);
      process.waitFor(200, TimeUnit.MILLISECONDS);
    }
    tree.kill(true);
    int exitCode = process.waitFor();
    reader.join(2000);
    process.getOutputStream().close();
    if (end == End.EXITED && STOP_SIGNALS.contains(exitCode)) {
      // A scheduler signals all of a job's processes, and ours may be the last to hear of it.
      Thread.sleep(300);
    }
    return new Exit(flooded ? End.OUTPUT_LIMIT : end, exitCode, seconds);
  }

  private End await(double cpuSeconds, long megabytes) throws InterruptedException {
    long start = System.nanoTime();
    while (!process.waitFor(pauseMillis(cpuSeconds - tree.seconds()), TimeUnit.MILLISECONDS)) {
      tree.refresh();
      if (flooded) {
        return End.OUTPUT_LIMIT;
      }
      if (tree.residentKilobytes() > megabytes * 1024) {
        return End.MEMORY_LIMIT;
      }
      if (tree.seconds() >= cpuSeconds) {
        return End.CPU_LIMIT;
      }
      if ((System.nanoTime() - start) / 1e9 > wallLimit(cpuSeconds)) {
        return End.WALL_LIMIT;
      }
    }
    return End.EXITED;
  }

  /** Short enough that the tree cannot pass its limit by much, even on every core. */
  private static long pauseMillis(double secondsLeft) {
    return (long) Math.max(5, Math.min(50, 1000 * secondsLeft / CORES));
  }

  private void drain(Sink output) {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = process.getInputStream()) {
      for (int count = in.read(buffer); count >= 0 && !flooded; count = in.read(buffer)) {
        flooded = !output.accept(buffer, count);
      }
    } catch (IOException e) {
      // The pipe was closed under the reader: there is no more output.
    }
  }

  /** Adds up the second line of {@code times}, such as {@code 0m1.250s 0m0.004s}. */
  private double accountedSeconds() throws IOException {
    InputStream report = process.getErrorStream();
    String[] lines = new String(report.readNBytes(report.available()), ISO_8859_1).split("\n", -1);
    int heading = List.of(lines).lastIndexOf("account");
    double seconds = 0;
    if (heading >= 0 && heading + 2 < lines.length) {
      for (String time : lines[heading + 2].replace(',', '.').split(" ", -1)) {
        int minutes = time.indexOf('m');
        if (minutes > 0 && time.endsWith("s")) {
          seconds += 60 * Double.parseDouble(time.substring(0, minutes));
          seconds += Double.parseDouble(time.substring(minutes + 1, time.length() - 1));
        }
      }
    }
    return seconds;
  }
}

package org.cnftune.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A shell in a session of its own that starts programs, one at a time. It reports the kernel's
 * account of them, which Java cannot ask for, and its input closes when cnftune is killed, at which
 * it kills them. It is reused, because starting it takes longer than rewriting a small formula.
 */
final class Supervisor {
  /** How a program ended, and the CPU time of it and the children that it waited for. */
  record Account(int exitCode, double seconds) {}

  /**
   * A program's words arrive as data, each ended by a zero byte, and are never interpreted. They
   * pass through a guard, which is free to notice the end of its input while a program runs. So a
   * run costs one fork, and on a virtual machine each takes milliseconds. The variables from which
   * solvers take options are cleared, so that what runs is what was recorded.
   */
  private static final String SCRIPT =
      """
      set +o posix
      unset "${!CADICAL_@}" "${!KISSAT_@}" "${!LGL@}"
      next() { IFS= read -r -d '' "$1"; }
      request() {
        local word
        words=()
        next scratch && next seconds && next count || return
        while [ ${#words[@]} -lt "$count" ]; do next word && words+=("$word") || return; done
      }
      guard() {
        while request; do
          last=$scratch
          printf '%s\\0' "$scratch" "$seconds" "$count" "${words[@]}"
        done
        [ -z "$last" ] || rm -rf -- "$last"
        kill -s KILL 0
      }
      last=
      exec 3<&0
      exec < <(guard <&3) 3<&-
      echo "$!"
      while request; do
        (
          export TMPDIR="$scratch" CNFTUNE_RUN="${scratch##*/}"
          ulimit -c 0 -t "$seconds"
          exec "${words[@]}" </dev/null >"$scratch/output" 2>&1
        )
        status=$?
        times
        echo "$status"
      done
      wait
      """;

  private static final String ENDED = "ended";
  private static final int KILLED = 137;
  private static final Charset FILE_NAMES =
      Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  private static final Deque<Supervisor> IDLE = new ConcurrentLinkedDeque<>();

  private final Process shell;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Runnable dismissal = this::dismiss;

  private volatile Optional<ProcessHandle> guard = Optional.empty();

  /** The shell counts the time of all its children together. */
  private double secondsSoFar;

  private Supervisor() throws IOException, InterruptedException {
    // With -p, bash reads no start-up file and imports no function.
    shell =
        new ProcessBuilder("setsid", "bash", "-p", "-c", SCRIPT, "cnftune-supervisor")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Shutdown.register(dismissal);
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
    String pid = lines.take();
    if (pid.equals(ENDED)) {
      Shutdown.withdraw(dismissal);
      Shutdown.yieldIfBegun();
      throw new IOException("bash, which supervises it, is missing or has ended");
    }
    guard = ProcessHandle.of(Long.parseLong(pid));
  }

  static Supervisor borrow() throws IOException, InterruptedException {

    Supervisor idle = IDLE.poll();
    return idle != null && idle.shell.isAlive() ? idle : new Supervisor();
  }

  /** Keeps it for the next run if it has told all of the last one, and else ends it. */
  void giveBack(boolean inStep) {
    if (inStep && shell.isAlive()) {
      IDLE.push(this);
    } else {
      dismiss();
      Shutdown.withdraw(dismissal);
    }
  }

  /** The parent of the programs that it starts, and the leader of their session. */
  long pid() {
    return shell.pid();
  }

  /** Where a program's output goes. */
  static Path output(Path scratch) {
    return scratch.resolve("output");
  }

  /** Starts a program. The CPU limit is the last resort. */
  void start(List<String> command, Path scratch, long cpuSeconds) throws IOException {
    List<String> fields =
        new ArrayList<>(List.of(scratch.toString(), "" + cpuSeconds, "" + command.size()));
    for (String word : command) {
      fields.add(word.replace('\0', ' '));
    }
    shell.getOutputStream().write((String.join("\0", fields) + "\0").getBytes(FILE_NAMES));
    shell.getOutputStream().flush();
  }

  /** The program's account, or null if it is still running after this long. */
  @Nullable Account await(long millis) throws InterruptedException {
    String line = lines.poll(millis, TimeUnit.MILLISECONDS);
    if (line == null) {
      return null;
    }
    // "times" prints the shell's own times, then its children's, such as 0m1.250s 0m0.004s.
    String children = line.equals(ENDED) ? line : lines.take();
    String status = children.equals(ENDED) ? children : lines.take();
    if (status.equals(ENDED)) {
      dismiss();
      return new Account(KILLED, 0);
    }
    double seconds = 0;
    for (String time : children.replace(',', '.').split(" ", -1)) {
      int minutes = time.indexOf('m');
      seconds += 60 * Double.parseDouble(time.substring(0, minutes));
      seconds += Double.parseDouble(time.substring(minutes + 1, time.length() - 1));
    }
    Account account = new Account(Integer.parseInt(status), seconds - secondsSoFar);
    secondsSoFar = seconds;
    return account;
  }

  private void listen() {
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(shell.getInputStream(), ISO_8859_1))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lines.add(line);
      }
    } catch (IOException e) {
      // The pipe was closed under the reader, which means the same as its end.
    }
    lines.add(ENDED);
  }

  /** Without its guard an idle shell ends by itself, and leaves no zombie. */
  private void dismiss() {
    guard.ifPresent(ProcessHandle::destroyForcibly);
    try {
      if (!shell.waitFor(200, TimeUnit.MILLISECONDS)) {
        shell.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

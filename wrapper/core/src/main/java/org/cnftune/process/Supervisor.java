package org.cnftune.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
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

  /** A program's words arrive as data, each ended by a zero byte, and are never interpreted. */
  private static final String SCRIPT =
      """
      next() { IFS= read -r -d '' "$1"; }
      while next scratch && next seconds && next count; do
        last=$scratch words=()
        while [ ${#words[@]} -lt "$count" ] && next word; do words+=("$word"); done
        {
          echo "$BASHPID"
          (
            export TMPDIR="$scratch" CNFTUNE_RUN="${scratch##*/}"
            ulimit -c 0 -t "$seconds"
            exec "${words[@]}" >"$scratch/output" 2>&1
          ) </dev/null
          status=$?
          times
          echo "$status"
        } &
        disown
      done
      [ -z "$last" ] || rm -rf -- "$last"
      kill -s KILL 0
      """;

  private static final String ENDED = "ended";
  private static final int KILLED = 137;
  private static final Charset FILE_NAMES =
      Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
  private static final Deque<Supervisor> IDLE = new ArrayDeque<>();

  private final Process shell;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Runnable dismissal = this::dismiss;

  private Supervisor() throws IOException {
    // With -p, bash reads no start-up file and imports no function.
    shell =
        new ProcessBuilder("setsid", "bash", "-p", "-c", SCRIPT, "cnftune-supervisor")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Shutdown.register(dismissal);
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  static Supervisor borrow() throws IOException {
    Supervisor idle;
    synchronized (IDLE) {
      idle = IDLE.poll();
    }
    return idle != null && idle.shell.isAlive() ? idle : new Supervisor();
  }

  /** Keeps it for the next run if it has told all of the last one, and else ends it. */
  void giveBack(boolean inStep) {
    if (inStep && shell.isAlive()) {
      synchronized (IDLE) {
        IDLE.push(this);
      }
    } else {
      dismiss();
      Shutdown.withdraw(dismissal);
    }
  }

  /** The session of everything that it starts. */
  long session() {
    return shell.pid();
  }

  /** Where a program's output goes. */
  static Path output(Path scratch) {
    return scratch.resolve("output");
  }

  /** Starts a program, and returns the number of its parent. The CPU limit is the last resort. */
  long start(List<String> command, Path scratch, long cpuSeconds)
      throws IOException, InterruptedException {
    List<String> fields =
        new ArrayList<>(List.of(scratch.toString(), "" + cpuSeconds, "" + command.size()));
    for (String word : command) {
      fields.add(word.replace('\0', ' '));
    }
    shell.getOutputStream().write((String.join("\0", fields) + "\0").getBytes(FILE_NAMES));
    shell.getOutputStream().flush();
    String parent = lines.take();
    if (parent.equals(ENDED)) {
      throw new IOException("bash, which supervises it, is missing or has ended");
    }
    return Long.parseLong(parent);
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
    return new Account(Integer.parseInt(status), seconds);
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

  private void dismiss() {
    try {
      shell.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

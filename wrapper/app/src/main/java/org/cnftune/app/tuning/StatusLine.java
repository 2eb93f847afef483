package org.cnftune.app.tuning;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A line at the foot of the terminal that is redrawn in place, and gives way to other messages. */
final class StatusLine implements AutoCloseable {
  private static final String ERASE = "\r\033[K";

  private final PrintStream terminal = System.err;
  private boolean shown;

  private StatusLine() {}

  /** Takes over standard error, if that is a terminal. */
  static Optional<StatusLine> onTerminal() {
    if (!isTerminal()) {
      return Optional.empty();
    }
    StatusLine line = new StatusLine();
    OutputStream erasing =
        new OutputStream() {
          @Override
          public void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int from, int length) {
            line.print(bytes, from, length);
          }
        };
    System.setErr(new PrintStream(erasing, true, StandardCharsets.UTF_8));
    return Optional.of(line);
  }

  synchronized void show(String text) {
    terminal.print(ERASE + text);
    terminal.flush();
    shown = true;
  }

  @Override
  public synchronized void close() {
    print(new byte[0], 0, 0);
    System.setErr(terminal);
  }

  private synchronized void print(byte[] bytes, int from, int length) {
    terminal.print(shown ? ERASE : "");
    shown = false;
    terminal.write(bytes, from, length);
    terminal.flush();
  }

  /** Java's own console looks at standard input and output, which may well be redirected. */
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.matches("/dev/(pts/|tty).*") && !"dumb".equals(System.getenv("TERM"));
    } catch (IOException e) {
      return false;
    }
  }
}

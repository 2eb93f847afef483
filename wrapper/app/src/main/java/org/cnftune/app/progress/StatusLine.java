package org.cnftune.app.progress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.output.ProxyOutputStream;

/** A line at the foot of the terminal that is redrawn in place, and gives way to other messages. */
final class StatusLine extends ProxyOutputStream {
  private static final String ERASE = "\r\033[K";

  private final PrintStream terminal = System.err;
  private boolean shown;

  private StatusLine() {
    super(System.err);
  }

  /**
   * Takes over standard error, if that is a terminal. Java's own console looks only at input and
   * output.
   */
  static Optional<StatusLine> onTerminal() {
    try {
      if (!Path.of("/proc/self/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*")
          || "dumb".equals(System.getenv("TERM"))) {
        return Optional.empty();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    StatusLine line = new StatusLine();
    System.setErr(new PrintStream(line, true, UTF_8));
    return Optional.of(line);
  }

  synchronized void show(String text) {
    terminal.print(ERASE + text);
    terminal.flush();
    shown = true;
  }

  @Override
  protected synchronized void beforeWrite(int length) {
    terminal.print(shown ? ERASE : "");
    shown = false;
  }

  @Override
  public void close() {
    beforeWrite(0);
    System.setErr(terminal);
  }
}

package org.cnftune.app.cli;

import java.util.List;
import java.util.Locale;
import org.cnftune.app.cli.output.Failures;
import org.cnftune.app.wrapper.Wrapper;
import org.cnftune.files.Json;
import org.cnftune.process.Supervised;

/** The entry point. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // These two take as long to start as all else that a short call does, so they start beside it.
    List<String> words = List.of(arguments);
    if (words.contains("--ordering")) {
      new Thread(() -> Json.parse("", "{}")).start();
    }
    if (words.indexOf("wrapper") == 0 || words.indexOf("solve") == 0) {
      new Thread(Supervised::prepare).start();
    }
    System.exit(run(arguments));
  }

  /** The wrapper's arguments follow the configurators' protocols, which picocli cannot parse. */
  static int run(String... arguments) {
    List<String> words = List.of(arguments);
    if (words.indexOf("wrapper") == 0 && !words.contains("--help") && !words.contains("-h")) {
      return Wrapper.run(words.subList(1, words.size()));
    }
    try {
      return Commands.run(arguments);
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.report(e);
    }
  }
}

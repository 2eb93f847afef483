package org.cnftune.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cnftune.app.cli.formulas.PlainCalls;
import org.cnftune.app.cli.output.Failures;
import org.cnftune.app.wrapper.Wrapper;
import org.cnftune.process.Supervised;

/**
 * The entry point. The calls made once per formula bypass the option parser, which starts slowly.
 */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    if (arguments.length > 0 && (arguments[0].equals("wrapper") || arguments[0].equals("solve"))) {
      Supervised.prepare();
    }
    System.exit(run(arguments));
  }

  static int run(String... arguments) {
    List<String> words = List.of(arguments);
    if (words.indexOf("wrapper") == 0 && !words.contains("--help") && !words.contains("-h")) {
      return Wrapper.run(words.subList(1, words.size()));
    }
    try {
      Optional<PlainCalls.PlainCommand> plain = PlainCalls.parse(words);
      return plain.isPresent() ? plain.get().call() : Commands.run(arguments);
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.report(e);
    }
  }
}

package org.cnftune.app.cli;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cnftune.app.wrapper.Wrapper;
import org.cnftune.input.InputException;
import picocli.CommandLine;

/** The entry point: picks the command, and turns failures into a message and an exit code. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "tune",
          "reorder",
          "solve",
          "unmap",
          "evaluate",
          "score",
          "report",
          "generate",
          "features",
          "select",
          "wrapper",
          "solvers",
          "status",
          "cancel",
          "study",
          "benchmark",
          "worker",
          "completion");

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(arguments));
  }

  /** Runs a command and returns its exit code. */
  public static int run(String... arguments) {
    List<String> words = List.of(arguments);
    if (words.indexOf("wrapper") == 0 && !words.contains("--help") && !words.contains("-h")) {
      return Wrapper.run(words.subList(1, words.size()));
    }
    try {
      return commandLine(arguments).execute(arguments);
    } catch (OutOfMemoryError e) {
      return fail("out of memory; raise the limit, as in CNFTUNE_JAVA_OPTS=-Xmx16g", 1);
    }
  }

  /** Only the named command is loaded, because each one costs start-up time. */
  static CommandLine commandLine(String... arguments) {
    CommandLine root = new CommandLine(new Cnftune());
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : named ? Arrays.asList(arguments[0]) : COMMANDS) {
      String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
      try {
        root.addSubcommand(name, Class.forName(Main.class.getPackageName() + "." + type));
      } catch (ClassNotFoundException e) {
        // Not built yet.
      }
    }
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e));
  }

  private static int badUsage(CommandLine.ParameterException e) {
    fail(String.valueOf(e.getMessage()), 2);
    CommandLine.UnmatchedArgumentException.printSuggestions(e, System.err);
    System.err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int failure(Exception e) {
    if (System.getenv("CNFTUNE_DEBUG") != null) {
      e.printStackTrace(System.err);
    }
    if (e instanceof InputException || e instanceof java.nio.file.InvalidPathException) {
      return fail(String.valueOf(e.getMessage()), 2);
    }
    boolean explained = e instanceof UncheckedIOException || e instanceof IllegalStateException;
    return fail(explained ? String.valueOf(e.getMessage()) : e.toString(), 1);
  }

  private static int fail(String message, int exitCode) {
    System.err.println("cnftune: " + message);
    return exitCode;
  }
}

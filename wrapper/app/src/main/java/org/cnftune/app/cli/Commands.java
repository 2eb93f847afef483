package org.cnftune.app.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cnftune.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The commands, and how their failures become a message and an exit code. */
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          TuneCommand.class,
          ReorderCommand.class,
          SolveCommand.class,
          UnmapCommand.class,
          EvaluateCommand.class,
          ScoreCommand.class,
          ReportCommand.class,
          GenerateCommand.class,
          FeaturesCommand.class,
          SelectCommand.class,
          WrapperCommand.class,
          SolversCommand.class,
          StatusCommand.class,
          CancelCommand.class,
          WorkerCommand.class,
          CompletionCommand.class);

  private Commands() {}

  static int run(String... arguments) {
    try {
      CommandLine line = line(arguments.length == 0 ? "" : arguments[0]);
      if (arguments.length == 0) {
        line.usage(System.err);
        return 2;
      }
      if (List.of(arguments).contains("--help") || List.of(arguments).contains("-h")) {
        extendHelp(line, "reorder", OrderingOptions.parameterHelp());
        extendHelp(line, "generate", GenerateCommand.familyHelp());
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      return fail("out of memory; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g", 1);
    }
  }

  /** Only the named command is set up, if there is one, because each costs start-up time. */
  static CommandLine line(String name) {
    CommandLine root = new CommandLine(new Cnftune());
    for (Class<?> command : ALL) {
      if (command.getSimpleName().equalsIgnoreCase(name + "Command")
          && command.getAnnotation(Command.class).name().equals(name)) {
        root.addSubcommand(command);
      }
    }
    if (root.getSubcommands().isEmpty()) {
      ALL.forEach(root::addSubcommand);
    }
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e));
  }

  private static void extendHelp(CommandLine root, String name, String text) {
    CommandLine command = root.getSubcommands().get(name);
    if (command != null) {
      UsageMessageSpec help = command.getCommandSpec().usageMessage();
      help.footer(Stream.concat(Arrays.stream(help.footer()), text.lines()).toArray(String[]::new));
    }
  }

  private static int badUsage(CommandLine.ParameterException e) {
    fail(String.valueOf(e.getMessage()), 2);
    CommandLine.UnmatchedArgumentException.printSuggestions(e, System.err);
    System.err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }

  private static int failure(Exception e) {
    if (e.getCause() instanceof OutOfMemoryError error) {
      throw error;
    }
    if (System.getenv("CNFTUNE_DEBUG") != null) {
      e.printStackTrace(System.err);
    }
    if (e instanceof InputException || e instanceof InvalidPathException) {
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

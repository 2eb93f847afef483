package org.cnftune.app.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The commands and their option parser. */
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
          StudyCommand.class,
          BenchmarkCommand.class,
          WorkerCommand.class,
          CompletionCommand.class);

  private Commands() {}

  static int run(String... arguments) {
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
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e));
  }

  private static void extendHelp(CommandLine root, String name, String text) {
    CommandLine command = root.getSubcommands().get(name);
    if (command != null) {
      UsageMessageSpec help = command.getCommandSpec().usageMessage();
      help.footer(Stream.concat(Arrays.stream(help.footer()), text.lines()).toArray(String[]::new));
    }
  }

  private static int badUsage(CommandLine.ParameterException e) {
    System.err.println("cnftune: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, System.err);
    System.err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }
}

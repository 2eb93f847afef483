package org.cnftune.app.cli;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.app.cli.clauses.ClausesCommand;
import org.cnftune.app.cli.experiments.CancelCommand;
import org.cnftune.app.cli.experiments.EvaluateCommand;
import org.cnftune.app.cli.experiments.Extension;
import org.cnftune.app.cli.experiments.ReportCommand;
import org.cnftune.app.cli.experiments.ScoreCommand;
import org.cnftune.app.cli.experiments.SelectCommand;
import org.cnftune.app.cli.experiments.StatusCommand;
import org.cnftune.app.cli.experiments.TableCommand;
import org.cnftune.app.cli.experiments.TuneCommand;
import org.cnftune.app.cli.experiments.WorkerCommand;
import org.cnftune.app.cli.formulas.CheckCommand;
import org.cnftune.app.cli.formulas.FeaturesCommand;
import org.cnftune.app.cli.formulas.GenerateCommand;
import org.cnftune.app.cli.formulas.OrderingOptions;
import org.cnftune.app.cli.formulas.ReorderCommand;
import org.cnftune.app.cli.formulas.SolveCommand;
import org.cnftune.app.cli.formulas.UnmapCommand;
import org.cnftune.app.cli.integration.CaptureCommand;
import org.cnftune.app.cli.integration.ExportCommand;
import org.cnftune.app.cli.integration.RecheckCommand;
import org.cnftune.app.cli.output.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The commands and their option parser. */
final class Commands {
  /** Commands that the main help lists under one heading. */
  private record Group(String heading, List<Class<?>> commands) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Make your solver faster",
              List.of(
                  CaptureCommand.class,
                  TuneCommand.class,
                  ExportCommand.class,
                  RecheckCommand.class)),
          new Group(
              "Learn more about your formulas", List.of(SelectCommand.class, ClausesCommand.class)),
          new Group(
              "Apply a result to a formula",
              List.of(
                  SolveCommand.class,
                  ReorderCommand.class,
                  UnmapCommand.class,
                  CheckCommand.class)),
          new Group(
              "Compare solvers and orderings",
              List.of(
                  EvaluateCommand.class,
                  ScoreCommand.class,
                  TableCommand.class,
                  ReportCommand.class)),
          new Group(
              "Make and describe formulas", List.of(GenerateCommand.class, FeaturesCommand.class)),
          new Group(
              "Work with a cluster or another configurator",
              List.of(
                  StatusCommand.class,
                  CancelCommand.class,
                  WorkerCommand.class,
                  WrapperCommand.class)),
          new Group("Set up", List.of(SolversCommand.class, CompletionCommand.class)));

  private static final int NAME_WIDTH = "completion".length();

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
    for (Group group : GROUPS) {
      for (Class<?> command : group.commands()) {
        if (command.getSimpleName().equalsIgnoreCase(name + "Command")
            && nameOf(command).equals(name)) {
          root.addSubcommand(command);
        }
      }
    }
    if (root.getSubcommands().isEmpty()) {
      addAll(root);
    }
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(new Errors())
        .setExecutionExceptionHandler(new Errors());
  }

  private static void addAll(CommandLine root) {
    GROUPS.forEach(group -> group.commands().forEach(root::addSubcommand));
    Extension.installed().forEach(extension -> extension.commands().forEach(root::addSubcommand));
    root.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    root.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Commands::groupedList);
  }

  private static String groupedList(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    for (Group group : GROUPS) {
      Map<String, String> rows = new LinkedHashMap<>();
      for (Class<?> command : group.commands()) {
        rows.put(
            Strings.padEnd(nameOf(command), NAME_WIDTH, ' '),
            command.getAnnotation(Command.class).description()[0]);
      }
      text.append('\n').append(group.heading()).append(":\n").append(help.createTextTable(rows));
    }
    return text.toString();
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  private static void extendHelp(CommandLine root, String name, String text) {
    CommandLine command = root.getSubcommands().get(name);
    if (command != null) {
      UsageMessageSpec help = command.getCommandSpec().usageMessage();
      help.footer(Stream.concat(Arrays.stream(help.footer()), text.lines()).toArray(String[]::new));
    }
  }

  /** A class, because Java archives no class of picocli that a lambda has linked. */
  private static final class Errors
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleExecutionException(
        Exception e, CommandLine command, CommandLine.ParseResult parsed) {
      return Failures.report(e);
    }

    @Override
    public int handleParseException(CommandLine.ParameterException e, String[] arguments) {
      // picocli names Java's types.
      String message =
          String.valueOf(e.getMessage())
              .replaceFirst("is not (an int|a long)$", "is not a whole number, or is too large")
              .replaceFirst("is not a double$", "is not a number")
              .replaceFirst("(?s)cannot convert ('.*') to Path .*", "$1 cannot name a file");
      System.err.println("cnftune: " + message);
      CommandLine.UnmatchedArgumentException.printSuggestions(e, System.err);
      System.err.println(
          "See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return 2;
    }
  }
}

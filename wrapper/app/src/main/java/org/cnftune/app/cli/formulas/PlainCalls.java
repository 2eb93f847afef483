package org.cnftune.app.cli.formulas;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * Recognises the everyday calls of the commands that run once per formula: files, and flags with a
 * value each. Starting picocli takes longer than solving a small formula does, so it gets only the
 * other calls, every faulty one among them.
 */
public final class PlainCalls {
  /** A command that can run without picocli. */
  public interface PlainCommand extends Callable<Integer> {
    @Override
    Integer call();
  }

  private PlainCalls() {}

  /** The command with its options set, or nothing if picocli must parse the call. */
  public static Optional<PlainCommand> parse(List<String> words) {
    List<Path> files = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      int equals = word.startsWith("--") ? word.indexOf('=') : -1;
      if (i > end || !isFlag(word)) {
        files.add(Path.of(word));
      } else if (i < end) {
        String flag = equals < 0 ? word : word.substring(0, equals);
        String value = equals >= 0 ? word.substring(equals + 1) : ++i < end ? words.get(i) : "";
        if (value.isEmpty() || isFlag(value) || (flags.contains(flag) && !flag.equals("--set"))) {
          return Optional.empty();
        }
        flags.addAll(List.of(flag, value));
      }
    }
    if (files.isEmpty() || files.size() != (words.get(0).equals("check") ? 2 : 1)) {
      return Optional.empty();
    }
    return switch (words.get(0)) {
      case "reorder" -> reorder(files.get(0), flags);
      case "solve" -> solve(files.get(0), flags);
      case "features" -> features(files.get(0), flags);
      case "check" -> flags.isEmpty() ? Optional.of(check(files)) : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Optional<PlainCommand> reorder(Path input, List<String> flags) {
    ReorderCommand command = new ReorderCommand();
    command.input = input;
    boolean plain = true;
    for (int i = 0; plain && i < flags.size(); i += 2) {
      String value = flags.get(i + 1);
      switch (flags.get(i)) {
        case "-o" -> command.output = Path.of(value);
        case "--map" -> command.map = Path.of(value);
        case "--wcnf" -> command.wcnf = value;
        default -> plain = takes(command.orderingOptions, flags.get(i), value);
      }
    }
    return plain ? Optional.of(command) : Optional.empty();
  }

  private static Optional<PlainCommand> solve(Path input, List<String> flags) {
    SolveCommand command = new SolveCommand();
    command.input = input;
    boolean plain = true;
    try {
      for (int i = 0; plain && i < flags.size(); i += 2) {
        String value = flags.get(i + 1);
        switch (flags.get(i)) {
          case "--solver" -> command.solvers.add(value);
          case "--proof" -> command.proof = Path.of(value);
          case "--cutoff" -> command.cutoff = Double.parseDouble(value);
          case "--seed" -> command.seed = Long.parseLong(value);
          case "--memory-limit" -> command.megabytes = Integer.parseInt(value);
          default -> plain = takes(command.orderingOptions, flags.get(i), value);
        }
      }
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
    return plain ? Optional.of(command) : Optional.empty();
  }

  private static Optional<PlainCommand> features(Path input, List<String> flags) {
    FeaturesCommand command = new FeaturesCommand();
    command.sources.add(input);
    if (flags.size() == 2 && flags.get(0).equals("-o")) {
      command.output = Path.of(flags.get(1));
    } else if (!flags.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(command);
  }

  private static PlainCommand check(List<Path> files) {
    CheckCommand command = new CheckCommand();
    command.input = files.get(0);
    command.proof = files.get(1);
    return command;
  }

  private static boolean takes(OrderingOptions options, String flag, String value) {
    switch (flag) {
      case "--ordering" -> options.source = value;
      case "--set" -> options.settings.add(value);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }
}

package org.cnftune.app.cli.formulas;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;

/**
 * Recognises the everyday calls of the commands that run once per formula: the file, then flags
 * with a value each. Starting picocli takes longer than solving a small formula does, so it gets
 * only the other calls, every faulty one among them.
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
    if (words.size() < 2 || isFlag(words.get(1))) {
      return Optional.empty();
    }
    Path input = Path.of(words.get(1));
    List<String> rest = words.subList(2, words.size());
    return switch (words.get(0)) {
      case "reorder" -> reorder(input, rest);
      case "solve" -> solve(input, rest);
      case "features" -> features(input, rest);
      case "check" -> check(input, rest);
      default -> Optional.empty();
    };
  }

  private static Optional<PlainCommand> reorder(Path input, List<String> flags) {
    ReorderCommand command = new ReorderCommand();
    command.input = input;
    boolean plain = arePairs(flags);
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
    boolean plain = arePairs(flags);
    try {
      for (int i = 0; plain && i < flags.size(); i += 2) {
        String value = flags.get(i + 1);
        switch (flags.get(i)) {
          case "--solver" -> command.solver = value;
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
    if (flags.size() == 2 && arePairs(flags) && flags.get(0).equals("-o")) {
      command.output = Path.of(flags.get(1));
    } else if (!flags.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(command);
  }

  private static Optional<PlainCommand> check(Path input, List<String> rest) {
    if (rest.size() != 1 || isFlag(rest.get(0))) {
      return Optional.empty();
    }
    CheckCommand command = new CheckCommand();
    command.input = input;
    command.proof = Path.of(rest.get(0));
    return Optional.of(command);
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

  /** Whether each flag has a value, and only {@code --set} is repeated. */
  private static boolean arePairs(List<String> flags) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < flags.size(); i += 2) {
      String flag = flags.get(i);
      if (i + 1 == flags.size()
          || isFlag(flags.get(i + 1))
          || !(seen.add(flag) || flag.equals("--set"))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }
}

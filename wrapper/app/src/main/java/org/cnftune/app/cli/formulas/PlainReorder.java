package org.cnftune.app.cli.formulas;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Recognises {@code reorder IN} followed by the everyday flags. Starting picocli takes a tenth as
 * long as reordering 137 MB does, so it gets only the other calls, every faulty one among them.
 */
public final class PlainReorder {
  private PlainReorder() {}

  public static Optional<ReorderCommand> parse(List<String> words) {
    if (words.indexOf("reorder") != 0 || words.size() % 2 != 0 || isFlag(words.get(1))) {
      return Optional.empty();
    }
    ReorderCommand command = new ReorderCommand();
    command.input = Path.of(words.get(1));
    Set<String> seen = new HashSet<>();
    for (int i = 2; i < words.size(); i += 2) {
      String flag = words.get(i);
      String value = words.get(i + 1);
      if (isFlag(value) || !(seen.add(flag) || flag.equals("--set"))) {
        return Optional.empty();
      }
      switch (flag) {
        case "-o" -> command.output = Path.of(value);
        case "--map" -> command.map = Path.of(value);
        case "--wcnf" -> command.wcnf = value;
        case "--ordering" -> command.orderingOptions.source = value;
        case "--set" -> command.orderingOptions.settings.add(value);
        default -> {
          return Optional.empty();
        }
      }
    }
    return Optional.of(command);
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }
}

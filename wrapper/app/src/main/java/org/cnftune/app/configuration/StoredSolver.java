package org.cnftune.app.configuration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.solver.Solver;

/**
 * The solver that an ordering or a selector names. Such a file may come from anyone, so it can name
 * only a known solver, and give it no option that leads to a file.
 */
public final class StoredSolver {
  private StoredSolver() {}

  /** Whether running it runs nothing that the file chose. */
  public static boolean isKnown(String named) {
    try {
      return Solver.knownNames().contains(named.strip().toLowerCase(Locale.ROOT))
          || Solver.of(named).isKnown();
    } catch (InputException e) {
      return false;
    }
  }

  /** Whether a {@code --solver} is the named one. */
  public static boolean isSame(String given, String named) {
    try {
      return given.equals(named)
          || Solver.of(given).specification().equals(Solver.of(named).specification());
    } catch (InputException e) {
      return false;
    }
  }

  /** The named solver, unless it is a command that none of the given {@code --solver}s repeats. */
  public static String allowed(Object file, String named, List<String> given) {
    if (!isKnown(named) && given.stream().noneMatch(each -> isSame(each, named))) {
      throw InputException.in(
          file,
          "names a command, and a file alone runs none. If you trust it, add --solver "
              + Words.quote(named.replaceAll("\\p{Cc}", "?")));
    }
    return named;
  }

  /**
   * Refuses a stored configuration that is faulty, or that would run a command or write a file
   * unasked.
   */
  public static void require(Object file, SolverConfiguration configuration, List<String> given) {
    Map<String, String> options;
    try {
      options = configuration.settings().solverOptions();
    } catch (InputException e) {
      throw InputException.in(file, String.valueOf(e.getMessage()));
    }
    requireNoFiles(file, Solver.of(allowed(file, configuration.solver(), given)), options);
  }

  /**
   * Refuses an option such as MiniSat's {@code dimacs}, by which a known solver would write a file.
   */
  public static void requireNoFiles(Object file, Solver solver, Map<String, String> options) {
    if (solver.isKnown() && !solver.specification().equals(Solver.BUILT_IN)) {
      for (Map.Entry<String, String> option : options.entrySet()) {
        String value = option.getValue();
        boolean mayNameFile =
            value.contains("/") || value.contains("=") || new File(value).isFile();
        if (mayNameFile
            && solver.options().stream()
                .noneMatch(each -> each.name().equals(option.getKey()) && !value.contains("="))) {
          throw InputException.in(
              file,
              "gives %s the option %s=%s, which may overwrite a file. If you trust it, move it to --set solver_%s"
                  .formatted(solver.name(), option.getKey(), value, option.getKey()));
        }
      }
    }
  }

  /**
   * Whether this process was started by the {@code solver} script beside an ordering. Stored
   * scripts leave their command to that file, and whoever runs one has chosen to run the folder's
   * code.
   */
  public static boolean isCalledByScriptOf(Path ordering) {
    Path script = ordering.resolveSibling("solver");
    return ProcessHandle.current().parent().flatMap(parent -> parent.info().arguments()).stream()
        .flatMap(Arrays::stream)
        .filter(word -> !word.startsWith("-"))
        .limit(1)
        .anyMatch(word -> isSameFile(Path.of(word), script));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isRegularFile(one) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}

package org.cnftune.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.internal.AtomicFile;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.Ordering;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.ordering.Parameter;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.solver.Solver;

/** Runs the short commands once, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmUp {
  private static final Map<String, String> STRUCTURAL =
      Map.of(
          "clause_size",
          "1.5",
          "literal_occurrences",
          "1",
          "sort_literals",
          "on",
          "variable_order",
          "locality",
          "polarity",
          "walk_positive");
  private static final Map<String, String> DIRECT =
      Map.of("clause_order", "direct", "literal_binary", "1");

  private ClassArchiveWarmUp() {}

  /** With the argument {@code runs}, it runs only the calls that need no option parser. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Supervised.prepare();
    try (Scratch scratch = Scratch.create()) {
      Path formula = scratch.folder().resolve("f.cnf");
      Dimacs.write(Family.QUEENS.generate(8, 1), formula);
      wrapper(formula.toString());
      Path ordering = scratch.folder().resolve("ordering.json");
      solve(formula.toString(), ordering);
      compressed(formula);
      everyChoice(Dimacs.read(formula));
      maxSat(formula.resolveSibling("f.wcnf"));
      onTwoThreads(scratch.folder().resolve("large.cnf"));
      if (!List.of(arguments).contains("runs")) {
        others(formula.toString(), ordering);
      }
    }
  }

  private static void wrapper(String formula) {
    String slow = "sh -c 'echo s SATISFIABLE; echo v 1 0; sleep 0.1' {cnf}";
    for (String solver : List.of(slow, "cadical", Solver.BUILT_IN)) {
      List<String> call = new ArrayList<>(List.of("wrapper", "--solver", solver, formula));
      call.addAll(List.of("0", "1", "0", "1"));
      (solver.equals(slow) ? STRUCTURAL : DIRECT)
          .forEach((name, value) -> call.addAll(List.of("-" + name, value)));
      Main.run(call.toArray(new String[0]));
    }
    Main.run("wrapper", "--solver", "cadical", "--instance", formula, "--seed", "1", "--config");
  }

  /** The ordering is plain text, because writing JSON loads many classes that reading does not. */
  private static void solve(String formula, Path ordering) {
    AtomicFile.writeString(
        ordering,
        """
        {"format": 1, "parameters": {"clause_size": 1.5, "literal_binary": 1, "polarity": "flip"},
         "solver_options": {"phase": "0"}, "solver": "cadical"}
        """);
    Main.run("solve", formula, "--ordering", ordering.toString());
    Main.run("reorder", formula, "--ordering", ordering.toString(), "-o", "/dev/null");
    Main.run("solve", formula, "--set", "clause_order=direct", "--set", "literal_binary=1");
  }

  private static void compressed(Path formula) {
    for (String suffix : List.of(".xz", ".gz", ".bz2")) {
      Path packed = Path.of(formula + suffix);
      Dimacs.write(Dimacs.read(formula), packed);
      Main.run("reorder", packed.toString());
    }
  }

  private static void everyChoice(Formula formula) {
    for (Parameter parameter : Parameter.all()) {
      for (String choice : parameter.choices()) {
        Map<String, String> values = new HashMap<>(DIRECT);
        values.put(parameter.name(), choice);
        Ordering.of(values).apply(formula);
      }
    }
  }

  private static void maxSat(Path formula) {
    AtomicFile.writeString(formula, "h 1 2 0\n3 -1 0\n2 -2 0\n");
    Main.run(
        "solve",
        formula.toString(),
        "--set",
        "clause_weight=1",
        "--set",
        "literal_weight=1",
        "--set",
        "sort_literals=on");
  }

  /** Threads link lambdas of their own, and start only on a formula of this size. */
  private static void onTwoThreads(Path file) {
    int[] numbers = new int[1 << 18];
    for (int i = 0; i < numbers.length; i += 2) {
      numbers[i] = 1;
    }
    Formula formula = new Formula.Builder().numbers(numbers, numbers.length).build();
    Ordering.of(DIRECT).apply(formula, 2);
    Dimacs.write(Ordering.of(STRUCTURAL).apply(formula, 2), file, 2);
    Ordering.of(Map.of("clause_size", "1", "literal_binary", "1", "sort_literals", "on"))
        .apply(formula, 2);
  }

  private static void others(String formula, Path ordering) {
    new OrderingFile(Configuration.of(STRUCTURAL), Optional.empty()).write(ordering, Map.of());
    Main.run("reorder", formula, "--ordering", ordering.toString(), "-o", "/dev/null");
    Main.run("solve", formula, "--strict");
    Main.run("features", formula);
    String proof = ordering.resolveSibling("f.drat").toString();
    Dimacs.write(Family.ORDERING.generate(5, 1), Path.of(formula));
    Main.run("solve", formula, "--proof", proof);
    Main.run("check", formula, proof);
  }
}

package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.lab.benchmark.Stopwatch.Cost;

/** The time and memory of commands on a large formula, against CaDiCaL's reading of it. */
final class LargeFormulaCosts {
  private static final int CLAUSES = 6_000_000;

  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  private final Stopwatch stopwatch;
  private final Optional<Path> givenFormula;

  LargeFormulaCosts(Stopwatch stopwatch, Optional<Path> formula) {
    this.stopwatch = stopwatch;
    givenFormula = formula;
  }

  /** The cheapest and the dearest orderings, and scranfilize if it is there. */
  void reordering() throws IOException {
    Path formula = large();
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (String setting :
        List.of(
            "clause_order=own",
            "clause_order=direct",
            "variable_order=locality",
            "polarity=walk_positive")) {
      commands.put("reorder, `" + setting + "`", reorder(formula, setting));
    }

    int own = commands.size();
    if (isOnPath("scranfilize")) {
      String out = stopwatch.output().toString();
      commands.put(
          "the peer `scranfilize -s 1`",
          List.of("scranfilize", "-s", "1", formula.toString(), out));
    }
    List<List<String>> turns = new ArrayList<>(commands.values());
    turns.add(reading(formula));
    List<Cost> costs = stopwatch.medians(9, true, turns);
    List<String> names = List.copyOf(commands.keySet());
    for (int i = 0; i < names.size(); i++) {
      time(names.get(i), costs.get(i), costs.get(names.size()));
    }
    memory(names.get(0), costs.get(0), formula);
    memory(
        "reorder, the most of any ordering above",
        Collections.max(costs.subList(0, own), Comparator.comparingDouble(Cost::bytes)),
        formula);
    for (int i = own; i < names.size(); i++) {
      memory(names.get(i), costs.get(i), formula);
    }
  }

  void features() throws IOException {
    Path formula = large();
    List<Cost> costs =
        stopwatch.medians(9, true, List.of(reading(formula), cnftune("features", formula)));
    time("features", costs.get(1), costs.get(0));
    memory("features", costs.get(1), formula);
  }

  /** The cost per byte at ten times the size, and beyond 2 GB. */
  void scale() throws IOException {
    Path base = large();
    Path formula = stopwatch.folder().resolve("larger.cnf");
    Dimacs.write(new LargeFormula(10 * CLAUSES, 1), formula, THREADS);
    scale(base, formula, "clause_order=own");
    scale(base, formula, "variable_order=locality", "polarity=walk_positive");
    Dimacs.write(new LargeFormula(15 * CLAUSES, 1), formula, THREADS);
    scale(base, formula, "clause_order=own");
    Files.delete(formula);
  }

  private void scale(Path base, Path formula, String... settings) throws IOException {
    List<Cost> costs =
        stopwatch.medians(1, true, List.of(reorder(base, settings), reorder(formula, settings)));
    double size = Files.size(formula) / 1e9;
    double baseSize = Files.size(base) / 1e9;
    String name =
        String.format(Locale.ROOT, "reorder %.2f GB, `%s`: ", size, String.join("`, `", settings));
    print(
        name + "time per GB",
        costs.get(1).seconds() / size,
        costs.get(0).seconds() / baseSize,
        "s",
        "the first formula");
    print(
        name + "memory per GB",
        costs.get(1).bytes() / 1e6 / size,
        costs.get(0).bytes() / 1e6 / baseSize,
        "MB",
        "the first formula");
  }

  private static boolean isOnPath(String program) {
    return Stream.of(String.valueOf(System.getenv("PATH")).split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  private static void time(String name, Cost cost, Cost reading) {
    print(name, cost.seconds(), reading.seconds(), "s", "`cadical -q`");
  }

  private static void memory(String name, Cost cost, Path formula) throws IOException {
    print(name + ": peak memory", cost.bytes() / 1e6, Files.size(formula) / 1e6, "MB", "the file");
  }

  private static List<String> reading(Path formula) {
    return List.of("cadical", "-q", formula.toString());
  }

  private Path large() {
    Path own = stopwatch.folder().resolve("large.cnf");
    if (givenFormula.isEmpty() && !Files.exists(own)) {
      Dimacs.write(new LargeFormula(CLAUSES, 1), own, THREADS);
    }
    return givenFormula.orElse(own);
  }

  private List<String> reorder(Path formula, String... settings) {
    List<String> command =
        cnftune("reorder", formula, "-o", stopwatch.output(), "--set", "sort_literals=on");
    Weights.settings().forEach(weight -> command.addAll(List.of("--set", weight)));
    List.of(settings).forEach(setting -> command.addAll(List.of("--set", setting)));
    return command;
  }
}

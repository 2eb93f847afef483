package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.lab.benchmark.Stopwatch.Cost;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;

/** The commands that start once per formula, against a Java program that does nothing. */
final class StartUpCosts {
  private static final String SOLVE = "`solve --ordering FILE`";
  private static final String STRUCTURAL = ", with `locality` and `walk_positive`";

  private final Stopwatch stopwatch;
  private final Path folder;

  StartUpCosts(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    folder = stopwatch.folder();
  }

  void measure() throws IOException {
    Path tiny =
        Files.writeString(folder.resolve("tiny.cnf"), "p cnf 5 3\n1 -3 0\n2 3 -1 -4 0\n-5 -4 0\n");
    List<String> wrapper =
        cnftune("wrapper", "--solver", "cadical", tiny, 0, 5, -1, 1, "-sort_literals", "on");
    Map<String, String> parameters = new HashMap<>(Map.of("sort_literals", "on"));
    for (String weight : Weights.settings()) {
      String[] pair = weight.split("=", -1);
      wrapper.addAll(List.of("-" + pair[0], pair[1]));
      parameters.put(pair[0], pair[1]);
    }
    parameters.put("solver_phase", "0");
    Path ordering = write("ordering.json", parameters);
    parameters.putAll(Map.of("variable_order", "locality", "polarity", "walk_positive"));
    Path structural = write("structural.json", parameters);
    Path packed = folder.resolve("tiny.cnf.xz");
    Dimacs.write(Dimacs.read(tiny), packed);
    List<Cost> costs =
        stopwatch.medians(
            51,
            false,
            List.of(
                emptyProgram(),
                wrapper,
                solve(tiny, ordering),
                solve(tiny, structural),
                solve(packed, ordering)));
    row("one wrapper call", costs.get(1), costs.get(0));
    row(SOLVE, costs.get(2), costs.get(0));
    row(SOLVE + STRUCTURAL, costs.get(3), costs.get(0));
    row(SOLVE + ", xz", costs.get(4), costs.get(0));
    solveMegabyte(ordering, structural);
  }

  private Path write(String name, Map<String, String> parameters) {
    Path ordering = folder.resolve(name);
    new OrderingFile(Configuration.of(parameters), Optional.of("cadical"))
        .write(ordering, Map.of());
    return ordering;
  }

  private static List<String> solve(Path formula, Path ordering) {
    return cnftune("solve", formula, "--ordering", ordering);
  }

  /** The rewriting of a formula of this size is over before optimising it would pay. */
  private void solveMegabyte(Path ordering, Path structural) {
    Path formula = folder.resolve("megabyte.cnf");
    Dimacs.write(new LargeFormula(LargeFormula.CLAUSES_PER_MEGABYTE, 1), formula);
    List<Cost> costs =
        stopwatch.medians(
            21,
            false,
            List.of(
                solve(formula, ordering),
                solve(formula, structural),
                List.of("cadical", "-q", formula.toString())));
    List<String> names = List.of(SOLVE, SOLVE + STRUCTURAL);
    for (int i = 0; i < names.size(); i++) {
      print(
          names.get(i) + ", 1 MB formula",
          1000 * costs.get(i).seconds(),
          1000 * costs.get(2).seconds(),
          "ms",
          "`cadical -q`");
    }
  }

  private static void row(String name, Cost cost, Cost empty) {
    print(name, 1000 * cost.seconds(), 1000 * empty.seconds(), "ms", "an empty Java program");
  }

  private List<String> emptyProgram() throws IOException {
    Path classFile = folder.resolve(Nothing.class.getName().replace('.', '/') + ".class");
    Files.createDirectories(classFile.resolveSibling(""));
    try (InputStream in =
        Objects.requireNonNull(Nothing.class.getResourceAsStream("Nothing.class"))) {
      Files.write(classFile, in.readAllBytes());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        folder.toString(),
        Nothing.class.getName());
  }
}

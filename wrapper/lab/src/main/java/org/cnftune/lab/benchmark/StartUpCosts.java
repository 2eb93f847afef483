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
    Path ordering = folder.resolve("ordering.json");
    new OrderingFile(Configuration.of(parameters), Optional.of("cadical"))
        .write(ordering, Map.of());
    List<Cost> costs =
        stopwatch.medians(
            51,
            false,
            List.of(emptyProgram(), wrapper, cnftune("solve", tiny, "--ordering", ordering)));
    row("one wrapper call", costs.get(1), costs.get(0));
    row("`solve --ordering FILE`", costs.get(2), costs.get(0));
    solveMegabyte(ordering);
  }

  /** The rewriting of a formula of this size is mostly over before Java has optimised it. */
  private void solveMegabyte(Path ordering) {
    Path formula = folder.resolve("megabyte.cnf");
    Dimacs.write(new LargeFormula(LargeFormula.CLAUSES_PER_MEGABYTE, 1), formula);
    List<Cost> costs =
        stopwatch.medians(
            21,
            false,
            List.of(
                cnftune("solve", formula, "--ordering", ordering),
                List.of("cadical", "-q", formula.toString())));
    print(
        "`solve --ordering FILE`, 1 MB formula",
        1000 * costs.get(0).seconds(),
        1000 * costs.get(1).seconds(),
        "ms",
        "`cadical -q`");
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

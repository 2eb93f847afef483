package org.cnftune.app.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.process.Scratch;

/** Runs the short commands once, so that the launcher can archive the classes that they load. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) {
    try (Scratch scratch = Scratch.create()) {
      String formula = scratch.folder().resolve("f.cnf").toString();
      Path ordering = scratch.folder().resolve("ordering.json");
      Dimacs.write(Family.QUEENS.generate(8, 1), Path.of(formula));
      Map<String, String> parameters =
          Map.of(
              "clause_size",
              "1",
              "literal_occurrences",
              "1",
              "sort_literals",
              "on",
              "variable_order",
              "locality",
              "polarity",
              "walk_positive");
      new OrderingFile(Configuration.of(parameters), Optional.empty()).write(ordering, Map.of());
      String solver = "sh -c 'echo s SATISFIABLE; echo v 1 0; sleep 0.1' {cnf}";
      Main.run("reorder", formula, "--ordering", ordering.toString(), "-o", formula);
      Main.run("solve", formula, "--set", "clause_order=direct", "--set", "literal_binary=1");
      Main.run("wrapper", "--solver", solver, formula, "0", "1", "0", "1", "-clause_size", "1.5");
      Main.run("wrapper", "--solver", "cadical", "--instance", formula, "--seed", "1", "--config");
      Main.run("features", formula);
    }
  }
}

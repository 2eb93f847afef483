package org.cnftune.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.process.Scratch;

/** Runs the short commands once, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmUp {
  private static final List<String> CALLS =
      List.of(
          "reorder F -o F.xz --ordering F.json --map F.map",
          "wrapper --solver 'sh -c \"echo s SATISFIABLE; echo v 1 0; sleep 0.1\" {cnf}' F 0 1 0 1 -clause_size 1.5 -sort_literals on",
          "wrapper --solver cadical F 0 1 0 1 -clause_order direct -literal_binary 1",
          "solve F.xz --ordering F.json",
          "solve F --proof F.drat",
          "check F F.drat",
          "features F");

  private ClassArchiveWarmUp() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    try (Scratch scratch = Scratch.create()) {
      Path formula = scratch.folder().resolve("f.cnf");
      Dimacs.write(Family.ORDERING.generate(5, 1), formula);
      Configuration learned =
          Configuration.of(
              Map.of(
                  "clause_size",
                  "1.5",
                  "literal_binary",
                  "1",
                  "variable_order",
                  "locality",
                  "polarity",
                  "walk_positive",
                  "solver_phase",
                  "0"));
      new OrderingFile(learned, Optional.of("cadical")).write(Path.of(formula + ".json"), Map.of());
      for (String call : CALLS) {
        Main.run(
            Words.split(call).stream()
                .map(word -> word.startsWith("F") ? formula + word.substring(1) : word)
                .toArray(String[]::new));
      }
    }
  }
}

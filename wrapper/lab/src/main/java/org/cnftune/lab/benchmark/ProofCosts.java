package org.cnftune.lab.benchmark;

import static org.cnftune.lab.benchmark.Row.print;
import static org.cnftune.lab.benchmark.Stopwatch.cnftune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.lab.benchmark.Stopwatch.Cost;

/** The time to check CaDiCaL's proofs, against drat-trim's. */
final class ProofCosts {
  private final Stopwatch stopwatch;

  ProofCosts(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /** Both checkers must accept the proof, or the stopwatch fails. */
  void measure(Path unsatisfiable) throws IOException {
    Path formula = stopwatch.folder().resolve("unsatisfiable.cnf");
    Path proof = stopwatch.folder().resolve("proof.drat");

    Dimacs.write(Dimacs.read(unsatisfiable).withoutComments(), formula);
    stopwatch.once(List.of("cadical", "-q", formula.toString(), proof.toString()), false);
    List<Cost> costs =
        stopwatch.medians(
            3,
            false,
            List.of(
                cnftune("check", formula, proof),
                List.of("drat-trim", formula.toString(), proof.toString())));
    String name =
        String.format(
            Locale.ROOT,
            "check, %.1f MB proof of %s",
            Files.size(proof) / 1e6,
            unsatisfiable.getFileName());
    print(name, costs.get(0).seconds(), costs.get(1).seconds(), "s", "`drat-trim`");
  }
}

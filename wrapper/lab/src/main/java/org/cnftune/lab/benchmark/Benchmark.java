package org.cnftune.lab.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Prints rows of a Markdown table: each measure beside its baseline from the same run. */
public final class Benchmark {
  /** The parts, which can run alone. */
  public enum Part {
    REORDER,
    FEATURES,
    SCALE,
    INPUTS,
    PROOFS,
    SHARE
  }

  private final LargeFormulaCosts large;

  private final InputCosts inputs;
  private final TuningCosts tuning;
  private final ProofCosts proofs;
  private final List<Path> unsatisfiable;
  private final Optional<Path> family;
  private final Path tuned;

  /**
   * Works in {@code folder}, on the given large formula or one of its own.
   *
   * @param unsatisfiable the formulas whose proofs are checked
   * @param family the formulas on which the solvers' share is measured
   * @param tuned where that tuning run goes
   */
  public Benchmark(
      Path folder,
      Optional<Path> formula,
      List<Path> unsatisfiable,
      Optional<Path> family,
      Path tuned) {
    Stopwatch stopwatch = new Stopwatch(folder);
    large = new LargeFormulaCosts(stopwatch, formula);

    inputs = new InputCosts(stopwatch);
    tuning = new TuningCosts(stopwatch);
    proofs = new ProofCosts(stopwatch);
    this.unsatisfiable = List.copyOf(unsatisfiable);
    this.family = family;
    this.tuned = tuned;
  }

  /** Measures one part. */
  public void run(Part part) throws IOException {
    switch (part) {
      case REORDER -> large.reordering();

      case FEATURES -> large.features();
      case SCALE -> large.scale();
      case INPUTS -> inputs.measure();

      case PROOFS -> {
        for (Path formula : unsatisfiable) {
          proofs.measure(formula);
        }
      }
      case SHARE -> tuning.solverShare(family.orElseThrow(), tuned);
    }
  }
}

package org.cnftune.app.clauses.traces;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.app.clauses.tracing.Tracer;
import org.cnftune.app.instances.Fingerprinted;
import org.cnftune.app.instances.PinnedInstance;
import org.cnftune.app.storage.OutputFolder;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.sat4j.deletion.Horizons;
import org.cnftune.sat4j.features.ClauseFeatures;
import org.cnftune.solver.Limits;

/**
 * Everything that decides a trace.
 *
 * @param samples the most samples of one formula
 * @param features the columns that this version records
 */
public record TracePlan(
    int shortHorizon,
    int longHorizon,
    int samples,
    double cutoff,
    int megabytes,
    long seed,
    List<String> features,
    List<PinnedInstance> instances) {

  /** The command that owns a trace's folder. */
  static final String COMMAND = "clauses trace";

  /** Refuses MaxSAT formulas. */
  public static TracePlan of(
      List<Fingerprinted> formulas, Horizons horizons, int samples, Limits limits, long seed) {
    if (samples < 1) {
      throw new InputException("--samples must be at least 1, not " + samples);
    }

    if (formulas.get(0).kind() == FormulaKind.WCNF) {
      throw InputException.in(
          formulas.get(0).instance().file(),
          "is weighted MaxSAT, but clauses are traced only in plain CNF");
    }
    return new TracePlan(
        horizons.keepShort(),
        horizons.keepLong(),
        samples,
        limits.cutoff(),
        limits.megabytes(),
        seed,
        ClauseFeatures.NAMES,
        Fingerprinted.instances(formulas));
  }

  static TracePlan in(Path folder) {
    if (!OutputFolder.hasPlan(folder) || !OutputFolder.command(folder).equals(COMMAND)) {
      throw InputException.in(
          folder, "holds no trace; give the --out folder of 'cnftune " + COMMAND + "'");
    }
    return OutputFolder.plan(folder, COMMAND, TracePlan.class);
  }

  public Horizons horizons() {
    return new Horizons(shortHorizon, longHorizon);
  }

  Tracer tracer() {
    return new Tracer(shortHorizon, samples, new Limits(cutoff, megabytes), seed);
  }
}

package org.cnftune.app.tuning.validation;

import java.nio.file.Path;
import java.util.List;
import org.cnftune.app.evaluation.Candidate;
import org.cnftune.app.evaluation.InstanceSeed;
import org.cnftune.app.evaluation.InterleavedRuns;
import org.cnftune.app.evaluation.SampleFormulas;
import org.cnftune.app.evaluation.Target;
import org.cnftune.app.tuning.plan.TuningProblem;
import org.cnftune.app.tuning.space.ParameterValues;
import org.cnftune.app.tuning.space.SolverChoice;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.families.Family;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.process.Scratch;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Instance;
import org.cnftune.solver.Limits;

/**
 * Tries solver options on a generated formula that has a model. On a family without models, nothing
 * else would expose an option that makes the solver answer UNSAT too soon. For MaxSAT, the
 * original's optimum on it exposes a false one.
 */
final class SoundnessProbe {
  /** The name of its journal. */
  static final String STAGE = "probe";

  private static final int FACTOR_BITS = 10;
  private static final int QUEENS = 8;
  private static final double CUTOFF = 1;

  private final InterleavedRuns runs;
  private final InstanceSeed formula;

  private SoundnessProbe(InterleavedRuns runs, Path file) {
    this.runs = runs;
    formula =
        new InstanceSeed(
            new Instance("a generated satisfiable formula", file, "SAT", List.of()), -1);
  }

  /** The finalists without the changes that fail the probe, and without those that still fail. */
  static List<ParameterValues> passing(
      Path folder, TuningProblem problem, Target target, List<ParameterValues> finalists) {
    FormulaKind kind = problem.plan().kind();
    Limits limits = new Limits(CUTOFF, problem.plan().megabytes());
    try (Scratch scratch = Scratch.create();
        InterleavedRuns runs = new InterleavedRuns(folder, STAGE, 0, target, limits)) {
      Path file = scratch.folder().resolve("probe" + kind.suffix());
      Dimacs.write(SampleFormulas.ofKind(kind, sample(kind)), file);
      SoundnessProbe probe = new SoundnessProbe(runs, file);
      if (!probe.run(ParameterValues.ORIGINAL).status().answered()) {
        return finalists;
      }
      return finalists.stream()
          .map(probe::repaired)
          .filter(each -> !probe.fails(each))
          .distinct()
          .toList();
    }
  }

  /** A MaxSAT probe needs many models, so that a search which stops early gives a worse one. */
  private static Formula sample(FormulaKind kind) {
    return kind == FormulaKind.CNF
        ? Family.FACTORING.generate(FACTOR_BITS, 1)
        : Family.QUEENS.generate(QUEENS, 1);
  }

  private ParameterValues repaired(ParameterValues finalist) {
    return fails(finalist) ? finalist.without(name -> fails(only(name, finalist))) : finalist;
  }

  private static ParameterValues only(String name, ParameterValues values) {
    return values.without(other -> !other.equals(name) && !other.equals(SolverChoice.PARAMETER));
  }

  private boolean fails(ParameterValues configuration) {
    return run(configuration).status() == RunStatus.CRASHED;
  }

  private RunResult run(ParameterValues configuration) {
    Candidate candidate = configuration.named(configuration.byName().toString());
    return runs.run(List.of(formula), List.of(candidate), 1).get(0).result();
  }
}

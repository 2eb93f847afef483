package org.cnftune.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfForm;
import org.cnftune.formula.WcnfHeader;
import org.cnftune.input.InputException;
import org.cnftune.process.Scratch;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.answers.Interpretation;
import org.cnftune.solver.answers.MaxSatOutput;
import org.cnftune.solver.answers.MaxSatReply;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.options.SolverOption;
import org.jspecify.annotations.Nullable;

/** A MaxSAT solver that runs as a process of its own. */
final class ExternalMaxSatSolver extends MaxSatSolver {
  /** The time to print the best model after SIGTERM. */
  private static final long GRACE_MILLIS = 1000;

  /** toulbar2 scales weights in doubles, and answers UNSAT when their sum overflows. */
  private static final long EXACT_IN_DOUBLES = (1L << 53) - 2;

  private static final Limits PROBE_LIMITS = new Limits(1, Limits.DEFAULT_MEGABYTES);

  private final ExternalSolver program;
  private final @Nullable KnownSolver known;
  private Optional<WcnfForm> form = Optional.empty();
  private boolean probed;

  /** {@code known} is what the program's name says that it is. */
  ExternalMaxSatSolver(ExternalSolver program, @Nullable KnownSolver known) {
    super(program);
    this.program = program;
    this.known = known;
  }

  /**
   * An unknown solver is tried on a tiny formula. The 2022 form comes first, because a solver that
   * reads only that one may take a classic file's hard clauses for heavy soft ones.
   */
  @Override
  public synchronized Optional<WcnfForm> form() {
    if (known != null) {
      return Optional.of(WcnfForm.CLASSIC);
    }
    if (!probed) {
      probed = true;
      RunResult recent = probe(WcnfForm.MSE_2022, Map.of());
      if (recent.checked()) {
        form = Optional.of(WcnfForm.MSE_2022);
      } else if (probe(WcnfForm.CLASSIC, Map.of()).checked()) {
        form = Optional.of(WcnfForm.CLASSIC);
      }
    }
    return form;
  }

  /** Spares it the trial, so that it gets the form of each file. */
  synchronized void takeAnyForm() {
    probed = true;
  }

  @Override
  public long weightLimit() {
    return known == KnownSolver.CLASP ? Integer.MAX_VALUE : sumLimit();
  }

  @Override
  public long sumLimit() {
    return known == KnownSolver.TOULBAR2 ? EXACT_IN_DOUBLES : Long.MAX_VALUE;
  }

  @Override
  public boolean takesLowTop() {
    return known == KnownSolver.CLASP;
  }

  @Override
  public void requireOptions(Map<String, String> options) {
    Optional<String> refusal = options.isEmpty() ? Optional.empty() : refusal(options);
    if (refusal.isPresent()) {
      throw new InputException(name() + " refuses the options " + options + ": " + refusal.get());
    }
  }

  Optional<String> refusal(Map<String, String> options) {
    RunResult result = probe(form().orElse(WcnfForm.CLASSIC), options);
    return result.status() == RunStatus.CRASHED ? Optional.of(result.note()) : Optional.empty();
  }

  @Override
  public List<SolverOption> options() {
    return program.listedOptions();
  }

  @Override
  public boolean usesSeed(Map<String, String> options) {
    return program.usesSeed(options);
  }

  @Override
  public List<String> command(Map<String, String> options, boolean proving) {
    return program.command(options, false);
  }

  @Override
  MaxSatReply optimise(Request request, Consumer<Model> models) {
    Supervised.Exit exit = program.run(request, GRACE_MILLIS);
    MaxSatOutput output = new MaxSatOutput(request.variables(), models);
    if (known == KnownSolver.TOULBAR2) {
      output.readToulbar2(exit.output(), request.modelFile());
    } else if (exit.end() != Supervised.End.OUTPUT_LIMIT) {
      output.read(exit.output());
      output.read(request.modelFile());
    }
    return Interpretation.ofMaxSat(exit, output, request.limits().megabytes());
  }

  /** The hard clauses leave two models, which a solver that misreads the file will hardly guess. */
  private RunResult probe(WcnfForm written, Map<String, String> options) {
    Formula formula =
        new Formula.Builder()
            .wcnf(WcnfHeader.NONE)
            .weighted(Clauses.HARD, 1, 2)
            .weighted(Clauses.HARD, -1, -2)
            .weighted(Clauses.HARD, 3)
            .weighted(Clauses.HARD, -3, -4)
            .weighted(2, 1)
            .weighted(3, 2, 4)
            .build();
    try (Scratch scratch = Scratch.create()) {
      Path file = scratch.folder().resolve("probe.wcnf");
      Dimacs.write(formula.inForm(written), file);
      MaxSatCheck check = new MaxSatCheck(formula, Renaming.IDENTITY);
      Request request =
          new Request(
              file, formula.variables(), options, -1, PROBE_LIMITS, Optional.empty(), scratch);
      return check.solution(optimise(request, check), PROBE_LIMITS.cutoff(), 0).result();
    }
  }
}

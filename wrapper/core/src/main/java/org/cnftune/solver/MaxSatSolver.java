package org.cnftune.solver;

import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.Internal;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.formula.WcnfForm;
import org.cnftune.solver.answers.MaxSatReply;
import org.cnftune.solver.answers.Reply;

/** A solver that is set up for MaxSAT. {@link Solver#forKind} gives one. */
@Internal
public abstract sealed class MaxSatSolver extends Solver
    permits BuiltInMaxSatSolver, ExternalMaxSatSolver {
  private final Solver program;

  /** {@code program} is the same solver as it is set up for SAT. */
  MaxSatSolver(Solver program) {
    this.program = program;
  }

  /** The form that it must be given; nothing if trying did not tell. */
  public abstract Optional<WcnfForm> form();

  /** The largest weight of a soft clause that it handles exactly. */
  public long weightLimit() {
    return Long.MAX_VALUE;
  }

  /** The largest sum of soft weights that it handles exactly. */
  public long sumLimit() {
    return Long.MAX_VALUE;
  }

  /** Whether it is known to be right even if the soft weights sum to TOP or more. */
  public boolean takesLowTop() {
    return false;
  }

  @Override
  public Solver forKind(FormulaKind kind) {
    return kind == FormulaKind.WCNF ? this : program.forKind(kind);
  }

  @Override
  public FormulaKind kind() {
    return FormulaKind.WCNF;
  }

  @Override
  public boolean isKnown() {
    return program.isKnown();
  }

  @Override
  public String flagsWithValue() {
    return program.flagsWithValue();
  }

  @Override
  public String name() {
    return program.name();
  }

  @Override
  public String specification() {
    return program.specification();
  }

  @Override
  public String version() {
    return program.version();
  }

  @Override
  public boolean writesProofs() {
    return false;
  }

  /** Why it cannot be trusted with a formula's weights. */
  Optional<String> refusal(Formula formula) {
    String limit =
        formula.largestWeight() > weightLimit()
            ? "weights up to " + weightLimit() + ", and the formula has " + formula.largestWeight()
            : formula.softWeight() > sumLimit()
                ? "weights that sum to "
                    + sumLimit()
                    + ", and the formula's sum to "
                    + formula.softWeight()
                : "";
    return limit.isEmpty()
        ? Optional.empty()
        : Optional.of(name() + " handles " + limit + "; " + BUILT_IN + " handles all");
  }

  @Override
  Reply solve(Request request) {
    return program.solve(request);
  }

  /** Searches for an optimum, and hands over models in the variables that it saw. */
  abstract MaxSatReply optimise(Request request, Consumer<Model> models);
}

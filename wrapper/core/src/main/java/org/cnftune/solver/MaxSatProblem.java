package org.cnftune.solver;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cnftune.answer.Reply;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.formula.Renaming;
import org.cnftune.formula.WcnfForm;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Checks a MaxSAT solver's models on the original formula, and holds its claim to the best. */
final class MaxSatProblem implements Problem {
  private final Clauses reordered;
  private final WcnfForm form;
  private final Formula formula;
  private final Renaming renaming;
  private Optional<Model> best = Optional.empty();
  private long cost = RunResult.NO_COST;
  private OptionalInt falsifiedByLast = OptionalInt.empty();

  /** The solver sees the formula through {@code renaming}. */
  MaxSatProblem(Formula formula, Clauses reordered, Renaming renaming, WcnfForm form) {
    this.reordered = reordered;
    this.form = form;
    this.formula = formula;
    this.renaming = renaming;
  }

  @Override
  public Clauses written() {
    return SolverWcnf.of(reordered, formula.inForm(form).wcnf().orElseThrow());
  }

  @Override
  public void accept(Model renamed) {
    Model model = renamed.before(renaming);
    falsifiedByLast = model.falsifiedClause(formula);
    if (falsifiedByLast.isEmpty()) {
      long own = model.cost(formula);
      if (best.isEmpty() || own <= cost) {
        best = Optional.of(model);
        cost = own;
      }
    }
  }

  /**
   * The run. Only a solver that answered is blamed for its last model: one that was stopped may
   * have printed half of it.
   */
  @Override
  public Solution solution(Reply reply, double cutoff) {
    if (formula.variables() == 0) {
      accept(new Model(0, new BitSet()));
    }
    RunStatus status = reply.status();
    double seconds = reply.seconds();
    RunResult unchecked = new RunResult(status, seconds, 0, false, reply.note());
    Optional<String> fault = fault(reply);
    if (fault.isPresent() || status == RunStatus.CRASHED) {
      return new Solution(fault.map(unchecked::refuted).orElse(unchecked), Optional.empty());
    }
    if (status == RunStatus.OPTIMUM && best.isEmpty()) {
      String note = "claimed an optimum but printed no model to check";
      return new Solution(
          new RunResult(RunStatus.CRASHED, seconds, 0, false, note), Optional.empty());
    }
    String note = reply.note();
    if (status.answered() && reply.seconds() > cutoff) {
      status = RunStatus.TIMEOUT;
    } else if (status == RunStatus.SAT) {
      boolean unbeatable = best.isPresent() && cost == unavoidableCost();
      status = unbeatable ? RunStatus.OPTIMUM : RunStatus.TIMEOUT;
      note = unbeatable ? "" : "stopped without proving an optimum";
    }
    return new Solution(new RunResult(status, seconds, 0, best.isPresent(), note, cost), best);
  }

  private Optional<String> fault(Reply reply) {
    RunStatus status = reply.status();
    if (status == RunStatus.UNSAT) {
      boolean anyHard =
          IntStream.range(0, formula.clauses()).anyMatch(i -> formula.weight(i) == Clauses.HARD);
      return best.isPresent() || !anyHard
          ? Optional.of("UNSAT on a formula that has a model")
          : Optional.empty();
    }
    if (status.answered() && falsifiedByLast.isPresent()) {
      return Optional.of(
          "the model does not satisfy the hard clause " + (falsifiedByLast.getAsInt() + 1));
    }
    // Before the optimum, solvers may count a soft clause as falsified that happens to hold.
    long claimed = reply.cost().orElse(cost);
    return status == RunStatus.OPTIMUM && best.isPresent() && claimed != cost
        ? Optional.of("an optimum of " + claimed + ", but the model costs " + cost)
        : Optional.empty();
  }

  /** The weight of the empty soft clauses. */
  private long unavoidableCost() {
    return IntStream.range(0, formula.clauses())
        .filter(clause -> formula.size(clause) == 0)
        .mapToLong(clause -> Math.max(0, formula.weight(clause)))
        .sum();
  }
}

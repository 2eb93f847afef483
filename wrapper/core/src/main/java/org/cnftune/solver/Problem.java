package org.cnftune.solver;

import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.answer.Reply;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Model;
import org.cnftune.formula.WcnfForm;
import org.cnftune.ordering.Reordered;

/**
 * A formula in one run: how its kind is written for a solver, and how the solver's claims are
 * checked. It takes each model that the solver gives.
 */
sealed interface Problem extends Consumer<Model> permits SatProblem, MaxSatProblem {
  /** The problem of a solver that sees the formula as it is reordered. */
  static Problem of(Solver solver, Formula formula, Reordered reordered) {
    Optional<WcnfForm> form =
        solver
            .wcnfReading()
            .map(reading -> reading.form().orElse(formula.wcnf().orElseThrow().form()));
    return form.isPresent()
        ? new MaxSatProblem(formula, reordered, reordered.renaming(), form.get())
        : new SatProblem(formula, reordered, reordered.renaming());
  }

  /** What the solver is to read. */
  Clauses written();

  /** The run, with the solver's claim held to its models. It charges no rewriting. */
  Solution solution(Reply reply, double cutoff);
}

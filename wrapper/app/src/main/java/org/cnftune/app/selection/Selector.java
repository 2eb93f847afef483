package org.cnftune.app.selection;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cnftune.app.configuration.Candidate;
import org.cnftune.app.configuration.Seconds;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.features.Features;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;

/** Picks a solver and an ordering for a formula. */
public final class Selector {
  private final List<Candidate> candidates;
  private final Optional<PreSolver> preSolver;
  private final FormulaKind kind;
  private final long budget;
  private final Model model;

  Selector(
      List<Candidate> candidates,
      Optional<PreSolver> preSolver,
      FormulaKind kind,
      long budget,
      Model model) {
    this.preSolver = preSolver;
    this.kind = kind;
    this.candidates = candidates;
    this.budget = budget;
    this.model = model;
  }

  /** The selector that {@code select train} left in a folder. */
  public static Selector load(Path folder) {
    return SelectorFiles.read(folder);
  }

  /** Its solvers that are not known ones. */
  public List<String> commands() {
    return candidates.stream()
        .flatMap(each -> each.configurations().stream())
        .map(SolverConfiguration::solver)
        .distinct()
        .filter(each -> !StoredSolver.isKnown(each))
        .toList();
  }

  /** What runs on a formula before its features are computed. */
  public Optional<PreSolver> preSolver(Formula formula) {
    return preSolver.filter(unused -> formula.kind() == kind);
  }

  /** The pre-solver's candidate. */
  public Pick pick(PreSolver first) {
    return pick(first.candidate(), "it is the pre-solver, for " + Seconds.text(first.seconds()));
  }

  /** The candidate that should be fastest; without features or confidence, the best single one. */
  public Pick pick(Formula formula) {
    if (formula.kind() != kind) {
      throw new InputException(
          "the selector was trained on "
              + kind.label()
              + ", but the formula is "
              + formula.kind().label());
    }
    Model.Decision decision = model.decide(features(formula, budget));
    String reason =
        switch (decision.ground()) {
          case PREDICTED -> "the features predict that it does best";
          case NOT_CONFIDENT -> "it is the fallback, and no other is clearly better";
          case NO_FEATURES -> "it is the fallback, and the features took too much work or memory";
        };
    return pick(decision.candidate(), reason);
  }

  private Pick pick(int index, String reason) {
    Candidate candidate = candidates.get(index);
    return new Pick(
        candidate.name(),
        candidate.solver(),
        candidate.configuration().settings(),
        candidate.schedule(),
        reason);
  }

  /** A formula's feature values, or none at all if they cannot be had. */
  static double[] features(Formula formula, long budget) {
    try {
      return Features.standard().withBudget(budget).of(formula).orElse(new double[0]);
    } catch (OutOfMemoryError e) {
      // What the features had allocated is garbage now, so the formula can still be solved.
      return new double[0];
    }
  }
}

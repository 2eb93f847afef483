package org.cnftune.solver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cnftune.answer.Reply;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.formula.Model;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;
import org.cnftune.solver.external.KnownSolver;

/** A solver that is present on this machine, set up for SAT or for MaxSAT. */
public abstract sealed class Solver permits BuiltInSolver, ExternalSolver {
  /** The name of the built-in solver. */
  public static final String BUILT_IN = "sat4j";

  Solver() {}

  /**
   * Finds a solver by a known name, the path of a program, or a command with {@code {cnf}} in it.
   *
   * @throws InputException if there is no such solver
   */
  public static Solver of(String specification) {
    return specification.strip().equalsIgnoreCase(BUILT_IN)
        ? new BuiltInSolver(FormulaKind.CNF)
        : ExternalSolver.find(specification.strip());
  }

  /**
   * As {@link #of(String)}, set up for a kind of formula.
   *
   * @throws InputException also if it is known to solve only the other kind
   */
  public static Solver of(String specification, FormulaKind kind) {
    return of(specification).forKind(kind);
  }

  /** A script that cnftune wrote. It takes a MaxSAT formula in the form of its file. */
  public static Solver ofScript(Path script, boolean proving) {
    return ExternalSolver.script(script, proving);
  }

  /** The known external solvers that are meant for a kind of formula. */
  public static List<String> externalNames(FormulaKind kind) {
    return Stream.of(KnownSolver.values())
        .filter(solver -> solver.kind() == kind)
        .map(KnownSolver::label)
        .toList();
  }

  /**
   * This solver with the options and the answers that go with a kind of formula. An {@link Attempt}
   * asks for it by itself.
   *
   * @throws InputException if it is known to solve only the other kind
   */
  public abstract Solver forKind(FormulaKind kind);

  /** How it reads a formula, if it is set up for MaxSAT. */
  public abstract Optional<WcnfReading> wcnfReading();

  /** The kind of formula that it is meant for. */
  public FormulaKind kind() {
    return FormulaKind.CNF;
  }

  /**
   * Whether it is the solver that one of the {@link #knownNames} finds, with no words of the
   * user's.
   */
  public boolean isKnown() {
    return true;
  }

  /** The names that {@link #of} knows. */
  public static List<String> knownNames() {
    List<String> names = new ArrayList<>(List.of(BUILT_IN));
    for (KnownSolver solver : KnownSolver.values()) {
      names.add(solver.label());
    }
    return names;
  }

  /** A short name for tables. */
  public abstract String name();

  /** What {@link #of} finds this solver by, from any working folder. */
  public abstract String specification();

  /** The version that the solver reports, or "unknown". */
  public abstract String version();

  /** Whether it can write a DRAT proof. */
  public abstract boolean writesProofs();

  /**
   * Says what to use instead if it cannot.
   *
   * @throws InputException unless it writes proofs
   */
  public void requireProofs() {
    if (wcnfReading().isPresent()) {
      throw new InputException(
          "a DRAT proof cannot show a MaxSAT optimum, so none can be written or checked");
    }

    if (!writesProofs()) {
      throw new InputException(
          name()
              + " writes no DRAT proof; use sat4j, cadical, kissat, glucose or a command with"
              + " {proof}");
    }
  }

  /**
   * Tries the solver with these options on a tiny formula.
   *
   * @throws InputException if it refuses them
   */
  public abstract void requireOptions(Map<String, String> options);

  /**
   * The options that change only how it searches, as the program itself lists them. A solver that
   * is not known by its name has none.
   */
  public List<SolverOption> options() {
    return List.of();
  }

  /** Whether another seed may give another search under these options. */
  public boolean usesSeed(Map<String, String> options) {
    return false;
  }

  /**
   * The words that run it with these options and its default seed, or none for the built-in solver.
   * They hold {@code {cnf}}, {@code {model}} if it writes a MiniSat result file, and {@code
   * {proof}} if one is wanted and it can write one.
   */
  public List<String> command(Map<String, String> options, boolean proving) {
    return command(options, proving, -1);
  }

  /** The same with a seed, or -1 for its default. */
  public List<String> command(Map<String, String> options, boolean proving, long seed) {
    return List.of();
  }

  /**
   * If its parser is strict, a pattern for the few forms that it still reads otherwise than cnftune
   * does. Any other parser must be given a file that was checked.
   */
  public Optional<String> misreadForms() {
    return Optional.empty();
  }

  /** The known solver that its program is, also in a user's own command. */
  public Optional<KnownSolver> recognised() {
    return Optional.empty();
  }

  /** Why it cannot be trusted with a formula. */
  Optional<String> refusal(Formula formula) {
    return wcnfReading()
        .flatMap(reading -> reading.limitPassed(formula))
        .map(limit -> name() + " handles " + limit + "; " + BUILT_IN + " handles all");
  }

  /** Solves, and hands over models in the variables that it saw. */
  abstract Reply solve(Request request, Consumer<Model> models);
}

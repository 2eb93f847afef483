package org.cnftune.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cnftune.input.InputException;
import org.cnftune.solver.answers.Reply;
import org.cnftune.solver.external.KnownSolver;
import org.cnftune.solver.options.SolverOption;

/** A SAT solver that is present on this machine. */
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
        ? new BuiltInSolver()
        : ExternalSolver.find(specification.strip());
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
    return List.of();
  }

  abstract Reply solve(Request request);
}

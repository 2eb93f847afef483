package org.cnftune.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cnftune.input.InputException;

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

  abstract Reply solve(Request request);
}

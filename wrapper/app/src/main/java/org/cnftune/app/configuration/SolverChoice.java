package org.cnftune.app.configuration;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.input.Words;
import org.cnftune.ordering.Configuration;
import org.cnftune.solver.Solver;
import org.cnftune.solver.external.KnownSolver;

/**
 * One of the solvers that a search chooses among.
 *
 * @param label its value of the parameter {@code solver}
 * @param specification what finds it
 * @param version what it said its version was
 */
public record SolverChoice(String label, String specification, String version) {
  /** The parameter that chooses a solver in a space. */
  public static final String PARAMETER = "solver";

  /** The name that stands for every known external solver that is found and suits the formulas. */
  public static final String INSTALLED = "installed";

  /**
   * The named solvers in their order, each once, set up for a kind of formula.
   *
   * @param proving whether each must write proofs; {@link #INSTALLED} then skips those that do not
   */
  public static List<Solver> find(List<String> names, FormulaKind kind, boolean proving) {
    if (proving) {
      // A kind of formula without proofs is refused as such, whichever solvers are installed.
      Solver.of(Solver.BUILT_IN, kind).requireProofs();
    }
    Map<List<String>, Solver> byCommand = new LinkedHashMap<>();
    for (String name : names) {
      for (Solver solver :
          name.equals(INSTALLED) ? installed(kind, proving) : List.of(Solver.of(name, kind))) {
        if (proving) {
          solver.requireProofs();
        }
        byCommand.putIfAbsent(solver.command(Map.of(), false), solver);
      }
    }
    if (byCommand.isEmpty()) {
      throw new InputException(
          "no external solver for "
              + kind.label()
              + (proving ? " that writes proofs" : "")
              + " is installed; 'cnftune solvers' says how to get one");
    }
    return List.copyOf(byCommand.values());
  }

  /** The solvers, with labels that differ and that a space can hold. */
  public static List<SolverChoice> of(List<Solver> solvers) {
    Set<String> taken = new HashSet<>();
    List<SolverChoice> choices = new ArrayList<>();
    for (Solver solver : solvers) {
      String label = unique(solver.name().replaceAll("[^A-Za-z0-9_-]", "_"), taken);
      choices.add(new SolverChoice(label, solver.specification(), solver.version()));
    }
    return choices;
  }

  /** What the names of its options start with in a space over these solvers. */
  public String prefixAmong(List<SolverChoice> all) {
    return all.size() == 1 ? Configuration.SOLVER_PREFIX : label + ".";
  }

  /** The known external solvers that are on the PATH. */
  public static List<Solver> installed(FormulaKind kind, boolean proving) {
    List<Solver> found = new ArrayList<>();
    for (String name : Solver.externalNames(kind)) {
      try {
        found.add(Solver.of(name, kind));
      } catch (InputException e) {
        // It is not on the PATH.
      }
    }
    found.removeIf(solver -> proving && !solver.writesProofs());
    return found;
  }

  /** Whether another specification is this one, or leads to the same known solver. */
  public boolean isVersionOf(String other) {
    Optional<KnownSolver> known = KnownSolver.ofProgram(label);
    return specification.equals(other)
        || (known.isPresent() && known.equals(KnownSolver.ofProgram(of(other, "").label())));
  }

  /** The solver with its defaults. */
  public SolverConfiguration defaults() {
    return new SolverConfiguration(specification, version, Map.of());
  }

  /** A solver that was named by a specification or a command. */
  public static SolverChoice of(String specification, String version) {
    return new SolverChoice(
        new File(
                specification.contains("{cnf}") ? Words.split(specification).get(0) : specification)
            .getName(),
        specification,
        version);
  }

  /** The wanted name, with a number after it if it is taken. The result is then taken too. */
  public static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "-" + number;
    }
    return name;
  }
}

package org.cnftune.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.app.configuration.SolverChoice;
import org.cnftune.app.tuning.space.OptionSpace;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.options.SolverOption;
import org.cnftune.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solvers",
    description = "List the known solvers: which are found, and how to get the others.",
    footer = {
      "",
      "Examples:",
      "  cnftune solvers",
      "  cnftune solvers --pcs cadical > options.pcs"
    })
final class SolversCommand implements Callable<Integer> {
  @Option(
      names = "--pcs",
      paramLabel = "S",
      description =
          "Print a solver's own options as a space for 'tune --solver-pcs'. With --joint, repeat it for more solvers.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--joint",
      description =
          "Print the space 'all' over these solvers instead, for a configurator that calls 'cnftune wrapper'.")
  boolean joint;

  @Option(
      names = "--maxsat",
      description =
          "Print the space for MaxSAT; the default if the first solver is clasp or toulbar2.")
  boolean maxSat;

  @Override
  public Integer call() {
    if (!solvers.isEmpty()) {
      boolean named = !maxSat && !solvers.get(0).equals(SolverChoice.INSTALLED);
      FormulaKind kind =
          named ? Solver.of(solvers.get(0)).kind() : maxSat ? FormulaKind.WCNF : FormulaKind.CNF;
      System.out.print(space(SolverChoice.find(solvers, kind, false), kind));
      return 0;
    }
    if (joint || maxSat) {
      throw new InputException((joint ? "--joint" : "--maxsat") + " needs --pcs with a solver");
    }
    for (String name : Solver.knownNames()) {
      System.out.printf("%-14s %s%n", name, state(name));
    }
    System.out.println(
        "For MaxSAT: "
            + Solver.BUILT_IN
            + ", "
            + String.join(", ", Solver.externalNames(FormulaKind.WCNF))
            + ".");
    System.out.println("Any other solver: --solver PATH, or --solver 'PROGRAM ARGUMENTS {cnf}'.");
    return 0;
  }

  private String space(List<Solver> found, FormulaKind kind) {
    if (joint) {
      return OptionSpace.joint(SolverChoice.of(found), Optional.empty(), kind);
    }
    if (found.size() > 1) {
      throw new InputException("a space over several solvers needs --joint");
    }
    Solver solver = found.get(0);
    List<SolverOption> options = solver.options();
    if (options.isEmpty()) {
      throw new InputException(solver.name() + " lists no options that cnftune can read");
    }
    return "# Options of %s, version %s%n%s"
        .formatted(solver.name(), solver.version(), OptionSpace.pcs(options));
  }

  private static String state(String name) {
    try {
      String version = Solver.of(name).version();
      return (name.equals(Solver.BUILT_IN) ? "built in" : "found") + ", version " + version;
    } catch (InputException e) {
      return "missing: " + e.getMessage();
    }
  }
}

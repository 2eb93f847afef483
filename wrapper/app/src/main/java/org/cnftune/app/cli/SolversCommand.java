package org.cnftune.app.cli;

import java.util.concurrent.Callable;
import org.cnftune.input.InputException;
import org.cnftune.solver.Solver;
import picocli.CommandLine.Command;

@Command(
    name = "solvers",
    description = "List the known solvers: which are found, and how to get the others.",
    footer = {"", "Example:", "  cnftune solvers"})
final class SolversCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    for (String name : Solver.knownNames()) {
      System.out.printf("%-14s %s%n", name, state(name));
    }
    System.out.println("Any other solver: --solver PATH, or --solver 'PROGRAM ARGUMENTS {cnf}'.");
    return 0;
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

package org.cnftune.app.cli.formulas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cnftune.answer.Answer;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.selection.Pick;
import org.cnftune.app.selection.Selector;
import org.cnftune.formula.Formula;
import org.cnftune.formula.FormulaKind;
import org.cnftune.input.InputException;
import org.cnftune.ordering.OrderingFile;
import org.cnftune.process.Shutdown;
import org.cnftune.proof.ProofCheck;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;
import org.cnftune.solver.Attempt;
import org.cnftune.solver.Limits;
import org.cnftune.solver.Solution;
import org.cnftune.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description =
        "Reorder a formula and solve it. Exits 10 for SAT, 20 for UNSAT, 30 for a MaxSAT optimum, 0 for unknown.",
    footer = {"", "Example:", "  cnftune solve f.cnf --ordering cnftune-out/ordering.json"})
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "A formula, or - for standard input.")
  Path input;

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "A known name, a program, or a command with {cnf} (default: the ordering's, else sat4j). A command in an ordering or a selector runs only if it is repeated here.")
  List<String> solvers = new ArrayList<>();

  @Option(
      names = "--selector",
      paramLabel = "DIR",
      description = "Let the selector that 'select train' wrote choose ordering and solver.")
  @Nullable Path selector;

  @Option(names = "--cutoff", paramLabel = "SECONDS", description = "CPU limit (default: 300).")
  double cutoff = Limits.DEFAULT_CUTOFF;

  @Option(names = "--memory-limit", paramLabel = "MB", description = "Default: 4096.")
  int megabytes = Limits.DEFAULT_MEGABYTES;

  @Option(names = "--seed", paramLabel = "N", description = "The solver's seed (default: its own).")
  long seed = -1;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "If UNSAT, write a DRAT proof of the original formula.")
  @Nullable Path proof;

  @Option(
      names = "--check-proof",
      description = "Answer UNSAT only once the solver's DRAT proof is verified.")
  boolean checkProof;

  @Mixin OrderingOptions orderingOptions = new OrderingOptions();
  @Mixin FormulaOptions formulaOptions = new FormulaOptions();

  @Override
  public Integer call() {
    if (selector != null && orderingOptions.given()) {
      throw new InputException("--selector chooses the ordering; leave out --ordering and --set");
    }
    if (proof != null) {
      new OutputFiles(List.of(input, orderingOptions.file())).claim(proof, "proof");
    }
    Limits limits = new Limits(cutoff, megabytes);
    OrderingFile named = orderingOptions.stored();
    Optional<Selector> chooser = Optional.ofNullable(selector).map(Selector::load);
    Formula formula = formulaOptions.read(input);
    OrderingFile stored = chooser.isPresent() ? picked(chooser.get(), formula) : named;
    Solver found =
        Solver.of(
            chooser.isPresent() ? solverOf(chooser.get(), stored) : solverOf(stored),
            formula.kind());
    if (chooser.isPresent() || Files.exists(orderingOptions.file())) {
      StoredSolver.requireNoFiles(
          selector == null ? orderingOptions.file() : selector,
          found,
          stored.configuration().solverOptions());
    }
    OrderingFile ordering = orderingOptions.withSettings(stored);
    Attempt plain = new Attempt(found, ordering.configuration(), seed, limits);
    Attempt attempt = checkProof ? plain.checkingProofs(ProofCheck.NO_LIMIT) : plain;
    // A MaxSAT solver that is told to stop still gives its best model.
    return formula.kind() == FormulaKind.WCNF
        ? Shutdown.answeringFirst(() -> answer(attempt, formula))
        : answer(attempt, formula);
  }

  private int answer(Attempt attempt, Formula formula) {
    Solver found = attempt.solver();
    Solution solution = attempt.on(formula, formulaOptions.threads(), Optional.ofNullable(proof));
    RunResult result = solution.result();
    if (result.status() == RunStatus.CRASHED) {
      // Asking beforehand would start the solver twice in every call.
      found.requireOptions(attempt.configuration().solverOptions());
    }
    boolean unsat = result.status() == RunStatus.UNSAT;
    comment("ordering: " + attempt.configuration().describe());
    comment(
        (found.name() + ": " + result.status())
            + String.format(Locale.ROOT, " after %.3f s", result.solverSeconds())
            + (!result.checked() ? "" : unsat ? ", proof verified" : ", model checked")
            + (result.note().isEmpty() ? "" : ", " + result.note()));
    // Only memory ends a check that has no time limit.
    boolean unverified = checkProof && unsat && !result.checked();
    Answer answer =
        Answer.of(
            formula.kind(),
            unverified ? new RunResult(RunStatus.MEMOUT, 0, 0, false, "") : result,
            solution.model());
    StandardStreams.write(answer::writeTo);
    if (result.status() == RunStatus.CRASHED) {
      throw new IllegalStateException(found.name() + " crashed: " + result.note());
    }
    return answer.exitCode();
  }

  private String solverOf(OrderingFile ordering) {
    Path file = orderingOptions.file();
    String own = ordering.solver().orElse(Solver.BUILT_IN);
    if (solvers.isEmpty()) {
      return StoredSolver.isKnown(own) || StoredSolver.isCalledByScriptOf(file)
          ? own
          : StoredSolver.allowed(file, own, solvers);
    }
    if (solvers.size() > 1) {
      throw new InputException("only a selector takes more than one --solver");
    }
    if (ordering.solver().isPresent() && !StoredSolver.isSame(solvers.get(0), own)) {
      System.err.println(
          "cnftune: warning: "
              + file
              + " was learned for "
              + own
              + ", but runs with "
              + solvers.get(0));
    }
    return solvers.get(0);
  }

  /** A {@code --solver} allows one of the selector's commands, or else replaces all its solvers. */
  private String solverOf(Selector chooser, OrderingFile pick) {
    List<String> commands = chooser.commands();
    if (solvers.size() == 1
        && commands.stream().noneMatch(each -> StoredSolver.isSame(solvers.get(0), each))) {
      return solvers.get(0);
    }
    commands.forEach(each -> StoredSolver.allowed(String.valueOf(selector), each, solvers));
    return pick.solver().orElseThrow();
  }

  private static OrderingFile picked(Selector chooser, Formula formula) {
    Pick pick = chooser.pick(formula);
    comment("selector: " + pick.name() + ": " + pick.reason());
    return new OrderingFile(pick.configuration(), Optional.of(pick.solver()));
  }

  private static void comment(String text) {
    System.out.println("c " + text.replaceAll("\\p{Cc}", " "));
  }
}

package org.cnftune.app.cli.formulas;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.cnftune.answer.Answer;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.app.configuration.Schedule;
import org.cnftune.app.configuration.SolverConfiguration;
import org.cnftune.app.configuration.StoredSolver;
import org.cnftune.app.script.ScheduleRunner;
import org.cnftune.app.selection.Pick;
import org.cnftune.app.selection.PreSolver;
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
    Optional<ScheduleSource> source = orderingOptions.schedule(solvers, seed >= 0);
    if (source.isPresent()) {
      if (proof != null) {
        new OutputFiles(List.of(source.get().file())).claim(proof, "proof");
      }
      Formula formula = formulaOptions.read(input);
      return answer(formula, solving(source.get().schedule(), formula, limits));
    }
    if (selector == null) {
      OrderingFile stored = orderingOptions.stored();
      Formula formula = formulaOptions.read(input);
      Solver found = Solver.of(solverOf(stored), formula.kind());
      if (Files.exists(orderingOptions.file())) {
        StoredSolver.requireNoFiles(
            orderingOptions.file(), found, stored.configuration().solverOptions());
      }
      return answer(
          formula,
          solving(
              new Attempt(
                  found, orderingOptions.withSettings(stored).configuration(), seed, limits),
              formula));
    }
    return select(selector);
  }

  private int select(Path folder) {
    Selector chooser = Selector.load(folder);
    Formula formula = formulaOptions.read(input);
    double left = cutoff;
    // The pre-solver was not chosen for writing proofs.
    Optional<PreSolver> first =
        chooser.preSolver(formula).filter(own -> !proving() && own.seconds() < cutoff);
    if (first.isPresent()) {
      Solving brief =
          solving(folder, chooser, chooser.pick(first.get()), formula, first.get().seconds());
      Solution solution = brief.run().get();
      if (solution.result().status().answered()) {
        return print(formula, brief.solver(), solution);
      }
      left -= first.get().seconds();
    }
    return answer(formula, solving(folder, chooser, chooser.pick(formula), formula, left));
  }

  /** A solver's name and its run, which has not begun. */
  private record Solving(String solver, Supplier<Solution> run) {}

  private Solving solving(
      Path folder, Selector chooser, Pick pick, Formula formula, double seconds) {
    Limits limits = new Limits(seconds, megabytes);
    comment("selector: " + pick.name() + ": " + pick.reason());
    if (pick.schedule().isPresent()) {
      for (Schedule.Member member : pick.schedule().get().members()) {
        StoredSolver.require(folder, member.configuration(), solvers);
      }
      return solving(pick.schedule().get(), formula, limits);
    }
    Solver found = Solver.of(solverOf(chooser, pick), formula.kind());
    StoredSolver.requireNoFiles(folder, found, pick.configuration().solverOptions());
    return solving(new Attempt(found, pick.configuration(), seed, limits), formula);
  }

  private Solving solving(Attempt attempt, Formula formula) {
    return new Solving(
        attempt.solver().name(),
        () -> {
          Solution solution = run(attempt, formula);
          if (solution.result().status() == RunStatus.CRASHED) {
            // Asking beforehand would start the solver twice in every call.
            attempt.solver().requireOptions(attempt.configuration().solverOptions());
          }
          comment("ordering: " + attempt.configuration().describe());
          return solution;
        });
  }

  private Solving solving(Schedule schedule, Formula formula, Limits limits) {
    if (proving()
        && schedule.members().stream()
            .noneMatch(
                each -> Solver.of(each.configuration().solver(), formula.kind()).writesProofs())) {
      Solver.of(schedule.last().solver(), formula.kind()).requireProofs();
    }
    comment(
        "schedule: "
            + schedule.describe(
                each ->
                    each.describe(
                        Solver.of(each.solver()).name(), SolverConfiguration.OPTIONS_IN_BRIEF)));
    return new Solving(
        "schedule",
        () -> {
          try (ScheduleRunner runner = new ScheduleRunner(formula.kind(), proving())) {
            return runner.run(schedule, limits, attempt -> run(attempt, formula));
          }
        });
  }

  private boolean proving() {
    return checkProof || proof != null;
  }

  private Solution run(Attempt attempt, Formula formula) {
    return (checkProof ? attempt.checkingProofs(ProofCheck.NO_LIMIT) : attempt)
        .on(formula, formulaOptions.threads(), Optional.ofNullable(proof));
  }

  /** A MaxSAT solver that is told to stop still gives its best model. */
  private int answer(Formula formula, Solving solving) {
    return formula.kind() == FormulaKind.WCNF
        ? Shutdown.answeringFirst(() -> print(formula, solving.solver(), solving.run().get()))
        : print(formula, solving.solver(), solving.run().get());
  }

  private int print(Formula formula, String solver, Solution solution) {
    RunResult result = solution.result();
    boolean unsat = result.status() == RunStatus.UNSAT;
    comment(
        (solver + ": " + result.status())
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
      throw new IllegalStateException(solver + " crashed: " + result.note());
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
  private String solverOf(Selector chooser, Pick pick) {
    List<String> commands = chooser.commands();
    if (solvers.size() == 1
        && commands.stream().noneMatch(each -> StoredSolver.isSame(solvers.get(0), each))) {
      return solvers.get(0);
    }
    commands.forEach(each -> StoredSolver.allowed(String.valueOf(selector), each, solvers));
    return pick.solver();
  }

  private static void comment(String text) {
    System.out.println("c " + text.replaceAll("\\p{Cc}", " "));
  }
}

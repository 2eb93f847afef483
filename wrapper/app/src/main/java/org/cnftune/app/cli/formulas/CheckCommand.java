package org.cnftune.app.cli.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cnftune.app.cli.output.OutputFiles;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.proof.ProofCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check and trim a DRAT proof. Exits 0 if it is verified, and 1 if it is not.",
    footer = {"", "Example:", "  cadical f.cnf f.drat; cnftune check f.cnf f.drat"})
public final class CheckCommand implements Callable<Integer> {
  private static final String UNFINISHED = "c unfinished: the proof may be right\n";

  /** The checker gets this long beyond {@code --time} to stop by itself. */
  private static final long GRACE_MILLIS = 300;

  private record Checked(Formula formula, ProofCheck check) {}

  @Parameters(
      index = "0",
      paramLabel = "FORMULA",
      description = "A formula, or - for standard input.")
  Path input;

  @Parameters(
      index = "1",
      paramLabel = "PROOF",
      description = "Its proof, text or binary, compressed or not, or - for standard input.")
  Path proof;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Give up after this wall-clock time, such as 90s or 10m (default: never).")
  @Nullable String time;

  @Option(
      names = "--core",
      paramLabel = "FILE",
      description = "Write the clauses of the formula that the proof needs.")
  @Nullable Path core;

  @Option(
      names = "--trimmed",
      paramLabel = "FILE",
      description = "Write the proof without its unused lemmas, as text.")
  @Nullable Path trimmed;

  @Mixin FormulaOptions formulaOptions = new FormulaOptions();

  @Override
  public Integer call() throws InterruptedException {
    Duration allowed = allowedTime();
    requireSeparateFiles();
    // A thread that waits for a pipe cannot be interrupted, so it is left behind.
    FutureTask<Checked> task = new FutureTask<>(() -> check(allowed));
    Thread thread = new Thread(task, "check");
    thread.setDaemon(true);
    thread.start();
    try {
      return report(
          time == null
              ? task.get()
              : task.get(allowed.toMillis() + GRACE_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      task.cancel(true);
      System.err.println(
          "cnftune: "
              + proof
              + ": the check reached its time limit while it waited for input, or read or wrote a file");
      print(UNFINISHED + "s NOT VERIFIED\n");
      return 1;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IllegalStateException("the check failed", e);
    }
  }

  private Checked check(Duration allowed) {
    long start = System.nanoTime();
    Formula formula = formulaOptions.read(input);
    Duration left = allowed.minusNanos(System.nanoTime() - start);
    Optional<Path> output = Optional.ofNullable(trimmed);
    return new Checked(
        formula,
        StandardStreams.meant(proof)
            ? ProofCheck.of(formula, System.in, "standard input", left, output)
            : ProofCheck.of(formula, proof, left, output));
  }

  private int report(Checked checked) {
    Formula formula = checked.formula();
    ProofCheck check = checked.check();
    check.warnings().forEach(warning -> System.err.println("cnftune: warning: " + warning));
    if (check.outcome() == ProofCheck.Outcome.MALFORMED) {
      throw new InputException(check.reason());
    }
    if (!check.verified()) {
      System.err.println("cnftune: " + check.reason());
      boolean rejected = check.outcome() == ProofCheck.Outcome.REJECTED;
      print((rejected ? "" : UNFINISHED) + "s NOT VERIFIED\n");
      return 1;
    }
    if (core != null) {
      Dimacs.write(coreOf(formula, check), core, formulaOptions.threads());
    }
    print(summary(formula, check) + "s VERIFIED\n");
    return 0;
  }

  private Duration allowedTime() {
    return time == null
        ? ProofCheck.NO_LIMIT
        : Duration.ofMillis(Math.round(1000 * org.cnftune.app.scenario.Duration.seconds(time)));
  }

  /** Found out now, not after hours of checking. */
  private void requireSeparateFiles() {
    if (StandardStreams.meant(input) && StandardStreams.meant(proof)) {
      throw new InputException("the formula and the proof cannot both be standard input");
    }
    OutputFiles outputs = new OutputFiles(List.of(input, proof));
    if (core != null) {
      if (StandardStreams.meant(core)) {
        throw InputException.in(core, "the core needs a file of its own");
      }
      outputs.claimForFormula(core);
    }
    if (trimmed != null) {
      outputs.claim(trimmed, "trimmed proof");
    }
  }

  /**
   * A trimmed proof may delete the unused copies of a clause, so a core that goes with one keeps
   * them.
   */
  private Formula coreOf(Formula formula, ProofCheck check) {
    IntFunction<Set<Integer>> literals =
        clause ->
            IntStream.of(formula.clause(clause)).boxed().collect(Collectors.toUnmodifiableSet());
    Set<Set<Integer>> needed =
        IntStream.range(0, trimmed != null && check.usesRat() ? formula.clauses() : 0)
            .filter(clause -> check.lastUseOfClause(clause) >= 0)
            .mapToObj(literals)
            .collect(Collectors.toSet());
    Formula.Builder used = new Formula.Builder().variables(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (check.lastUseOfClause(clause) >= 0
          || (!needed.isEmpty() && needed.contains(literals.apply(clause)))) {
        used.clause(formula.clause(clause));
      }
    }
    return used.build();
  }

  private static String summary(Formula formula, ProofCheck check) {
    long clauses =
        IntStream.range(0, formula.clauses()).filter(i -> check.lastUseOfClause(i) >= 0).count();
    long lemmas = IntStream.range(0, check.lemmas()).filter(i -> check.lastUse(i) >= 0).count();
    return ("c the trimmed proof uses " + clauses)
        + (" of " + formula.clauses() + " clauses and ")
        + (lemmas + " of " + check.lemmas() + " lemmas\n");
  }

  private static void print(String text) {
    StandardStreams.write(out -> out.write(text.getBytes(UTF_8)));
  }
}

package org.cnftune.app.cli.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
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
  public Integer call() {
    long start = System.nanoTime();
    Duration allowed = allowedTime();
    requireSeparateFiles();
    Formula formula = formulaOptions.read(input);
    Duration left = allowed.minusNanos(System.nanoTime() - start);
    Optional<Path> output = Optional.ofNullable(trimmed);
    ProofCheck check =
        StandardStreams.meant(proof)
            ? ProofCheck.of(formula, System.in, "standard input", left, output)
            : ProofCheck.of(formula, proof, left, output);
    check.warnings().forEach(warning -> System.err.println("cnftune: warning: " + warning));
    if (check.outcome() == ProofCheck.Outcome.MALFORMED) {
      throw new InputException(check.reason());
    }
    if (!check.verified()) {
      System.err.println("cnftune: " + check.reason());
      boolean rejected = check.outcome() == ProofCheck.Outcome.REJECTED;
      print((rejected ? "" : "c unfinished: the proof may be right\n") + "s NOT VERIFIED\n");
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

  private static Formula coreOf(Formula formula, ProofCheck check) {
    Formula.Builder used = new Formula.Builder().variables(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (check.lastUseOfClause(clause) >= 0) {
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

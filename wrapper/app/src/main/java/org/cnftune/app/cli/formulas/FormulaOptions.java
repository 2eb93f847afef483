package org.cnftune.app.cli.formulas;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cnftune.app.cli.output.StandardStreams;
import org.cnftune.dimacs.Dimacs;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import picocli.CommandLine.Option;

/** The options that say how a formula is read and rewritten. */
final class FormulaOptions {
  @Option(names = "--strict", description = "Refuse a formula that would get a warning.")
  boolean strict;

  @Option(
      names = "--lenient",
      description = "Read a formula that may be cut short, with a warning.")
  boolean lenient;

  @Option(
      names = "--maxsat",
      description = "Read a plain CNF as MaxSAT, with every clause soft and of weight 1.")
  boolean maxSat;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for rewriting (default: the cores, at most 8).")
  private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

  int threads() {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads takes a number from 1 to 1024");
    }
    return threads;
  }

  /** Reads a file, or standard input for {@code -}. */
  Formula read(Path file) {
    Consumer<String> warnings =
        warning -> {
          if (strict) {
            throw new InputException(warning);
          }
          System.err.println("cnftune: warning: " + warning);
        };
    Formula formula =
        StandardStreams.meant(file)
            ? Dimacs.read(System.in, "standard input", threads(), warnings, lenient)
            : Dimacs.read(file, threads(), warnings, lenient);
    return maxSat ? formula.asMaxSat() : formula;
  }
}

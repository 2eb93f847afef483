package org.cnftune.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.formula.FormulaKind;
import org.cnftune.process.Supervised;
import org.cnftune.runs.RunStatus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that the solvers printed under {@code ulimit -v} or a time limit of their own. */
final class SolverOutcomesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          kissat        | 134 | 0.1 | MEMOUT  | kissat: fatal error: out-of-memory reallocating from 4194304 to 8388608 bytes
          glucose       | 0   | 3   | MEMOUT  | c~c ==========~INDETERMINATE
          minisat       | 0   | 3   | MEMOUT  | ==========~INDETERMINATE
          lingeling     | 0   | 0.1 | MEMOUT  | c ~*** internal error in 'lglib.c': out of memory reallocating 4194304 to 8388608 bytes
          cadical       | 134 | 0.1 | MEMOUT  | terminate called after throwing an instance of 'std::bad_alloc'~  what():  std::bad_alloc
          picosat       | 134 | 0.1 | MEMOUT  | *** picosat: out of memory in 'resize'
          kissat        | 0   | 1   | TIMEOUT | s UNKNOWN
          glucose       | 0   | 1   | TIMEOUT | s INDETERMINATE
          minisat       | 0   | 1   | TIMEOUT | WARNING: for repeatability, setting FPU to use double precision~INDETERMINATE
          minisat       | 0   | 1   | TIMEOUT | INDETERMINATE~INDET
          lingeling     | 0   | 0.9 | TIMEOUT | c s UNKNOWN~c ~c 0.9 seconds, 1.9 MB
          cadical       | 0   | 1   | TIMEOUT | c UNKNOWN
          cryptominisat | 15  | 1   | TIMEOUT | s INDETERMINATE
          minisat       | 1   | 0   | CRASHED | ERROR! value <40> is too small for option "mem-lim".
          """)
  void aRunWithoutAnAnswerGetsItsCause(
      String solver,
      int exitCode,
      double seconds,
      RunStatus expected,
      String printed,
      @TempDir Path folder)
      throws IOException {
    Path log = Files.writeString(folder.resolve("log"), printed.replace('~', '\n') + "\n");
    SolverOutput output = new SolverOutput(FormulaKind.CNF, 1, (model, assigned) -> {});
    output.read(log, folder.resolve("model"));
    Supervised.Exit exit =
        new Supervised.Exit(Supervised.End.EXITED, exitCode, seconds, log, false);
    assertThat(Interpretation.of(exit, output, 100).status()).as(solver).isEqualTo(expected);
  }
}

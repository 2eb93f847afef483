package org.cnftune.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.proof.ProofCheck;
import org.cnftune.runs.RunResult;
import org.cnftune.runs.RunStatus;

/** Holds a solver's UNSAT answer to its proof, and wants a model for SAT. */
final class UnsatCheck {
  private UnsatCheck() {}

  /**
   * The answer as checked, as wrong, or as unchecked if time or memory ran out. Its times stay.
   *
   * @param formula the original, so that the check covers the rewriting too
   * @param renaming what made the solver's variables from the original's
   */
  static RunResult of(
      RunResult answer, Formula formula, Renaming renaming, Path proof, Duration limit) {
    if (answer.status() != RunStatus.UNSAT) {
      return answer.status() == RunStatus.SAT && !answer.checked()
          ? answer.refuted("SAT without a model")
          : answer;
    }
    // A formula that unit propagation refutes needs no proof.
    boolean written = proof.toFile().isFile() && proof.toFile().length() > 0;
    try (InputStream in = written ? Files.newInputStream(proof) : InputStream.nullInputStream()) {
      ProofCheck check =
          ProofCheck.of(formula, in, renaming.inverse(), "proof", limit, Optional.empty());
      return switch (check.outcome()) {
        case VERIFIED -> unsat(answer, true, "");
        case UNFINISHED -> unsat(answer, false, "unchecked " + check.reason());
        case REJECTED, MALFORMED ->
            answer.refuted(
                written
                    ? "UNSAT with a proof that fails (" + check.reason() + ")"
                    : "UNSAT without a proof");
      };
    } catch (IOException e) {
      throw new UncheckedIOException(proof + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static RunResult unsat(RunResult answer, boolean checked, String note) {
    return new RunResult(
        RunStatus.UNSAT, answer.solverSeconds(), answer.rewriteSeconds(), checked, note);
  }
}

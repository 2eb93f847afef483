package org.cnftune.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Formula;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/**
 * The result of checking a DRAT proof backwards, and what the trimmed proof uses.
 *
 * <p>Lemmas are numbered from 0 in the order of the proof's additions. Every addition counts, also
 * a unit, a duplicate, a tautology and the empty clause. The final conflict is the first one that
 * unit propagation finds, so the lemmas after it are unused, and so is the empty clause.
 *
 * <p>A lemma that is the reason of a top-level unit is used by every check that depends on that
 * unit, directly or through other units, even after the proof has deleted the lemma.
 */
public final class ProofCheck {
  /** How a check ended. */
  public enum Outcome {
    /** The formula is unsatisfiable. */
    VERIFIED,
    /** A lemma that is needed fails, or the proof ends or is damaged before any conflict. */
    REJECTED,
    /** The content does not even start as DRAT, or cannot be unpacked. */
    MALFORMED,
    /** Time or memory ran out, or the thread was interrupted. The proof may be right. */
    UNFINISHED
  }

  /** The time limit of a check that has none. */
  public static final Duration NO_LIMIT = ChronoUnit.FOREVER.getDuration();

  private final Outcome outcome;
  private final String reason;
  private final List<String> warnings;
  private final int clauses;
  private final int lemmas;
  private final Uses uses;
  private final boolean usesRat;

  private ProofCheck(
      Outcome outcome,
      String reason,
      List<String> warnings,
      int clauses,
      int lemmas,
      Uses uses,
      boolean usesRat) {
    this.usesRat = usesRat;
    this.outcome = outcome;
    this.reason = reason;
    this.warnings = List.copyOf(warnings);
    this.clauses = clauses;
    this.lemmas = lemmas;
    this.uses = uses;
  }

  /**
   * Checks a proof, text or binary, compressed or not, on the calling thread. An interrupt ends the
   * check. Only a file that cannot be opened gives an {@link InputException}.
   */
  public static ProofCheck of(Formula formula, Path proof) {
    return of(formula, proof, NO_LIMIT, Optional.empty());
  }

  /**
   * As above, within a wall-clock time. A verified proof is also written to {@code trimmed}, as
   * text, without unused steps.
   */
  public static ProofCheck of(Formula formula, Path proof, Duration limit, Optional<Path> trimmed) {
    if (Files.isDirectory(proof)) {
      throw InputException.in(proof, "is a folder, not a proof");
    }
    InputLimit.PROOF.require(proof, proof.toFile().length());
    try (InputStream in = Files.newInputStream(proof)) {
      return of(formula, in, proof.toString(), limit, trimmed);
    } catch (IOException e) {
      throw InputException.unreadable(proof, e);
    }
  }

  /** As above, for a stream that messages call {@code source}. It stays open. */
  public static ProofCheck of(
      Formula formula, InputStream proof, String source, Duration limit, Optional<Path> trimmed) {
    return of(formula, proof, Renaming.IDENTITY, source, limit, trimmed);
  }

  /** As above, for a proof whose variables the renaming turns into the formula's. */
  public static ProofCheck of(
      Formula formula,
      InputStream proof,
      Renaming renaming,
      String source,
      Duration limit,
      Optional<Path> trimmed) {
    if (formula.wcnf().isPresent()) {
      throw new InputException(
          "the formula is weighted MaxSAT, but a DRAT proof refutes plain CNF");
    }
    List<String> warnings = new ArrayList<>();
    Deadline deadline = new Deadline(limit);
    try (ProofReader reader = ProofReader.of(proof, source, deadline, warnings::add)) {
      return check(formula, reader, renaming, deadline, warnings, trimmed);
    } catch (MalformedProof e) {
      return failed(Outcome.MALFORMED, String.valueOf(e.getMessage()), warnings, 0);
    } catch (CheckStopped | IOException e) {
      return failed(Outcome.UNFINISHED, source + ": " + e.getMessage(), warnings, 0);
    } catch (OutOfMemoryError e) {
      String cause =
          (": the proof does not fit Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20))
              + " MB; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g";
      return failed(Outcome.UNFINISHED, source + cause, warnings, 0);
    }
  }

  private static ProofCheck check(
      Formula formula,
      ProofReader reader,
      Renaming renaming,
      Deadline deadline,
      List<String> warnings,
      Optional<Path> trimmed) {
    ForwardPass forward = new ForwardPass(formula, reader, renaming, deadline);
    Optional<String> failure = forward.run(warnings::add);
    if (failure.isEmpty()) {
      BackwardPass backward = new BackwardPass(forward, deadline);
      failure = backward.run();
      if (failure.isEmpty()) {
        trimmed.ifPresent(file -> write(backward, file));
        return new ProofCheck(
            Outcome.VERIFIED,
            "",
            warnings,
            formula.clauses(),
            forward.lemmas(),
            backward.uses(),
            backward.usedRat());
      }
    }
    return failed(Outcome.REJECTED, failure.get(), warnings, forward.lemmas());
  }

  private static void write(BackwardPass backward, Path file) {
    AtomicFile.write(
        file,
        aside -> {
          try (Writer out = Files.newBufferedWriter(aside)) {
            backward.writeTrimmed(out);
          }
        });
  }

  private static ProofCheck failed(
      Outcome outcome, String reason, List<String> warnings, int lemmas) {
    return new ProofCheck(outcome, reason, warnings, 0, lemmas, new Uses(0), false);
  }

  /** How the check ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** Whether the proof shows that the formula is unsatisfiable. */
  public boolean verified() {
    return outcome == Outcome.VERIFIED;
  }

  /** Why the proof is not verified, with its name and the line or byte offset; else empty. */
  public String reason() {
    return reason;
  }

  /**
   * Whether a lemma needs the RAT rule. The trimmed proof then deletes the formula's unused
   * clauses.
   */
  public boolean usesRat() {
    return usesRat;
  }

  /** The flaws that the check passed over. */
  public List<String> warnings() {
    return warnings;
  }

  /** The number of additions that could be read; 0 if the check is unfinished. */
  public int lemmas() {
    return lemmas;
  }

  /**
   * The last lemma of the trimmed proof whose check uses this one, {@link #lemmas} if the final
   * conflict uses it, or -1 if the trimmed proof does not. The proof must be verified.
   */
  public int lastUse(int lemma) {
    return uses.last(item(lemma));
  }

  /** As {@link #lastUse}, but the first. It is always later than the lemma itself. */
  public int firstUse(int lemma) {
    return uses.first(item(lemma));
  }

  /**
   * How many checks use a lemma, the final conflict included. Where one top-level unit gives
   * another, that is one use, however many checks depend on the second.
   */
  public int uses(int lemma) {
    return uses.count(item(lemma));
  }

  /** As {@link #lastUse}, for a clause of the formula, counted from 0. */
  public int lastUseOfClause(int clause) {
    requireVerified();
    return uses.last(Objects.checkIndex(clause, clauses));
  }

  private int item(int lemma) {
    requireVerified();
    return clauses + Objects.checkIndex(lemma, lemmas);
  }

  private void requireVerified() {
    if (!verified()) {
      throw new IllegalStateException(reason);
    }
  }
}

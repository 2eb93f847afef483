package org.cnftune.proof;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;

/**
 * Renames the variables of a DRAT proof. A proof does not depend on the order of clauses, and each
 * lemma keeps its first literal, so nothing else has to change.
 */
public final class Drat {
  private Drat() {}

  /** Writes the renamed proof as text or binary, whichever the source is. */
  public static void translate(Path source, Renaming renaming, Path target) {
    if (!Files.exists(source) || Files.isDirectory(source)) {
      throw InputException.in(source, "no proof was written there");
    }
    try (InputStream in = Files.newInputStream(source)) {
      translate(in, source.toString(), renaming, target);
    } catch (IOException e) {
      throw InputException.unreadable(source, e);
    }
  }

  /** As above, for a stream that messages call {@code source}. It stays open. */
  public static void translate(InputStream proof, String source, Renaming renaming, Path target) {
    AtomicFile.write(
        target,
        aside -> {
          try (ProofReader reader =
                  ProofReader.of(
                      proof,
                      source,
                      new Deadline(ProofCheck.NO_LIMIT),
                      warning -> {
                        throw new InputException(warning);
                      });
              OutputStream out = new BufferedOutputStream(Files.newOutputStream(aside))) {
            copy(reader, renaming, out);
          } catch (MalformedProof e) {
            throw new InputException(String.valueOf(e.getMessage()));
          }
        });
  }

  private static void copy(ProofReader reader, Renaming renaming, OutputStream out)
      throws IOException {
    for (ProofReader.Step step = reader.next();
        step != ProofReader.Step.END;
        step = reader.next()) {
      if (step == ProofReader.Step.CUT_OFF) {
        throw new MalformedProof(
            reader.place(reader.position)
                + ": the last step has no closing 0; the proof seems to be cut off");
      }
      for (int i = 0; i < reader.literals.size(); i++) {
        reader.literals.set(i, renaming.apply(reader.literals.get(i)));
      }
      reader.write(step, reader.literals, out);
    }
  }
}

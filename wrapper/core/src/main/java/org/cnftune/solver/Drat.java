package org.cnftune.solver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.Internal;
import org.cnftune.formula.Renaming;
import org.cnftune.input.InputException;
import org.cnftune.internal.AtomicFile;
import org.cnftune.solver.proofs.BinaryProof;
import org.cnftune.solver.proofs.TextProof;

/**
 * Renames the variables of a DRAT proof. A proof does not depend on the order of clauses, and each
 * lemma keeps its first literal, so nothing else has to change.
 */
@Internal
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
          InputStream in = new BufferedInputStream(proof, BinaryProof.SNIFFED);
          try (OutputStream out =
              new BufferedOutputStream(Files.newOutputStream(aside), BinaryProof.SNIFFED)) {
            if (BinaryProof.isNext(in)) {
              BinaryProof.translate(source, in, renaming, out);
            } else {
              TextProof.translate(source, in, renaming, out);
            }
          }
        });
  }
}

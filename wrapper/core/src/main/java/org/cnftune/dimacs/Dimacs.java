package org.cnftune.dimacs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.cnftune.files.AtomicFile;
import org.cnftune.formula.Clauses;
import org.cnftune.formula.Formula;
import org.cnftune.input.InputException;
import org.cnftune.parallel.Parallel;

/**
 * Reads and writes DIMACS CNF, and both forms of WCNF. Results do not depend on the number of
 * threads. A file that is no formula is refused with an {@link InputException}.
 */
public final class Dimacs {

  private Dimacs() {}

  /** Reads a file on one thread, passing over flaws that leave its meaning clear. */
  public static Formula read(Path file) {
    return read(file, 1, warning -> {});
  }

  /** Reads a file, and tells {@code warnings} of flaws that leave its meaning clear. */
  public static Formula read(Path file, int threads, Consumer<String> warnings) {
    return read(file, threads, warnings, false);
  }

  /**
   * As {@link #read(Path, int, Consumer)}.
   *
   * @param lenient whether a file that may be cut short gets a warning, and is not refused
   */
  public static Formula read(Path file, int threads, Consumer<String> warnings, boolean lenient) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a formula");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file, Files.size(file), threads, new Flaws(warnings, lenient));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Reads a file that was accepted before, so that none of its flaws is raised again. */
  public static Formula reread(Path file) {
    return read(file, 1, warning -> {}, true);
  }

  /** Reads a stream to its end; messages call it {@code name}. */
  public static Formula read(InputStream in, String name, int threads, Consumer<String> warnings) {
    return read(in, name, threads, warnings, false);
  }

  /** As {@link #read(Path, int, Consumer, boolean)}, for a stream. */
  public static Formula read(
      InputStream in, String name, int threads, Consumer<String> warnings, boolean lenient) {
    try {
      return read(in, name, 0, threads, new Flaws(warnings, lenient));
    } catch (IOException e) {
      throw InputException.in(name, "cannot be read: " + e.getMessage());
    }
  }

  private static Formula read(InputStream in, Object name, long size, int threads, Flaws flaws)
      throws IOException {
    try (InputStream content =
        Unpacking.bytes(
            CloseShieldInputStream.wrap(in), cause -> flaws.mayBeCutShort(name + ": " + cause))) {
      return parse(
          Unpacking.text(content),
          name,
          content instanceof Unpacking.Unpacked ? 0 : size,
          threads,
          flaws);
    } catch (Unpacking.BadArchive e) {
      throw InputException.in(name, String.valueOf(e.getMessage()));
    }
  }

  private static Formula parse(InputStream text, Object name, long size, int threads, Flaws flaws)
      throws IOException {
    KindDetection assembly = new KindDetection(name, size, flaws);
    boolean small = size > 0 && size < DimacsReader.BLOCK_BYTES;
    new DimacsReader(text, assembly, small ? (int) size + 1 : DimacsReader.BLOCK_BYTES)
        .read(size > 0 ? Parallel.worthwhile(threads, size / 16) : threads);
    return assembly.finish();
  }

  /** Writes a file on one thread; see {@link #write(Clauses, Path, int)}. */
  public static void write(Clauses formula, Path file) {
    write(formula, file, 1);
  }

  /**
   * Writes a file aside and renames it. The suffixes {@code .gz}, {@code .bz2}, {@code .xz}, {@code
   * .lzma} and {@code .zst} compress it.
   */
  public static void write(Clauses formula, Path file, int threads) {
    Optional<Compression> compression = Compression.ofName(file.toString());
    AtomicFile.write(
        file,
        aside -> {
          try (OutputStream plain = Files.newOutputStream(aside);
              OutputStream out = compression.isEmpty() ? plain : compression.get().pack(plain)) {
            // An LZMA stream cannot be flushed, only closed.
            DimacsWriter.write(formula, out, threads);
          }
        });
  }

  /** Writes plain text to a stream, which stays open. */
  public static void write(Clauses formula, OutputStream out, int threads) throws IOException {
    DimacsWriter.write(formula, out, threads);
    out.flush();
  }
}

package org.cnftune.app.cli.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cnftune.app.instances.Instances;
import org.cnftune.dimacs.Unpacking;
import org.cnftune.input.InputException;

/**
 * The files of one call. It finds out before the work, not after hours of it, that a result would
 * replace an input or could not be written.
 */
public final class OutputFiles {
  private static final int LONGEST_HEAD = 1 << 26;

  private final Set<Object> taken = new HashSet<>();

  /** Protects the files that the call reads. */
  public OutputFiles(List<Path> inputs) {
    for (Path input : inputs) {
      taken.add(identity(StandardStreams.meant(input) ? Path.of("/dev/stdin") : input));
    }
  }

  /** Claims a file for a formula. Standard output always passes. */
  public void claimForFormula(Path file) {
    if (StandardStreams.meant(file)) {
      return;
    }
    requireWritable(file);
    boolean device = Files.exists(file) && !Files.isRegularFile(file);
    if (!device && !taken.add(identity(file))) {
      throw InputException.in(
          file, "is read or written by this call already; the result needs a file of its own");
    }
  }

  /**
   * Claims a file for something else, such as a proof or a map, which must not replace a formula.
   */
  public void claim(Path file, String content) {
    if (StandardStreams.meant(file)) {
      throw InputException.in(file, "the " + content + " needs a file of its own");
    }
    if (holdsFormula(file)) {
      throw InputException.in(
          file,
          "holds a formula, which is not overwritten; the " + content + " needs a file of its own");
    }
    claimForFormula(file);
  }

  /** Whether two paths lead to one file. */
  public static boolean same(Path one, Path other) {
    return identity(one).equals(identity(other));
  }

  private static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? file.toRealPath() : key;
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  private static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a file");
    }
    if (Files.exists(file)) {
      if (!Files.isWritable(file)) {
        throw InputException.in(file, "cannot be written: it is read-only");
      }
      return;
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw InputException.in(file, "cannot be written: its folder does not exist");
    }
    if (!Files.isWritable(folder)) {
      throw InputException.in(file, "cannot be written: its folder is read-only");
    }
  }

  /** By its name, or by the first line that is no comment. */
  private static boolean holdsFormula(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      return false;
    }
    if (Instances.isFormula(file)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      InputStream text = Unpacking.text(Unpacking.bytes(in, trailing -> {}));
      return new BufferedReader(
              new InputStreamReader(ByteStreams.limit(text, LONGEST_HEAD), ISO_8859_1))
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && Character.toLowerCase(line.charAt(0)) != 'c')
          .findFirst()
          .filter(line -> line.matches("(?is)(p\\s+w?cnf|h)\\s.*"))
          .isPresent();
    } catch (IOException | UncheckedIOException e) {
      throw InputException.in(
          file, "cannot be read, so it may be a formula and is not overwritten");
    }
  }
}

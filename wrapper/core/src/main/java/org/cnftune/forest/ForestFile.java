package org.cnftune.forest;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.cnftune.files.AtomicFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;

/**
 * The file that holds the forests of a selector or a policy, beside a description that holds its
 * checksum.
 */
public final class ForestFile {
  public static final String NAME = "forests.bin";

  private ForestFile() {}

  /** Writes the file into a folder, and returns its checksum. */
  public static long write(Path folder, byte[] bytes) {
    AtomicFile.write(folder.resolve(NAME), file -> Files.write(file, bytes));
    return checksum(bytes);
  }

  /**
   * Reads the file beside a description. {@code parser} refuses bytes by an unchecked exception.
   */
  public static <T> T read(Path description, long checksum, Function<ByteBuffer, T> parser) {
    Path file = description.resolveSibling(NAME);
    try {
      InputLimit.STORED.require(file, Files.size(file));
      byte[] bytes = Files.readAllBytes(file);
      Forest.require(checksum(bytes) == checksum);
      return parser.apply(ByteBuffer.wrap(bytes));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
      throw InputException.in(
          file, "is damaged, or belongs to another " + description.getFileName());
    }
  }

  static long checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return sum.getValue();
  }
}

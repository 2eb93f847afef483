package org.cnftune.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;

/** Writes a file aside and renames it, so that a failure leaves the old content in place. */
public final class AtomicFile {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content to {@code file}, which may not exist yet. */
    void writeTo(Path file) throws IOException;
  }

  private AtomicFile() {}

  /** Replaces {@code target} with UTF-8 text. */
  public static void writeString(Path target, String text) {
    write(target, file -> Files.write(file, text.getBytes(UTF_8)));
  }

  /** Replaces {@code target}, following a link. A device or a pipe is written directly. */
  public static void write(Path target, Content content) {
    if (Files.isDirectory(target)) {
      throw InputException.in(target, "is a folder, not a file");
    }
    try {
      if (!Files.exists(target)) {
        replace(target, content);
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), content);
      } else {
        content.writeTo(target);
      }
    } catch (NoSuchFileException e) {
      throw InputException.in(target, "cannot be written: its folder does not exist");
    } catch (IOException e) {
      throw new UncheckedIOException(
          target + ": cannot be written: " + InputException.reason(e), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path aside = target.resolveSibling(".cnftune-" + unique + ".part");
    Runnable discard = () -> aside.toFile().delete();
    Shutdown.register(discard);
    try {
      if (Files.exists(target)) {
        Files.createFile(
            aside,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      content.writeTo(aside);
      if (Files.exists(target)) {
        Files.setPosixFilePermissions(aside, Files.getPosixFilePermissions(target));
      }
      Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard.run();
      Shutdown.withdraw(discard);
    }
  }
}

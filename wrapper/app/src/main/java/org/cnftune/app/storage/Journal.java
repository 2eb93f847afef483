package org.cnftune.app.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.files.Json;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.process.Shutdown;

/**
 * A file that one process appends records to, a line of JSON each. A line counts once its line end
 * is written, so a kill at any moment loses at most the record that was being written.
 */
public final class Journal<T extends Record> implements AutoCloseable {
  static final int FORMAT = 1;

  private final Path file;
  private final Lock lock;
  private final RandomAccessFile out;

  private Journal(Path file, Lock lock, RandomAccessFile out) {
    this.file = file;
    this.lock = lock;
    this.out = out;
  }

  /** Opens a journal for this process alone, dropping a torn last line. */
  public static <T extends Record> Journal<T> open(Path file) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      InputLimit.JOURNAL.require(file, file.toFile().length());
      Lock lock = Lock.take(file.resolveSibling("." + file.getFileName() + ".lock"), file);
      RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw");
      long end = out.length();
      for (; end > 0; end--) {
        out.seek(end - 1);
        if (out.read() == '\n') {
          break;
        }
      }
      out.setLength(end);
      out.seek(end);
      return new Journal<>(file, lock, out);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Hands a record to the operating system at once. */
  public synchronized void append(T entry) {
    Shutdown.yieldIfBegun();
    try {
      out.write((Json.versioned(FORMAT, entry) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      out.close();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static UncheckedIOException failure(Path file, IOException cause) {
    return new UncheckedIOException(
        file + ": cannot be written: " + InputException.reason(cause), cause);
  }
}

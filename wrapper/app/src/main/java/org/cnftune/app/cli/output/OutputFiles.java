package org.cnftune.app.cli.output;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cnftune.input.InputException;

/** Finds out before the work, not after hours of it, that a result could not be written. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Standard output always passes. */
  public static void requireWritable(Path file) {
    if (StandardStreams.meant(file)) {
      return;
    }
    if (Files.isDirectory(file)) {
      throw InputException.in(file, "is a folder, not a file");
    }
    if (Files.exists(file)) {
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
}

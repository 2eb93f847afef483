package org.cnftune.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the folders that results go into. */
public final class Folders {
  private Folders() {}

  /** The folder, made with its parents if need be. */
  public static Path made(Path folder) {
    try {
      Files.createDirectories(folder);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": cannot be used as a folder", e);
    }
  }

  /** The file, once its folder exists. */
  public static Path madeFor(Path file) {
    made(file.resolveSibling(""));
    return file;
  }
}

package org.cnftune.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cnftune refuses. The message is complete and meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A refusal that concerns no file, such as a bad parameter. */
  public InputException(String message) {
    super(message);
  }

  /** A refusal of a whole file. */
  public static InputException in(Object file, String cause) {
    return new InputException(file + ": " + cause);
  }

  /** A refusal of one line of a file, counted from 1. */
  public static InputException at(Object file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }

  /** A refusal of a file that could not be read. */
  public static InputException unreadable(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return in(file, "no such file");
    }
    if (failure instanceof AccessDeniedException) {
      return in(file, "permission denied");
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return in(file, "cannot be read" + (reason == null ? "" : ": " + reason));
  }
}

package org.cnftune.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Input that cnftune refuses. The message is complete and meant for the user. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A longer message quotes a huge value. Its start names the place, and its end the cause. */
  private static final int LONGEST = 2000;

  /** A refusal that concerns no file, such as a bad parameter. */
  public InputException(String message) {
    super(
        message.length() <= LONGEST
            ? message
            : message.substring(0, LONGEST / 8)
                + " ... "
                + message.substring(message.length() - LONGEST / 8));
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
    boolean plain =
        failure instanceof NoSuchFileException || failure instanceof AccessDeniedException;
    return in(file, (plain ? "" : "cannot be read: ") + reason(failure));
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return Objects.requireNonNullElse(
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage(),
        "something else is in its way");
  }
}

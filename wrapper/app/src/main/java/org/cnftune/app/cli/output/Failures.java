package org.cnftune.app.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;

/** Turns a failure into a message and an exit code. */
public final class Failures {
  public static final String OUT_OF_MEMORY =
      "out of memory; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g";

  private Failures() {}

  public static int report(Throwable failure) {
    // After Ctrl-C the clean-up pulls files from under whatever still runs.
    Shutdown.yieldIfBegun();
    if (System.getenv("CNFTUNE_DEBUG") != null) {
      failure.printStackTrace(System.err);
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return say(OUT_OF_MEMORY, 1);
    }
    if (failure instanceof InputException) {
      return say(String.valueOf(failure.getMessage()), 2);
    }
    if (failure instanceof InvalidPathException path) {
      return say("'" + path.getInput() + "' cannot be the name of a file here", 2);
    }
    boolean explained =
        failure instanceof UncheckedIOException
            || failure instanceof IOException
            || failure instanceof IllegalStateException;
    // An exception that only wraps another takes that one's class name as its message.
    String message =
        Objects.requireNonNullElse(failure.getMessage(), "")
            .replaceAll("\\b(?:[a-z]\\w*\\.){2,12}[A-Z][\\w$]*(?:Exception|Error)(?:: |$)", "");
    return explained && !message.isBlank()
        ? say(message, 1)
        : say("internal error; CNFTUNE_DEBUG=1 shows where it arose", 1);
  }

  private static int say(String message, int exitCode) {
    System.err.println("cnftune: " + message);
    return exitCode;
  }
}

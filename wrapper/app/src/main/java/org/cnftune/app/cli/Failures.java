package org.cnftune.app.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;

/** Turns a failure into a message and an exit code. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure) {
    // After Ctrl-C the clean-up pulls files from under whatever still runs.
    Shutdown.yieldIfBegun();
    if (System.getenv("CNFTUNE_DEBUG") != null) {
      failure.printStackTrace(System.err);
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return say("out of memory; raise the limit as in CNFTUNE_JAVA_OPTS=-Xmx16g", 1);
    }
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      return say(String.valueOf(failure.getMessage()), 2);
    }
    boolean explained =
        failure instanceof UncheckedIOException || failure instanceof IllegalStateException;
    return say(explained ? String.valueOf(failure.getMessage()) : failure.toString(), 1);
  }

  private static int say(String message, int exitCode) {
    System.err.println("cnftune: " + message);
    return exitCode;
  }
}

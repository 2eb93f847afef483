package org.cnftune.lab.study;

import java.io.IOException;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;

/** Runs a program of a study to its end. */
final class ChildProcess {
  private ChildProcess() {}

  /** Starts a process and waits for it. It is stopped if this one is. */
  static int exitCode(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      Runnable stop = process::destroy;
      Shutdown.register(stop);
      try {
        return process.waitFor();
      } finally {
        Shutdown.withdraw(stop);
      }
    } catch (IOException e) {
      throw new InputException(
          "the study needs " + builder.command().get(0) + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}

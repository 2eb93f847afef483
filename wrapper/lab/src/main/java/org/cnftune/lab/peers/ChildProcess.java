package org.cnftune.lab.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.process.Shutdown;

/** Runs a program of a study to its end. */
public final class ChildProcess {
  private ChildProcess() {}

  /** Runs a command in a folder, and returns its output, which is also kept there. */
  static String run(List<String> command, Path folder) {
    Path log = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    if (exitCode(builder) != 0) {
      List<String> lines = TextFile.read(log).strip().lines().toList();
      String end = String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size()));
      throw new IllegalStateException(log + ": " + command.get(0) + " failed: " + end);
    }
    return TextFile.read(log);
  }

  /** Starts a process and waits for it. It is stopped if this one is. */
  public static int exitCode(ProcessBuilder builder) {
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

package org.cnftune.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;

/** Small scripts that play a solver, and ways to see what they leave behind. */
public final class Scripts {
  private Scripts() {}

  /** Writes an executable shell script. */
  public static Path write(Path file, String body) throws IOException {
    Outside.program("setsid");
    Files.writeString(file, "#!/bin/bash\n" + body + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  /** The living processes whose command line holds this text. */
  public static List<ProcessHandle> running(Object text) {
    return ProcessHandle.allProcesses()
        .filter(process -> commandLine(process).contains(text.toString()))
        .toList();
  }

  /** Waits for a condition, and fails if it does not come. */
  public static void await(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      if (tries == 3000) {
        throw new AssertionError("waited in vain until " + what);
      }
      Thread.sleep(20);
    }
  }

  /** The lines of a file, or none if it is missing. */
  public static List<String> lines(Path file) {
    try {
      return Files.exists(file) ? Files.readAllLines(file) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}

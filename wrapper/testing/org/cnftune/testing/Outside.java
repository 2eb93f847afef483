package org.cnftune.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What tests need from outside the build: programs and other people's data. */
public final class Outside {
  private Outside() {}

  /** The root of the repository. */
  public static Path home() {
    return Path.of(System.getProperty("cnftune.home")).toAbsolutePath().normalize();
  }

  /** A program on the PATH. Without it the test is skipped, or fails where CI demands programs. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    if (System.getenv("CNFTUNE_REQUIRE_PROGRAMS") != null) {
      assertTrue(found.isPresent(), name + " is not installed");
    }
    assumeTrue(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** A path in the {@code shared} folder beside the repository. Without it the test is skipped. */
  public static Path shared(String relative) {
    Path path = home().resolveSibling("shared").resolve(relative);
    assumeTrue(Files.exists(path), path + " is absent");
    return path;
  }
}

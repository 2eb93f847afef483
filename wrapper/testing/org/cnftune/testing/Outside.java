package org.cnftune.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * What tests need from outside the build: programs and other people's data. A test that lacks them
 * is skipped. CI sets {@code CNFTUNE_REQUIRE_PROGRAMS} and {@code CNFTUNE_REQUIRE_DATA}, which make
 * it fail instead.
 */
public final class Outside {
  /** CI cannot install these, so their tests are skipped there too. */
  private static final Set<String> NOT_IN_DEBIAN =
      Set.of("kissat", "glucose", "lingeling", "drat-trim");

  private Outside() {}

  /** The root of the repository. */
  public static Path home() {
    return Path.of(System.getProperty("cnftune.home")).toAbsolutePath().normalize();
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    boolean required =
        System.getenv("CNFTUNE_REQUIRE_PROGRAMS") != null && !NOT_IN_DEBIAN.contains(name);
    need(found.isPresent(), required, name + " is not installed");
    return found.orElseThrow();
  }

  /**
   * A path in the folder {@code CNFTUNE_SHARED}, by default {@code shared} beside the repository.
   */
  public static Path shared(String relative) {
    String named = System.getenv("CNFTUNE_SHARED");
    Path path =
        (named == null ? home().resolveSibling("shared") : Path.of(named)).resolve(relative);
    need(Files.exists(path), System.getenv("CNFTUNE_REQUIRE_DATA") != null, path + " is absent");
    return path;
  }

  private static void need(boolean present, boolean required, String message) {
    assertTrue(present || !required, message);
    assumeTrue(present, message);
  }
}

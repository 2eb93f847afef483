package org.cnftune.app.installation;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** This installation of cnftune. */
public final class Installation {
  /**
   * The limits on heap and compiler, and the archive of classes with its silence about a stale one.
   */
  private static final List<String> INHERITED =
      List.of(
          "-Xmx",
          "-XX:MaxRAM",
          "-XX:CompressedClassSpaceSize=",
          "-XX:ReservedCodeCacheSize=",
          "-XX:TieredStopAtLevel=",
          "-XX:SharedArchiveFile=",
          "-Xlog:disable");

  private Installation() {}

  /** The version in the jar's manifest. */
  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** The commit that this build was made from, which ends in "-dirty" if files had changed. */
  public static String commit() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getSpecificationVersion(), "unknown");
  }

  /** The folder that holds the launcher, {@code pcs/} and {@code scenarios/}. */
  public static Path home() {
    return Path.of(System.getProperty("cnftune.home", ".")).toAbsolutePath().normalize();
  }

  /** The words by which a user's script starts cnftune. Classes outside a jar have no launcher. */
  public static List<String> launcher() {
    return Installation.class.getPackage().getImplementationVersion() == null
        ? Stream.concat(Stream.of("/usr/bin/env", "LC_ALL=C.UTF-8"), command(List.of()).stream())
            .toList()
        : List.of(home().resolve("cnftune").toString());
  }

  /** The words that run cnftune with {@code arguments} in a new process. */
  public static List<String> command(List<String> arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Compiler and collector threads would take cores from timed solvers.
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8"));

    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (INHERITED.stream().anyMatch(option::startsWith)) {
        words.add(option);
      }
    }
    words.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    words.add("--enable-native-access=ALL-UNNAMED");
    words.addAll(List.of("-Dcnftune.home=" + home(), "-cp", absoluteClassPath()));
    words.add("org.cnftune.app.cli.Main");
    words.addAll(arguments);
    return words;
  }

  private static String absoluteClassPath() {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry).toAbsolutePath().toString());
    }
    return String.join(File.pathSeparator, entries);
  }
}

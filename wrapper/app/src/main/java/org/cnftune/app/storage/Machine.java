package org.cnftune.app.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cnftune.app.installation.Installation;

/** The machine that this process runs on. */
public final class Machine {
  /** Its name. Only runs from one host are compared with each other. */
  public static final String HOST =
      lines("/proc/sys/kernel/hostname").stream().findFirst().orElse("unknown");

  private Machine() {}

  /** Its processor, cores and Java version. */
  public static String description() {
    String processor =
        lines("/proc/cpuinfo").stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return "%s, %d cores, %s, Java %s"
        .formatted(
            processor,
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("java.version"));
  }

  static Map<String, String> provenance() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("cnftune", Installation.version());
    facts.put("commit", Installation.commit());
    facts.put("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    facts.put("machine", description());
    return facts;
  }

  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of(file));
    } catch (IOException e) {
      return List.of();
    }
  }
}

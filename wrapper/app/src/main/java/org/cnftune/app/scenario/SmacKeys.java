package org.cnftune.app.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The options of SMAC 2 and SMAC3 that cnftune does not honour, and so are no typing errors. */
final class SmacKeys {
  private static final Set<String> OTHERS = load();

  private SmacKeys() {}

  static boolean isOther(String written) {
    return OTHERS.contains(Key.plain(written));
  }

  private static Set<String> load() {
    try (InputStream in = SmacKeys.class.getResourceAsStream("smac-keys.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      return Arrays.stream(text.replaceAll("#.*", "").strip().split("\\s+"))
          .map(Key::plain)
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the installation is damaged: smac-keys.txt cannot be read", e);
    }
  }
}

package org.cnftune.app.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;

/** The folder of one experiment. Its plan says what belongs in it, and its lock who may write. */
public final class OutputFolder implements AutoCloseable {

  private static final String LOCK = ".lock";
  private static final int FORMAT = 2;

  record Stored(String command, Record settings, Map<String, String> provenance) {}

  private final Lock lock;

  private OutputFolder(Lock lock) {
    this.lock = lock;
  }

  /**
   * Takes a folder that is new, empty, or holds this very plan.
   *
   * @param command the command that owns such folders
   */
  public static <T extends Record> OutputFolder claim(Path folder, String command, T plan) {
    if (!hasPlan(folder)) {
      requireEmpty(folder);
    }
    OutputFolder claimed = hold(folder);
    try {
      if (hasPlan(folder)) {
        requireSame(folder, Json.tree(plan(folder, command, plan.getClass())), Json.tree(plan));
      } else {
        Json.write(
            folder.resolve(Layout.PLAN),
            Json.versioned(FORMAT, new Stored(command, plan, Machine.provenance())));
      }
      return claimed;
    } catch (RuntimeException e) {
      claimed.close();
      throw e;
    }
  }

  /** Takes a folder whose plan is written already. */
  public static OutputFolder hold(Path folder) {
    try {
      Files.createDirectories(folder);
      return new OutputFolder(Lock.take(folder.resolve(LOCK), folder));
    } catch (IOException e) {
      throw new UncheckedIOException(
          folder + ": cannot be used as an output folder: " + InputException.reason(e), e);
    }
  }

  /** Whether an experiment was started in a folder. */
  public static boolean hasPlan(Path folder) {
    return Files.isRegularFile(folder.resolve(Layout.PLAN));
  }

  /** The command that started the experiment. */
  public static String command(Path folder) {
    return stored(folder).path("command").asText();
  }

  /** The experiment's settings. */
  public static <T extends Record> T plan(Path folder, String command, Class<T> type) {
    JsonNode stored = stored(folder);
    String owner = stored.path("command").asText();
    if (!owner.equals(command)) {
      throw InputException.in(folder, "holds results of '" + owner + "'; choose another folder");
    }
    return Json.convert(folder.resolve(Layout.PLAN), stored.path("settings"), type);
  }

  /** Replaces the settings in a folder that the caller holds. */
  public static void change(Path folder, Record settings) {
    Json.write(
        folder.resolve(Layout.PLAN),
        Json.versioned(FORMAT, new Stored(command(folder), settings, provenance(folder))));
  }

  /** When, where and by which version the experiment was started. */
  public static Map<String, String> provenance(Path folder) {
    Map<String, String> facts = new LinkedHashMap<>();
    stored(folder)
        .path("provenance")
        .properties()
        .forEach(f -> facts.put(f.getKey(), f.getValue().asText()));
    return facts;
  }

  @Override
  public void close() {
    lock.close();
  }

  static JsonNode stored(Path folder) {
    if (!hasPlan(folder)) {
      throw InputException.in(folder, "is no output folder of cnftune: it has no " + Layout.PLAN);
    }
    ObjectNode stored =
        Json.parse(folder.resolve(Layout.PLAN), TextFile.read(folder.resolve(Layout.PLAN)), FORMAT);
    if (stored.path("format").asInt() == 1
        && stored.path("settings") instanceof ObjectNode settings) {
      Migrations.plan(stored.path("command").asText(), settings);
    }
    return stored;
  }

  /** Refuses a file, and a folder that holds any. */
  public static void requireEmpty(Path folder) {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw InputException.in(folder, "is a file, not a folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.getFileName().toString().startsWith("."))) {
        throw InputException.in(folder, "holds other files; choose a new or empty folder");
      }
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  private static void requireSame(Path folder, JsonNode stored, JsonNode wanted) {

    List<String> changes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> setting : wanted.properties()) {
      JsonNode before = stored.path(setting.getKey());
      JsonNode now = setting.getValue();
      if (!before.equals(now)) {
        boolean brief = now.isValueNode() && now.asText().length() < 60;
        changes.add(setting.getKey() + (brief ? " was " + before + ", is " + now : " changed"));
      }
    }
    if (!changes.isEmpty()) {
      throw InputException.in(
          folder,
          "holds results for other settings ("
              + String.join("; ", changes)
              + "); repeat those settings, or choose another folder");
    }
  }
}

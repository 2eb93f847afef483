package org.cnftune.app.journal;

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
import org.cnftune.input.InputException;
import org.cnftune.internal.Json;
import org.cnftune.internal.TextFile;

/** The folder of one experiment. Its plan says what belongs in it, and its lock who may write. */
public final class OutputFolder implements AutoCloseable {
  private static final String PLAN = "plan.json";
  private static final String LOCK = ".lock";
  private static final int FORMAT = 1;

  private final Lock lock;

  private OutputFolder(Lock lock) {
    this.lock = lock;
  }

  /**
   * Takes a folder that is new, empty, or holds this very plan.
   *
   * @param command the command that owns such folders
   */
  public static OutputFolder claim(Path folder, String command, Record plan) {
    return claim(folder, command, plan, Map.of());
  }

  /**
   * As {@link #claim(Path, String, Record)}, for plans that earlier releases stored with fewer
   * settings.
   *
   * @param implied the values of the settings that a stored plan may lack
   */
  public static OutputFolder claim(
      Path folder, String command, Record plan, Map<String, ?> implied) {
    if (!hasPlan(folder)) {
      requireEmpty(folder);
    }
    OutputFolder claimed = hold(folder);
    try {
      ObjectNode wanted = Json.versioned(FORMAT).put("command", command);
      wanted.set("settings", Json.tree(plan));
      if (hasPlan(folder)) {
        requireSame(folder, stored(folder, implied), Json.parse(PLAN, wanted.toString(), FORMAT));
      } else {
        wanted.set("provenance", Json.tree(Machine.provenance()));
        Json.write(folder.resolve(PLAN), wanted);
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
          folder + ": cannot be used as an output folder: " + e.getMessage(), e);
    }
  }

  /** Whether an experiment was started in a folder. */
  public static boolean hasPlan(Path folder) {
    return Files.isRegularFile(folder.resolve(PLAN));
  }

  /** The command that started the experiment. */
  public static String command(Path folder) {
    return stored(folder).path("command").asText();
  }

  /** The experiment's settings. */
  public static <T extends Record> T plan(Path folder, String command, Class<T> type) {
    return plan(folder, command, type, Map.of());
  }

  /** The experiment's settings, with {@code implied} for those that it lacks. */
  public static <T extends Record> T plan(
      Path folder, String command, Class<T> type, Map<String, ?> implied) {
    JsonNode stored = stored(folder, implied);
    requireCommand(folder, stored, command);
    return Json.convert(folder.resolve(PLAN), stored.path("settings"), type);
  }

  /** Changes one setting in the plan of a folder that the caller holds. */
  public static void change(Path folder, String setting, Object value) {
    Json.write(folder.resolve(PLAN), withSettings(stored(folder), Map.of(setting, value), true));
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

  /** Where the experiment's journals are. */
  public static Path journals(Path folder) {
    return folder.resolve("journal");
  }

  /** Where SMAC keeps the log and the trajectories of one search. */
  public static Path smacFiles(Path folder, int search) {
    return folder.resolve("smac").resolve("search-" + search);
  }

  @Override
  public void close() {
    lock.close();
  }

  private static JsonNode stored(Path folder) {
    if (!hasPlan(folder)) {
      throw InputException.in(folder, "is no output folder of cnftune: it has no " + PLAN);
    }
    return Json.parse(folder.resolve(PLAN), TextFile.read(folder.resolve(PLAN)), FORMAT);
  }

  private static JsonNode stored(Path folder, Map<String, ?> implied) {
    return withSettings(stored(folder), implied, false);
  }

  /** The values pass through text, so that their nodes equal those of a parsed plan. */
  private static JsonNode withSettings(JsonNode plan, Map<String, ?> values, boolean replace) {
    ObjectNode wrapped = Json.versioned(FORMAT).set("settings", Json.tree(values));
    if (plan.path("settings") instanceof ObjectNode settings) {
      for (Map.Entry<String, JsonNode> value :
          Json.parse(PLAN, wrapped.toString(), FORMAT).path("settings").properties()) {
        if (replace || !settings.has(value.getKey())) {
          settings.set(value.getKey(), value.getValue());
        }
      }
    }
    return plan;
  }

  private static void requireEmpty(Path folder) {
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

  private static void requireCommand(Path folder, JsonNode stored, String command) {
    String owner = stored.path("command").asText();
    if (!owner.equals(command)) {
      throw InputException.in(folder, "holds results of '" + owner + "'; choose another folder");
    }
  }

  private static void requireSame(Path folder, JsonNode stored, JsonNode wanted) {
    requireCommand(folder, stored, wanted.path("command").asText());
    List<String> changes = new ArrayList<>();
    for (Map.Entry<String, JsonNode> setting : wanted.path("settings").properties()) {
      JsonNode before = stored.path("settings").path(setting.getKey());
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

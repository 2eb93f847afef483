package org.cnftune.ordering;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cnftune.files.Json;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.Spelling;

/**
 * A stored ordering.
 *
 * @param configuration the ordering, and the solver options learned with it
 * @param solver the solver that it was learned for
 */
public record OrderingFile(Configuration configuration, Optional<String> solver) {
  private static final int FORMAT = 1;
  private static final String PARAMETERS = "parameters";
  private static final String OPTIONS = "solver_options";
  private static final List<String> KEYS =
      List.of("format", "description", PARAMETERS, OPTIONS, "solver", "provenance");

  /** Reads cnftune's JSON, a configurator's result, or a file of {@code -name 'value'} pairs. */
  public static OrderingFile read(Path file) {
    return read(file, note -> {});
  }

  /** As {@link #read(Path)}, and tells {@code notes} if it chose one of several configurations. */
  public static OrderingFile read(Path file, Consumer<String> notes) {
    String text = TextFile.read(file);
    return isJson(text) && !isJsonTrajectory(text)
        ? fromJson(file, text)
        : ConfiguratorOutput.parse(file, text, notes);
  }

  /** Reads {@code -name 'value'} pairs, as configurators print them. */
  public static OrderingFile parse(String pairs) {
    return ConfiguratorOutput.parse("--ordering", pairs, note -> {});
  }

  /** Writes JSON, with strings and numbers that say where the ordering came from. */
  public void write(Path file, Map<String, ?> provenance) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    configuration
        .ordering()
        .parameters()
        .forEach(
            (name, value) ->
                parameters.put(
                    name, Character.isLetter(value.charAt(0)) ? value : new BigDecimal(value)));
    Json.write(
        file,
        Json.versioned(
            FORMAT,
            new Written(
                configuration.describe(),
                parameters,
                Optional.of(configuration.solverOptions()).filter(options -> !options.isEmpty()),
                solver,
                Optional.<Map<String, ?>>of(provenance).filter(facts -> !facts.isEmpty()))));
  }

  record Written(
      String description,
      Map<String, Object> parameters,
      @JsonProperty(OPTIONS) Optional<Map<String, String>> options,
      Optional<String> solver,
      Optional<Map<String, ?>> provenance) {}

  /** Whether this is one of SMAC3's trajectories with a JSON object on each line. */
  static boolean isJsonTrajectory(String text) {
    return text.stripLeading().startsWith("{\"cpu_time\"");
  }

  /** Comments may come before the opening brace. */
  private static boolean isJson(String text) {
    for (String line : text.split("\n", -1)) {
      String start = line.strip();
      if (!start.isEmpty() && !start.startsWith("#")) {
        return start.startsWith("{") || start.startsWith("//") || start.startsWith("/*");
      }
    }
    return false;
  }

  private static OrderingFile fromJson(Path file, String text) {
    JsonNode root = Json.parse(file, text, FORMAT);
    for (Map.Entry<String, JsonNode> field : root.properties()) {
      if (!KEYS.contains(field.getKey())) {
        String cause = "unknown key '" + field.getKey() + "'";
        throw InputException.at(
            file, line(text, field.getKey()), cause + Spelling.suggestion(field.getKey(), KEYS));
      }
    }
    if (!root.has(PARAMETERS)) {
      throw InputException.in(file, "has no \"parameters\", so it is not an ordering");
    }
    if (root.hasNonNull("solver") && !root.path("solver").isTextual()) {
      throw InputException.at(file, line(text, "solver"), "solver must be a name or a command");
    }
    Optional<String> solver = Optional.ofNullable(root.path("solver").textValue());
    try {
      return new OrderingFile(configuration(file, text, root, false), solver);
    } catch (InputException e) {
      // Checking each value by itself is slower, but finds the line of a bad one.
      return new OrderingFile(configuration(file, text, root, true), solver);
    }
  }

  private static Configuration configuration(
      Path file, String text, JsonNode root, boolean checkEach) {
    Map<String, String> all = new LinkedHashMap<>();
    for (String key : List.of(PARAMETERS, OPTIONS)) {
      if (root.has(key) && !root.path(key).isObject()) {
        throw InputException.at(
            file, line(text, key), key + " must be an object of names and values");
      }
      String prefix = key.equals(OPTIONS) ? Configuration.SOLVER_PREFIX : "";
      for (Map.Entry<String, JsonNode> field : root.path(key).properties()) {
        JsonNode node = field.getValue();
        Map<String, String> pair =
            Map.of(prefix + field.getKey(), node.isValueNode() ? node.asText() : node.toString());
        all.putAll(checkEach ? checked(file, text, field.getKey(), pair).parameters() : pair);
      }
    }
    return checked(file, text, PARAMETERS, all);
  }

  /** The configuration with these values, or an error at the line of a key. */
  private static Configuration checked(
      Path file, String text, String key, Map<String, String> values) {
    try {
      return Configuration.of(values);
    } catch (InputException e) {
      throw InputException.at(file, line(text, key), String.valueOf(e.getMessage()));
    }
  }

  private static long line(String text, String key) {
    int at = Math.max(0, text.indexOf('"' + key + '"'));
    return 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
  }
}

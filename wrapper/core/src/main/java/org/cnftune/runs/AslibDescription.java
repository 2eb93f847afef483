package org.cnftune.runs;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cnftune.files.TextFile;
import org.cnftune.input.InputException;
import org.cnftune.input.InputLimit;
import org.cnftune.tables.NumberStyle;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * An ASlib scenario's {@code description.txt}.
 *
 * @param cutoff the algorithms' time limit in seconds, if known
 * @param defaultSteps the feature steps that a selector may use by default
 * @param featureSteps the features that each step provides
 * @param measure the column of the runs that holds their runtime, if the description names it
 */
public record AslibDescription(
    OptionalDouble cutoff,
    List<String> defaultSteps,
    Map<String, List<String>> featureSteps,
    Optional<String> measure) {

  /** Reads a description, and refuses a scenario that does not minimise a runtime. */
  public static AslibDescription read(Path file) {
    String text = TextFile.of(file, InputLimit.SPACE).text();
    if (!(load(file, text) instanceof Map<?, ?> keys)) {
      throw InputException.in(file, "is not an ASlib description of 'key: value' lines");
    }
    Map<String, List<String>> steps = new LinkedHashMap<>();
    if (keys.get("feature_steps") instanceof Map<?, ?> declared) {
      declared.forEach(
          (step, body) ->
              steps.put(
                  name(file, step),
                  names(file, body instanceof Map<?, ?> parts ? parts.get("provides") : body)));
    }
    return new AslibDescription(
        cutoff(file, keys.get("algorithm_cutoff_time")),
        names(file, keys.get("default_steps")),
        Collections.unmodifiableMap(steps),
        measure(file, text, keys));
  }

  /** The features that the default steps provide. */
  public List<String> defaultFeatures() {
    return defaultSteps.stream()
        .flatMap(step -> featureSteps.getOrDefault(step, List.of()).stream())
        .distinct()
        .toList();
  }

  private static @Nullable Object load(Path file, String text) {
    try {
      return new Yaml(new SafeConstructor(new LoaderOptions())).load(text);
    } catch (MarkedYAMLException e) {
      long line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1L;
      throw InputException.at(
          file, line, "is not valid YAML: check its indentation, colons, quotes and brackets");
    } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
      throw InputException.in(
          file, "is not valid YAML: it holds a character or a value that YAML forbids");
    }
  }

  /** A scenario is scored by its first measure. */
  private static Optional<String> measure(Path file, String text, Map<?, ?> keys) {
    Optional<String> measure = first(file, keys, "performance_measures");
    Optional<String> type = first(file, keys, "performance_type");
    if (type.isPresent() && !type.get().equalsIgnoreCase("runtime")) {
      throw noRuntime(file, text, "performance_type", type.get());
    }
    if (type.isEmpty() && !measure.orElse("runtime").matches("(?i)(run)?time|PAR10")) {
      throw noRuntime(file, text, "performance_measures", measure.orElseThrow());
    }
    if (first(file, keys, "maximize").orElse("false").equalsIgnoreCase("true")) {
      throw noRuntime(file, text, "maximize", "true");
    }
    return measure;
  }

  private static Optional<String> first(Path file, Map<?, ?> keys, String key) {
    return names(file, keys.get(key)).stream().findFirst().filter(name -> !name.equals("?"));
  }

  private static InputException noRuntime(Path file, String text, String key, String value) {
    long line = 1 + text.lines().takeWhile(each -> !each.contains(key)).count();
    return InputException.at(
        file,
        line,
        key + " is '" + value + "', but cnftune scores only a runtime that is minimised");
  }

  private static OptionalDouble cutoff(Path file, @Nullable Object value) {
    String text = value == null ? "?" : name(file, value);
    if (text.equals("?")) {
      return OptionalDouble.empty();
    }
    double seconds = NumberStyle.isPlain(text) ? Double.parseDouble(text) : 0;
    if (seconds <= 0 || Double.isInfinite(seconds)) {
      throw InputException.in(file, "algorithm_cutoff_time '" + text + "' is not a time above 0");
    }
    return OptionalDouble.of(seconds);
  }

  private static List<String> names(Path file, @Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> name(file, item)).toList();
    }
    return value == null ? List.of() : List.of(name(file, value));
  }

  private static String name(Path file, @Nullable Object value) {
    if (value instanceof Iterable<?> || value instanceof Map<?, ?>) {
      throw InputException.in(file, "has a list or a map where a name or a number belongs");
    }
    return String.valueOf(value);
  }
}

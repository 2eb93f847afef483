package org.cnftune.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;
import org.cnftune.input.InputException;

/** Stored JSON: objects that carry a format version. */
public final class Json {
  /** A key may be missing only if its record declares it optional. */
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
          .defaultPrettyPrinter(
              new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)))
          .build();

  private Json() {}

  /** An object that holds only a format version. */
  public static ObjectNode versioned(int format) {
    return MAPPER.createObjectNode().put("format", format);
  }

  /** A record's fields, after a format version. */
  public static ObjectNode versioned(int format, Record fields) {
    return versioned(format).setAll((ObjectNode) tree(fields));
  }

  /** A value as a tree. */
  public static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** Replaces a file with an indented tree. */
  public static void write(Path file, JsonNode tree) {
    AtomicFile.writeString(file, text(tree));
  }

  /** A tree as indented lines. */
  public static String text(JsonNode tree) {
    try {
      return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(tree) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a file into a record, refusing a later format. */
  public static <T> T read(Path file, int format, Class<T> type) {
    return convert(file, parse(file, TextFile.read(file), format), type);
  }

  /** Parses an object whose format is from 1 to the given one. */
  public static ObjectNode parse(Object source, String text, int format) {
    if (!(parse(source, text) instanceof ObjectNode tree) || !tree.has("format")) {
      throw InputException.in(source, "lacks its version, \"format\": " + format);
    }
    JsonNode version = tree.path("format");
    if (!version.canConvertToExactIntegral()
        || version.asDouble() < 1
        || version.asDouble() > format) {
      throw InputException.in(
          source, "has format " + version + ", but this cnftune reads format " + format);
    }
    return tree;
  }

  /** Parses any one value. Comments and a comma after the last member are allowed. */
  public static JsonNode parse(Object source, String text) {
    if (text.isBlank()) {
      throw InputException.in(source, "is empty");
    }
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      if (place == null) {
        throw InputException.in(source, "is not valid JSON: a value is too long or too deep");
      }
      throw InputException.at(source, place.getLineNr(), "is not valid JSON: " + cause(e, place));
    }
  }

  /** Fills a record from a tree. */
  public static <T> T convert(Object source, JsonNode tree, Class<T> type) {
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw InputException.in(source, "is damaged: " + damage(e));
    }
  }

  private static String cause(JsonProcessingException failure, JsonLocation place) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (message.startsWith("Duplicate field")) {
      return message.replace("Duplicate field", "the key") + " is given twice";
    }
    if (message.startsWith("Trailing token")) {
      return "something follows the closing brace";
    }
    return message.contains("end-of-input")
        ? "it ends too early; it is cut off, or a quote or bracket is not closed"
        : "check the commas, quotes and values near column " + place.getColumnNr();
  }

  private static String damage(JsonProcessingException failure) {
    if (failure.getCause() instanceof InputException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    StringJoiner path = new StringJoiner(".", "'", "'").setEmptyValue("a value");
    if (failure instanceof JsonMappingException mapping) {
      mapping
          .getPath()
          .forEach(
              step ->
                  path.add(Objects.requireNonNullElse(step.getFieldName(), "" + step.getIndex())));
    }
    return path + " is missing or of the wrong kind";
  }
}

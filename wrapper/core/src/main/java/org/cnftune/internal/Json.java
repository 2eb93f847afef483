package org.cnftune.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.cnftune.input.InputException;

/** Stored JSON: objects that carry a format version. */
public final class Json {
  private static final JsonFactory PARSERS =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  /** Apart, because it takes longer to set up than a small formula takes to reorder. */
  private static final class Binding {
    static final ObjectMapper MAPPER =
        new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  private Json() {}

  /** An object that holds only a format version. */
  public static ObjectNode versioned(int format) {
    return Binding.MAPPER.createObjectNode().put("format", format);
  }

  /** A record's fields, after a format version. */
  public static ObjectNode versioned(int format, Record fields) {
    return versioned(format).setAll((ObjectNode) tree(fields));
  }

  /** A value as a tree. */
  public static JsonNode tree(Object value) {
    return Binding.MAPPER.valueToTree(value);
  }

  /** Replaces a file with an indented tree. */
  public static void write(Path file, JsonNode tree) {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    try {
      String text =
          Binding.MAPPER.writer(new DefaultPrettyPrinter(separators)).writeValueAsString(tree);
      AtomicFile.writeString(file, text + "\n");
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(file + ": " + e.getOriginalMessage(), e);
    }
  }

  /** Reads a file into a record, refusing any other format version. */
  public static <T> T read(Path file, int format, Class<T> type) {
    return convert(file, parse(file, TextFile.read(file), format), type);
  }

  /** Parses an object, refusing any other format version. */
  public static JsonNode parse(Object source, String text, int format) {
    JsonNode tree = parse(source, text);
    JsonNode version = tree.path("format");
    if (version.isMissingNode()) {
      throw InputException.in(source, "lacks its version, \"format\": " + format);
    }
    if (!version.isNumber() || version.asDouble() != format) {
      throw InputException.in(
          source, "has format " + version + ", but this cnftune reads format " + format);
    }
    return tree;
  }

  /** Parses any one value. Comments and a comma after the last member are allowed. */
  public static JsonNode parse(Object source, String text) {
    try (JsonParser parser = PARSERS.createParser(text)) {
      if (parser.nextToken() == null) {
        throw InputException.in(source, "is empty");
      }
      JsonNode tree = node(source, parser);
      if (parser.nextToken() != null) {
        throw invalid(source, parser, "something follows the closing brace");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      if (place == null) {
        throw InputException.in(source, "is not valid JSON: a value is too long or too deep");
      }
      String cause =
          String.valueOf(e.getOriginalMessage()).contains("end-of-input")
              ? "it ends too early; it is cut off, or a quote or bracket is not closed"
              : "check the commas, quotes and values near column " + place.getColumnNr();
      throw InputException.at(source, place.getLineNr(), "is not valid JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(source + ": cannot be read", e);
    }
  }

  private static InputException invalid(Object source, JsonParser parser, String cause) {
    return InputException.at(
        source, parser.currentLocation().getLineNr(), "is not valid JSON: " + cause);
  }

  private static JsonNode node(Object source, JsonParser parser) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (parser.isExpectedStartObjectToken()) {
      ObjectNode object = nodes.objectNode();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        if (object.has(name)) {
          throw invalid(source, parser, "the key '" + name + "' is given twice");
        }
        parser.nextToken();
        object.set(name, node(source, parser));
      }
      return object;
    }
    if (parser.isExpectedStartArrayToken()) {
      ArrayNode array = nodes.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(node(source, parser));
      }
      return array;
    }
    return switch (parser.currentTokenId()) {
      case JsonTokenId.ID_STRING -> nodes.textNode(parser.getText());
      case JsonTokenId.ID_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? nodes.numberNode(parser.getBigIntegerValue())
              : nodes.numberNode(parser.getLongValue());
      case JsonTokenId.ID_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
      case JsonTokenId.ID_TRUE, JsonTokenId.ID_FALSE -> nodes.booleanNode(parser.getBooleanValue());
      default -> nodes.nullNode();
    };
  }

  /** Fills a record from a tree. */
  public static <T> T convert(Object source, JsonNode tree, Class<T> type) {
    try {
      return Binding.MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw InputException.in(source, "is damaged: " + damage(e));
    }
  }

  private static String damage(JsonProcessingException failure) {
    if (failure.getCause() instanceof InputException refusal) {
      return String.valueOf(refusal.getMessage());
    }
    StringJoiner path = new StringJoiner(".", "'", "'").setEmptyValue("a value");
    if (failure instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        path.add(
            step.getFieldName() == null ? String.valueOf(step.getIndex()) : step.getFieldName());
      }
    }
    return path + " is missing or of the wrong kind";
  }
}

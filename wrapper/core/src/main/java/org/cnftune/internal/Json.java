package org.cnftune.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.JsonTokenId;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.cnftune.input.InputException;

/** Stored JSON: objects that carry a format version. */
public final class Json {
  private static final JsonFactory PARSERS =
      new JsonFactory().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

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
    JsonNode tree;
    try (JsonParser parser = PARSERS.createParser(text)) {
      parser.nextToken();
      tree = node(parser);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "something follows the closing brace");
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceAll("(?s)( \\((start marker|for root)|: enable `).*", "");
      throw InputException.at(
          source, place == null ? 1 : place.getLineNr(), "is not valid JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  private static JsonNode node(JsonParser parser) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (parser.isExpectedStartObjectToken()) {
      ObjectNode object = nodes.objectNode();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        object.set(name, node(parser));
      }
      return object;
    }
    if (parser.isExpectedStartArrayToken()) {
      ArrayNode array = nodes.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(node(parser));
      }
      return array;
    }
    return switch (parser.currentTokenId()) {
      case JsonTokenId.ID_STRING -> nodes.textNode(parser.getText());
      case JsonTokenId.ID_NUMBER_INT -> nodes.numberNode(parser.getLongValue());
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
      throw InputException.in(source, "is damaged: " + e.getOriginalMessage());
    }
  }
}

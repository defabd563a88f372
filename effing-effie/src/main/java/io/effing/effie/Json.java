package io.effing.effie;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads, builds and writes the trees that parts hold.
 *
 * <p>Equal compositions have one form: whole numbers are longs, others are doubles, and keys are
 * written in a fixed order. Only Jackson's streaming layer is used, since starting an ObjectMapper
 * would add a quarter of a second to every command.
 */
final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          // A data: URL may hold a whole video. The deepest valid composition has 8 levels.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNestingDepth(32)
                  .build())
          .build();

  private static final List<String> FIRST_KEYS =
      List.of("type", "width", "height", "fps", "cover", "source", "start", "duration");

  private static final Comparator<String> KEY_ORDER =
      Comparator.comparing(
              (String key) ->
                  FIRST_KEYS.contains(key) ? FIRST_KEYS.indexOf(key) : FIRST_KEYS.size())
          .thenComparing(Comparator.naturalOrder());

  private Json() {}

  /** Makes an object from keys and values in turn. */
  static ObjectNode object(Object... members) {
    ObjectNode object = NODES.objectNode();
    for (int i = 0; i < members.length; i += 2) {
      String key = (String) members[i];
      object.set(key, node(key, members[i + 1]));
    }
    return object;
  }

  /** Returns a copy with one member set. The copy shares the other members. */
  static ObjectNode with(ObjectNode object, String key, Object value) {
    return copy(object).set(key, node(key, value));
  }

  static ObjectNode copy(ObjectNode object) {
    return NODES.objectNode().setAll(object);
  }

  /** Returns the elements of an array, and none for anything else. */
  static Stream<JsonNode> elements(JsonNode array) {
    return array.isArray() ? StreamSupport.stream(array.spliterator(), false) : Stream.empty();
  }

  /** Shows a value in a message, briefly. */
  static String show(JsonNode value) {
    if (value.isContainerNode() && !value.isEmpty()) {
      return value.isArray() ? "an array" : "an object";
    }
    // A URL may carry a password or a token; its fault is in its scheme.
    String text = value.asText().replaceFirst("(?s)^([\\w+. -]{1,20}:/+)(?=.*[@?]).*", "$1...");
    return write(
        value.isTextual()
            ? NODES.textNode(text.length() > 60 ? text.substring(0, 57) + "..." : text)
            : value);
  }

  static String show(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  static JsonNode read(String text) {
    try (JsonParser in =
        FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
      if (in.nextToken() == null) {
        throw new InvalidEffieException("the composition is empty");
      }
      JsonNode root = read(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "more text follows the composition");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      // What follows in Jackson's message is advice on configuring Jackson.
      String why =
          e.getOriginalMessage()
              .replaceFirst(
                  "Document nesting depth.*allowed \\((\\d+).*",
                  "the nesting depth is over the limit of $1")
              .replaceFirst(
                  "(?s)(,? from `|: enable `| \\(not recognized| \\((start marker|for \\w+ starting) at).*",
                  "");
      throw new InvalidEffieException("not valid JSON" + where + ": " + why);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String write(JsonNode root) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      write(root, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static JsonNode read(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      ObjectNode object = NODES.objectNode();
      for (String key; (key = in.nextFieldName()) != null; ) {
        in.nextToken();
        object.set(key, read(in));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      ArrayNode array = NODES.arrayNode();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(in));
      }
      return array;
    }
    if (token.isNumeric()) {
      if (!Double.isFinite(in.getDoubleValue())) {
        throw new JsonParseException(in, "the number is too large");
      }
      return number(in.getDoubleValue());
    }
    return token.isBoolean()
        ? NODES.booleanNode(in.getBooleanValue())
        : token == JsonToken.VALUE_NULL ? NODES.nullNode() : NODES.textNode(in.getText());
  }

  private static void write(JsonNode node, JsonGenerator out) throws IOException {
    switch (node.getNodeType()) {
      case OBJECT -> {
        out.writeStartObject();
        for (String key :
            node.properties().stream().map(Map.Entry::getKey).sorted(KEY_ORDER).toList()) {
          out.writeFieldName(key);
          write(node.get(key), out);
        }
        out.writeEndObject();
      }
      case ARRAY -> {
        out.writeStartArray();
        for (JsonNode element : node) {
          write(element, out);
        }
        out.writeEndArray();
      }
      case NUMBER -> {
        if (node.isLong()) {
          out.writeNumber(node.asLong());
        } else {
          out.writeNumber(node.asDouble());
        }
      }
      case BOOLEAN -> out.writeBoolean(node.asBoolean());
      case STRING -> out.writeString(node.asText());
      default -> out.writeNull();
    }
  }

  private static JsonNode node(String key, Object value) {
    requireNonNull(value, key);
    if (value instanceof Number number) {
      Check.that(Double.isFinite(number.doubleValue()), key, "finite", number.doubleValue());
      return number(number.doubleValue());
    }
    if (value instanceof List<?> list) {
      return NODES.arrayNode().addAll(list.stream().map(element -> node(key, element)).toList());
    }
    if (value instanceof Enum<?> constant) {
      return NODES.textNode(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    if (value instanceof Part part) {
      return part.json;
    }
    if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    return value instanceof JsonNode node ? node : NODES.textNode(value.toString());
  }

  private static JsonNode number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? NODES.numberNode((long) value)
        : NODES.numberNode(value);
  }
}

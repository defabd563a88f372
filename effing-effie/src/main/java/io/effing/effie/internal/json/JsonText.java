package io.effing.effie.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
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
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads and writes the JSON of compositions. A fault is an {@link IllegalArgumentException}.
 *
 * <p>Equal compositions have one form: whole numbers are longs, others are doubles, and keys are
 * written in a fixed order. Only Jackson's streaming layer is used, since starting an ObjectMapper
 * would add a quarter of a second to every command.
 */
public final class JsonText {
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

  private JsonText() {}

  /**
   * Decodes a file the way editors and shells save it. JSON starts with an ASCII character, so
   * without a byte-order mark its zeros tell the width.
   */
  public static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    String charset =
        start.matches("fffe0000|..000000")
            ? "UTF-32LE"
            : start.matches("0000....")
                ? "UTF-32BE"
                : start.matches("(fffe|..00).*")
                    ? "UTF-16LE"
                    : start.matches("(feff|00).*") ? "UTF-16BE" : "UTF-8";
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return Charset.forName(charset).newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      long line = 1 + IntStream.range(0, buffer.position()).filter(i -> bytes[i] == '\n').count();
      throw new IllegalArgumentException(
          "line " + line + " is not " + charset + " text; save the file as UTF-8");
    }
  }

  public static JsonNode read(String text) {
    try (JsonParser in =
        FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
      if (in.nextToken() == null) {
        throw new IllegalArgumentException("the composition is empty");
      }
      JsonNode root = read(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "more text follows the composition");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(JsonFaults.describe(e), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String write(JsonNode root) {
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

  public static JsonNode number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? NODES.numberNode((long) value)
        : NODES.numberNode(value);
  }
}

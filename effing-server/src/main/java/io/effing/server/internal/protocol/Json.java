package io.effing.server.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and makes the protocol's JSON. */
public final class Json {
  /** Of all that is stored. Raise it when an older server could misread what a newer one writes. */
  public static final int VERSION = 1;

  /** A data: URL may fill a whole request. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** Takes keys and values in turn, and leaves out those that are null. */
  public static ObjectNode object(@Nullable Object... members) {
    ObjectNode object = MAPPER.createObjectNode();
    for (int i = 0; i < members.length; i += 2) {
      Object value = members[i + 1];
      if (value != null) {
        object.set(
            String.valueOf(members[i]),
            value instanceof JsonNode node ? node : MAPPER.valueToTree(value));
      }
    }
    return object;
  }

  public static ObjectNode parse(byte[] json) throws Fault {
    try {
      if (MAPPER.readTree(json) instanceof ObjectNode object) {
        return object;
      }
      throw Fault.invalid("", "must be a JSON object");
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw Fault.invalid(
          "",
          "is not valid JSON"
              + (place == null
                  ? ": " + e.getOriginalMessage()
                  : " at line " + place.getLineNr() + ", column " + place.getColumnNr()));
    } catch (Fault e) {
      throw e;
    } catch (IOException e) {
      throw Fault.invalid("", "is not valid JSON: " + e.getMessage());
    }
  }

  public static byte[] bytes(JsonNode json) {
    return json.toString().getBytes(UTF_8);
  }

  /** Returns the members of an object, or none for anything else. */
  public static Map<String, Object> toMap(JsonNode json) {
    return json.isObject()
        ? MAPPER.convertValue(json, new TypeReference<Map<String, Object>>() {})
        : Map.of();
  }
}

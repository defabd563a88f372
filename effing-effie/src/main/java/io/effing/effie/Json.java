package io.effing.effie;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.internal.json.JsonText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Builds the trees that parts hold, in the form that {@link JsonText} gives them. */
final class Json {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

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
    return JsonText.write(
        value.isTextual()
            ? NODES.textNode(text.length() > 60 ? text.substring(0, 57) + "..." : text)
            : value);
  }

  static String show(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  private static JsonNode node(String key, Object value) {
    requireNonNull(value, key);
    if (value instanceof Number number) {
      Check.that(Double.isFinite(number.doubleValue()), key, "finite", number.doubleValue());
      return JsonText.number(number.doubleValue());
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
}

package io.effing.fn.internal.props;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Brings props into the shape that their schema describes, before they are checked: it matches
 * snake_case keys, fills in defaults, and reads 3.0 as 3. Keys that the schema does not name are
 * data or are unknown, and are left alone.
 */
public final class Normalizer {
  private static final int MAX_DEPTH = 64;

  private final JsonNode root;
  private final boolean derived;

  /** In a derived schema, null for an optional prop means that it is absent. */
  public Normalizer(JsonNode schema, boolean derived) {
    this.root = schema;
    this.derived = derived;
  }

  public void apply(ObjectNode props) {
    apply(props, List.of(root), 0);
  }

  private JsonNode apply(JsonNode value, List<JsonNode> declared, int depth) {
    if (depth > MAX_DEPTH) {
      throw new PropsFaults(List.of("the props are nested more than " + MAX_DEPTH + " deep"));
    }
    List<JsonNode> schemas = new ArrayList<>();
    declared.forEach(schema -> expand(schema, schemas));
    if (value instanceof ObjectNode object) {
      schemas.forEach(schema -> complete(object, schema));
      for (Map.Entry<String, JsonNode> member : object.properties()) {
        List<JsonNode> inner =
            schemas.stream().map(schema -> schemaOf(member.getKey(), schema)).toList();
        member.setValue(apply(member.getValue(), inner, depth + 1));
      }
    } else if (value instanceof ArrayNode array) {
      List<JsonNode> inner = schemas.stream().map(schema -> schema.path("items")).toList();
      for (int i = 0; i < array.size(); i++) {
        array.set(i, apply(array.get(i), inner, depth + 1));
      }
    } else if (value.isFloatingPointNumber()
        && value.canConvertToExactIntegral()
        && Math.abs(value.doubleValue()) < 1e15) {
      return value.canConvertToInt()
          ? JsonNodeFactory.instance.numberNode(value.intValue())
          : JsonNodeFactory.instance.numberNode(value.longValue());
    }
    return value;
  }

  /** Collects a schema and all that hold along with it. Alternatives are not looked into. */
  private void expand(JsonNode schema, List<JsonNode> into) {
    if (schema.isObject() && !into.contains(schema)) {
      into.add(schema);
      String reference = schema.path("$ref").asText();
      if (reference.equals("#") || reference.startsWith("#/")) {
        expand(root.at(reference.substring(1)), into);
      }
      schema.path("allOf").forEach(part -> expand(part, into));
    }
  }

  private void complete(ObjectNode object, JsonNode schema) {
    JsonNode properties = schema.path("properties");
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      String name = property.getKey();
      if (!object.has(name)) {
        object.properties().stream()
            .map(Map.Entry::getKey)
            .filter(
                key ->
                    key.contains("_")
                        && !properties.has(key)
                        && key.replace("_", "").equalsIgnoreCase(name))
            .findFirst()
            .ifPresent(key -> object.set(name, object.remove(key)));
      }
      JsonNode fallback = property.getValue().get("default");
      if (fallback != null && !object.has(name)) {
        object.set(name, fallback.deepCopy());
      } else if (derived && fallback == null && object.path(name).isNull()) {
        object.remove(name);
      }
    }
  }

  private static JsonNode schemaOf(String key, JsonNode schema) {
    JsonNode named = schema.path("properties").get(key);
    return named != null ? named : schema.path("additionalProperties");
  }
}

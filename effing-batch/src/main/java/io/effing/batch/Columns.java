package io.effing.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Matches the headers of a table to the props of a function. */
final class Columns {
  private static final Pattern INDEX = Pattern.compile("\\d{1,6}");
  private static final int MAX_DEPTH = 32;

  /** Where a column's cells go. Each step is a key, or an index into a list. */
  record Column(String header, List<Object> path, JsonNode schema) {}

  private final JsonNode root;
  private final @Nullable String nameColumn;

  Columns(String schema, @Nullable String nameColumn) {
    root = Json.parse(schema);
    this.nameColumn = nameColumn;
  }

  /** {@code Image URL}, {@code image_url} and {@code imageUrl} are all the same. */
  static String loosely(String header) {
    return java.text.Normalizer.normalize(header, java.text.Normalizer.Form.NFC)
        .replaceAll("[\\s\\h_-]", "")
        .toLowerCase(Locale.ROOT);
  }

  Optional<String> nameColumn() {
    return Optional.ofNullable(nameColumn);
  }

  boolean isName(String header) {
    return nameColumn != null && loosely(header).equals(loosely(nameColumn));
  }

  /** Whether a header is that of the names or of a prop that the schema names. */
  boolean isDeclared(String header) {
    return isName(header)
        || (prop(resolved(root), header.replaceFirst("(?s)[.\\[].*", "")).isPresent()
            && find(header).isPresent());
  }

  List<String> propNames() {
    return resolved(root).path("properties").properties().stream().map(Map.Entry::getKey).toList();
  }

  /** The props that every row needs, and that none of these columns gives. */
  List<String> missing(List<Column> columns) {
    List<String> missing = new ArrayList<>();
    for (JsonNode name : resolved(root).path("required")) {
      if (!resolved(root).path("properties").path(name.asText()).has("default")
          && columns.stream().noneMatch(column -> column.path().get(0).equals(name.asText()))) {
        missing.add(name.asText());
      }
    }
    return missing;
  }

  Optional<Column> find(String header) {
    List<Object> path = new ArrayList<>();
    JsonNode schema = resolved(root);
    for (String step : header.replaceAll("\\[(\\d+)]", ".$1").split("\\.", -1)) {
      String key = step.strip();
      Optional<String> prop = prop(schema, key);
      if (key.isEmpty() || path.size() == MAX_DEPTH) {
        return Optional.empty();
      } else if (prop.isPresent()) {
        path.add(prop.get());
        schema = schema.path("properties").path(prop.get());
      } else if (schema.path("items").isObject()
          && INDEX.matcher(key).matches()
          && !path.isEmpty()) {
        path.add(Integer.valueOf(key));
        schema = schema.path("items");
      } else if (schema.path("additionalProperties").isObject()
          || (!schema.has("properties") && schema.path("type").asText("object").equals("object"))) {
        path.add(key);
        schema = schema.path("additionalProperties");
      } else {
        return Optional.empty();
      }
      schema = resolved(schema);
    }
    return Optional.of(new Column(header, path, schema));
  }

  /** Makes a row of props that are JSON already. */
  Row row(long line, ObjectNode given, Consumer<String> unknown) {
    ObjectNode props = given.objectNode();
    for (Map.Entry<String, JsonNode> entry : given.properties()) {
      String key = entry.getKey();
      String name =
          prop(resolved(root), key)
              .filter(match -> !given.has(match) && !props.has(match))
              .orElse(key);
      props.set(name, entry.getValue());
      if (!isName(key) && find(key).isEmpty()) {
        unknown.accept(key);
      }
    }
    Optional<String> field =
        props.properties().stream().map(Map.Entry::getKey).filter(this::isName).findFirst();
    String name =
        field.map(props::get).filter(value -> !value.isNull()).map(JsonNode::asText).orElse("");
    field.filter(key -> find(key).isEmpty()).ifPresent(props::remove);
    return new Row(line, name, props, Map.of(), List.of());
  }

  private static Optional<String> prop(JsonNode schema, String key) {
    JsonNode props = schema.path("properties");
    return props.has(key)
        ? Optional.of(key)
        : props.properties().stream()
            .map(Map.Entry::getKey)
            .filter(name -> loosely(name).equals(loosely(key)))
            .findFirst();
  }

  private JsonNode resolved(JsonNode schema) {
    JsonNode found = schema;
    for (int hops = 0; hops < MAX_DEPTH && found.path("$ref").asText().matches("#(/.*)?"); hops++) {
      found = root.at(found.get("$ref").asText().substring(1));
    }
    return found;
  }
}

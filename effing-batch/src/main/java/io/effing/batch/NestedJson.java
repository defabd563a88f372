package io.effing.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers cells into nested JSON. A list keeps its order and closes its gaps, so it may start at 1.
 */
final class NestedJson {
  private final Map<String, NestedJson> members = new LinkedHashMap<>();
  private final SortedMap<Integer, NestedJson> elements = new TreeMap<>();
  private String header = "";
  private @Nullable JsonNode value;

  void put(Columns.Column column, JsonNode cell) {
    NestedJson place = this;
    for (Object step : column.path()) {
      place =
          step instanceof Integer index
              ? place.elements.computeIfAbsent(index, unused -> new NestedJson())
              : place.members.computeIfAbsent(step.toString(), unused -> new NestedJson());
    }
    place.header = column.header();
    place.value = cell;
  }

  /** Notes, for the pointer to each cell's value, the header that it was under. */
  JsonNode toJson(String pointer, Map<String, String> headers) {
    if (value != null) {
      headers.put(pointer, header);
      return value;
    }
    if (elements.isEmpty()) {
      ObjectNode object = Json.MAPPER.createObjectNode();
      members.forEach(
          (key, member) -> object.set(key, member.toJson(pointer + "/" + key, headers)));
      return object;
    }
    ArrayNode array = Json.MAPPER.createArrayNode();
    elements
        .values()
        .forEach(element -> array.add(element.toJson(pointer + "/" + array.size(), headers)));
    return array;
  }
}

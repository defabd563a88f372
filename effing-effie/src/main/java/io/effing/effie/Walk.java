package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Finds the objects of a composition that draw or play something, even in a faulty tree. */
final class Walk {
  private Walk() {}

  /** A background, an audio or a layer. */
  record Use(String pointer, JsonNode json, String type) {
    JsonNode source() {
      return json.path("source");
    }
  }

  /** In the order in which TypeScript lists sources. */
  static List<Use> uses(JsonNode effie) {
    List<Use> uses = new ArrayList<>();
    add("", effie, uses);
    List<JsonNode> segments = Json.elements(effie.path("segments")).toList();
    for (int i = 0; i < segments.size(); i++) {
      add("/segments/" + i, segments.get(i), uses);
    }
    return uses;
  }

  /** Escapes a key for use in a JSON pointer. */
  static String step(String key) {
    return "/" + key.replace("~", "~0").replace("/", "~1");
  }

  private static void add(String pointer, JsonNode parent, List<Use> uses) {
    if (parent.has("background")) {
      uses.add(
          new Use(
              pointer + "/background",
              parent.get("background"),
              parent.at("/background/type").asText()));
    }
    if (parent.has("audio")) {
      uses.add(new Use(pointer + "/audio", parent.get("audio"), "audio"));
    }
    List<JsonNode> layers = Json.elements(parent.path("layers")).toList();
    for (int i = 0; i < layers.size(); i++) {
      uses.add(
          new Use(pointer + "/layers/" + i, layers.get(i), layers.get(i).path("type").asText()));
    }
  }
}

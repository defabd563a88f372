package io.effing.canvas.internal.lottie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The way of a property from one keyframe to the next.
 *
 * @param style its easing, its curve in space and whether it holds, under Lottie's names
 */
record Leg(double start, double end, JsonNode from, JsonNode to, ObjectNode style) {
  /** Reads keyframes, which give either their own end or only their start. */
  static List<Leg> all(JsonNode keyframes) {
    List<Leg> legs = new ArrayList<>();
    for (int i = 0;
        i + 1 < keyframes.size() && keyframes.path(i) instanceof ObjectNode keyframe;
        i++) {
      JsonNode next = keyframes.get(i + 1);
      JsonNode from = keyframe.path("s");
      legs.add(
          new Leg(
              keyframe.path("t").asDouble(),
              next.path("t").asDouble(),
              from,
              next.has("s") ? next.get("s") : keyframe.has("e") ? keyframe.get("e") : from,
              keyframe.deepCopy().retain("i", "o", "ti", "to", "h")));
    }
    return legs;
  }

  /** Returns a straight way at an even pace. */
  static Leg straight(double start, double end, JsonNode from, JsonNode to) {
    ObjectNode style = LottieFile.JSON.createObjectNode();
    style.putObject("o").put("x", 0).put("y", 0);
    style.putObject("i").put("x", 1).put("y", 1);
    return new Leg(start, end, from, to, style);
  }

  Leg later(double frames) {
    return new Leg(start + frames, end + frames, from, to, style);
  }

  /** Returns it with its values moved by a number of times the way from one value to another. */
  Leg moved(JsonNode first, JsonNode last, double times) {
    return new Leg(start, end, plus(from, first, last, times), plus(to, first, last, times), style);
  }

  /** Returns it played backwards, as in a mirror at a time. */
  Leg mirrored(double time) {
    ObjectNode turned = style.objectNode();
    style
        .properties()
        .forEach(
            each ->
                turned.set(
                    Map.of("i", "o", "o", "i", "ti", "to", "to", "ti")
                        .getOrDefault(each.getKey(), "h"),
                    each.getKey().matches("[io]") ? complement(each.getValue()) : each.getValue()));
    return new Leg(2 * time - end, 2 * time - start, holds() ? from : to, from, turned);
  }

  /**
   * Returns the value that it would have a number of frames after its end, at the pace with which
   * it ends.
   */
  JsonNode beyond(double frames) {
    double across = 1 - first(style.at("/i/x"));
    double pace =
        across > 1e-4
            ? (1 - first(style.at("/i/y"))) / across
            : (1 - first(style.at("/o/y"))) / Math.max(1e-4, 1 - first(style.at("/o/x")));
    return plus(to, from, to, holds() || end <= start ? 0 : pace * frames / (end - start));
  }

  boolean holds() {
    return style.path("h").asInt() == 1;
  }

  private static double first(JsonNode numbers) {
    return (numbers.isArray() ? numbers.path(0) : numbers).asDouble();
  }

  private static JsonNode plus(JsonNode value, JsonNode first, JsonNode last, double times) {
    ArrayNode sum = LottieFile.JSON.createArrayNode();
    for (int i = 0; i < value.size(); i++) {
      sum.add(
          value.path(i).asDouble() + times * (last.path(i).asDouble() - first.path(i).asDouble()));
    }
    return value.path(0).isNumber() ? sum : value;
  }

  private static JsonNode complement(JsonNode node) {
    if (node.isObject()) {
      ObjectNode handle = LottieFile.JSON.createObjectNode();
      node.properties().forEach(each -> handle.set(each.getKey(), complement(each.getValue())));
      return handle;
    }
    ArrayNode numbers = LottieFile.JSON.createArrayNode();
    node.forEach(number -> numbers.add(1 - number.asDouble()));
    return node.isArray() ? numbers : numbers.numberNode(1 - node.asDouble());
  }
}

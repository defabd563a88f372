package io.effing.canvas.internal.lottie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites an animation into what Skia's player draws as lottie-web does, and names what it cannot.
 */
final class LottieRepairs {
  /** What is in it and will not be drawn. */
  final Set<String> undrawn = new LinkedHashSet<>();

  boolean hasText;

  private final ObjectNode animation;
  private final Loops loops;
  private final boolean hasByteColors;

  LottieRepairs(ObjectNode animation) {
    this.animation = animation;
    loops = new Loops(animation.path("fr").asDouble());
    hasByteColors = isBefore(4, 1, 9);
    repairLayers(animation.path("layers"));
    animation.path("assets").forEach(asset -> repairLayers(asset.path("layers")));
  }

  /**
   * A layer may move its children before it starts and after it ends, so its loops last as long as
   * any layer does.
   */
  private void repairLayers(JsonNode layers) {
    double start = 0;
    double end = 0;
    for (JsonNode layer : layers) {
      start = Math.min(start, layer.path("ip").asDouble());
      end = Math.max(end, layer.path("op").asDouble());
    }
    for (JsonNode layer : layers) {
      if (layer.path("ty").asInt() == 5) {
        repairText(layer.path("t"));
      }
      for (JsonNode mask : layer.path("masksProperties")) {
        note(isUsed(mask.path("x")), "the expansion of a mask");
        close(mask.path("pt"), mask.path("cl"));
      }
      repair(
          layer,
          new Loops.Span(start, end, layer.path("ip").asDouble(), layer.path("op").asDouble()));
    }
  }

  private void repair(JsonNode node, Loops.Span span) {
    if (node.path("hd").asBoolean()) {
      return;
    }
    String type = node.path("ty").asText();
    if (hasByteColors && (type.equals("fl") || type.equals("st"))) {
      toFractions(node.path("c").path("k"));
    }
    if (type.equals("sh")) {
      close(node.path("ks"), node.path("closed"));
    }
    note(type.equals("zz"), "a zig zag");
    note(
        type.equals("sr") && (isUsed(node.path("os")) || isUsed(node.path("is"))),
        "the roundness of a star or polygon");
    note(isUsed(node.path("sk")) && isUsed(node.path("sa")), "the axis of a skew");
    if (node.path("x").isTextual() && node.has("k") && node instanceof ObjectNode property) {
      note(!loops.writeOut(property, span), "expressions other than loops");
    } else {
      node.forEach(child -> repair(child, span));
    }
  }

  private void repairText(JsonNode text) {
    hasText = true;
    if (text instanceof ObjectNode own && text.path("d").has("t")) {
      ObjectNode keyed = own.objectNode();
      keyed.putArray("k").addObject().put("t", 0).set("s", text.get("d"));
      own.set("d", keyed);
    }
    for (JsonNode keyframe : text.at("/d/k")) {
      if (keyframe.path("s") instanceof ObjectNode document) {
        document.put("t", document.path("t").asText().replace('\3', '\r'));
      }
    }
  }

  /** Old files say once for a shape whether it is closed, and not with each of its outlines. */
  private static void close(JsonNode property, JsonNode isClosed) {
    if (isClosed.isBoolean()) {
      property.findParents("v").forEach(outline -> ((ObjectNode) outline).set("c", isClosed));
    }
  }

  private static void toFractions(JsonNode value) {
    for (int i = 0; value instanceof ArrayNode list && i < list.size(); i++) {
      if (list.get(i).isNumber()) {
        list.set(i, list.get(i).asDouble() / 255);
      } else {
        toFractions(list.get(i).path("s"));
        toFractions(list.get(i).path("e"));
      }
    }
  }

  /** Whether a property is ever other than 0. */
  private static boolean isUsed(JsonNode property) {
    return property.path("k").asDouble() != 0 || property.path("k").path(0).isObject();
  }

  private void note(boolean isThere, String what) {
    if (isThere) {
      undrawn.add(what);
    }
  }

  private boolean isBefore(int... version) {
    String own = animation.path("v").asText();
    return own.matches("\\d{1,4}(\\.\\d{1,4})*")
        && Arrays.compare(
                Stream.of(own.split("\\.")).mapToInt(Integer::parseInt).toArray(), version)
            < 0;
  }
}

package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A gradient, pattern or filter, with those that it refers to for what it leaves out. */
record Template(List<SvgNode> chain) {
  private static final int MAX_LENGTH = 32;

  static Template of(Drawing drawing, SvgNode first, String... tags) {
    return new Template(
        chain(
            Optional.of(first), node -> drawing.find(node, node.element.attribute("href"), tags)));
  }

  /** Follows links until they end, or come round again. */
  static List<SvgNode> chain(Optional<SvgNode> first, Function<SvgNode, Optional<SvgNode>> next) {
    Map<SvgElement, SvgNode> chain = new LinkedHashMap<>();
    Optional<SvgNode> node = first;
    while (node.isPresent()
        && chain.size() < MAX_LENGTH
        && chain.putIfAbsent(node.get().element, node.get()) == null) {
      node = next.apply(node.get());
    }
    return List.copyOf(chain.values());
  }

  /** Returns the first that has an attribute, or else the first of all. */
  SvgNode having(String name) {
    return chain.stream().filter(node -> node.element.has(name)).findFirst().orElse(chain.get(0));
  }

  String attribute(String name) {
    return having(name).element.attribute(name);
  }

  /** Returns the first that has content. */
  SvgNode content() {
    return chain.stream()
        .filter(
            node ->
                node.element.children.stream()
                    .anyMatch(
                        child ->
                            !child.is("title", "desc", "metadata") && !child.tag.startsWith(":")))
        .findFirst()
        .orElse(chain.get(0));
  }

  /**
   * Returns a length, which comes only from those of its own kind. What is missing is a share of
   * the whole.
   */
  float length(String name, float whole, float share) {
    return chain.stream()
        .filter(node -> node.element.is(chain.get(0).element.tag) && node.element.has(name))
        .findFirst()
        .map(node -> node.length(node.element.attribute(name), whole))
        .orElse(share * whole);
  }

  /** Whether an attribute of units, whose default is the bounding box, says so. */
  boolean isInFractions(String units) {
    return !attribute(units).equals("userSpaceOnUse");
  }

  /** Returns its x, y, width and height in the user's units. The shares are their defaults. */
  Rect region(String units, Rect box, float start, float size) {
    boolean isInFractions = isInFractions(units);
    float width = isInFractions ? 1 : chain.get(0).viewport.getWidth();
    float height = isInFractions ? 1 : chain.get(0).viewport.getHeight();
    Rect region =
        Rects.of(
            length("x", width, start),
            length("y", height, start),
            length("width", width, size),
            length("height", height, size));
    return isInFractions ? Rects.map(Transforms.onto(box), region) : region;
  }

  /** Returns a transform such as {@code gradientTransform}. */
  Matrix33 transform(String name) {
    SvgNode node = having(name);
    return Transforms.about(
        Objects.requireNonNullElse(
            Transforms.parse(attribute(name), node, node.viewport), Matrix33.IDENTITY),
        node.get(SvgProperty.TRANSFORM_ORIGIN),
        node,
        node.viewport);
  }
}

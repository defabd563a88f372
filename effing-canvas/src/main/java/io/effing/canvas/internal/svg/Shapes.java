package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.PathData;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathDirection;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The outlines of the basic shapes. Each starts where SVG has its dashes start. */
final class Shapes {
  private Shapes() {}

  /** Returns the commands of one that can have markers, or else none. */
  static PathData commands(SvgNode node) {
    String points = node.element.attribute("points");
    return new PathData(
        switch (node.element.tag) {
          case "path" ->
              Css.call(node.geometry("d"))
                  .map(call -> Css.unquoted(call.arguments()))
                  .orElse(node.geometry("d"));
          case "line" ->
              "M"
                  + node.across("x1", 0)
                  + " "
                  + node.down("y1", 0)
                  + " "
                  + node.across("x2", 0)
                  + " "
                  + node.down("y2", 0);
          case "polyline" -> "M" + points;
          case "polygon" -> polygon(Numbers.all(points));
          default -> "";
        });
  }

  /** The caller closes it. It is empty if a size is missing. */
  static Path outline(SvgNode node) {
    return switch (node.element.tag) {
      case "rect" -> rectangle(node);
      case "circle" -> {
        float radius =
            Objects.requireNonNullElse(node.length(node.geometry("r"), node.diagonal()), 0f);
        yield ellipse(node, new Point(radius, radius));
      }
      case "ellipse" -> ellipse(node, radii(node));
      default -> commands(node).toPath();
    };
  }

  /** A last number that has no partner does not keep it open. */
  private static String polygon(float[] numbers) {
    return IntStream.range(0, numbers.length / 2 * 2)
        .mapToObj(i -> String.valueOf(numbers[i]))
        .collect(Collectors.joining(" ", "M", "Z"));
  }

  private static Path rectangle(SvgNode node) {
    Rect box =
        Rects.of(
            node.across("x", 0),
            node.down("y", 0),
            node.across("width", 0),
            node.down("height", 0));
    if (!Rects.hasArea(box)) {
      return new Path();
    }
    Point radii = radii(node);
    return radii.getX() > 0 && radii.getY() > 0
        ? Path.makeRRect(
            RRect.makeLTRB(
                box.getLeft(),
                box.getTop(),
                box.getRight(),
                box.getBottom(),
                Math.min(radii.getX(), box.getWidth() / 2),
                Math.min(radii.getY(), box.getHeight() / 2)),
            PathDirection.CLOCKWISE,
            0)
        : Path.makeRect(box);
  }

  private static Path ellipse(SvgNode node, Point radii) {
    Rect box =
        Rects.of(
            node.across("cx", 0) - radii.getX(),
            node.down("cy", 0) - radii.getY(),
            2 * radii.getX(),
            2 * radii.getY());
    return Rects.hasArea(box) ? Path.makeOval(box) : new Path();
  }

  /** One that is missing or negative takes after the other. */
  private static Point radii(SvgNode node) {
    float x = node.across("rx", -1);
    float y = node.down("ry", -1);
    return new Point(x < 0 ? y : x, y < 0 ? x : y);
  }
}

package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.PathData;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The arrowheads and dots on the corners of a path. */
final class Markers {
  /**
   * A corner, with the directions in which the path comes and goes, in degrees. Either may be NaN.
   */
  private static final class Corner {
    final Point place;
    double in = Double.NaN;
    double out = Double.NaN;

    Corner(Point place) {
      this.place = place;
    }

    double direction() {
      if (Double.isNaN(in) || Double.isNaN(out)) {
        return Double.isNaN(in) ? Double.isNaN(out) ? 0 : out : in;
      }
      return (in + out) / 2 + (Math.abs(in - out) > 180 ? 180 : 0);
    }
  }

  private final ElementPainter painter;
  private final SvgNode shape;

  Markers(ElementPainter painter, SvgNode shape) {
    this.painter = painter;
    this.shape = shape;
  }

  /** Returns bounds of them all. */
  Rect draw(Canvas canvas) {
    List<Optional<SvgNode>> markers =
        Stream.of(SvgProperty.MARKER_START, SvgProperty.MARKER_MID, SvgProperty.MARKER_END)
            .map(property -> painter.drawing.find(shape, shape.get(property), "marker"))
            .toList();
    List<Corner> corners =
        markers.stream().anyMatch(Optional::isPresent)
            ? corners(Shapes.commands(shape))
            : List.of();
    Rect ink = Rects.NONE;
    for (int i = 0; i < corners.size(); i++) {
      Corner corner = corners.get(i);
      boolean isStart = i == 0;
      Extent drawn =
          markers
              .get(isStart ? 0 : i < corners.size() - 1 ? 1 : 2)
              .flatMap(
                  marker ->
                      painter.drawing.enter(
                          marker.element, () -> draw(canvas, marker.on(shape), corner, isStart)))
              .orElse(Extent.NONE);
      ink = Rects.union(ink, drawn.ink());
    }
    return ink;
  }

  private Extent draw(Canvas canvas, SvgNode marker, Corner corner, boolean isStart) {
    SvgElement element = marker.element;
    Rect box = Rects.of(0, 0, marker.across("markerWidth", 3), marker.down("markerHeight", 3));
    Rect view = ViewBox.parse(element.attribute("viewBox")).orElse(box);
    if (!Rects.hasArea(box) || !Rects.hasArea(view)) {
      return Extent.NONE;
    }
    String orient = element.attribute("orient");
    double turn =
        orient.startsWith("auto")
            ? corner.direction() + (isStart && orient.equals("auto-start-reverse") ? 180 : 0)
            : Objects.requireNonNullElse(Numbers.angle(orient), 0f);
    Matrix33 fit = ViewBox.fit(view, box, element.attribute("preserveAspectRatio"));
    Rect tip = Rects.map(fit, Rects.of(marker.across("refX", 0), marker.down("refY", 0), 0, 0));
    Matrix33 place =
        Matrix33.makeTranslate(corner.place.getX(), corner.place.getY())
            .makeConcat(Matrix33.makeRotate((float) turn))
            .makeConcat(
                Matrix33.makeScale(
                    element.attribute("markerUnits").equals("userSpaceOnUse")
                        ? 1
                        : shape.get(SvgProperty.STROKE_WIDTH)))
            .makeConcat(Matrix33.makeTranslate(-tip.getLeft(), -tip.getTop()));
    return Drawing.under(
        canvas,
        place,
        () ->
            Drawing.under(
                ElementPainter.clips(marker) ? canvas.clipRect(box, true) : canvas,
                fit,
                () -> painter.drawChildren(canvas, marker)));
  }

  private static List<Corner> corners(PathData path) {
    List<Corner> corners = new ArrayList<>();
    int start = 0;
    for (PathData.Step step : path.steps) {
      Corner corner = new Corner(step.to());
      if (step.verb() == 'M') {
        start = corners.size();
      } else {
        Corner before = corners.get(corners.size() - 1);
        List<Point> points = points(step);
        before.out = direction(points, before.in);
        Collections.reverse(points);
        corner.in = Math.IEEEremainder(direction(points, before.out + 180) + 180, 360);
        if (step.verb() == 'Z') {
          corner.out = corners.get(start).out;
          corners.get(start).in = corner.in;
        }
      }
      corners.add(corner);
    }
    return corners;
  }

  /** Returns its ends, with its control points between them. */
  private static List<Point> points(PathData.Step step) {
    try (PathBuilder path = new PathBuilder().moveTo(step.from())) {
      step.addTo(path);
      List<Point> points = new ArrayList<>(List.of(path.getPoints()));
      points.add(step.to());
      return points;
    }
  }

  /** Returns the direction from the first point to the first that differs. */
  private static double direction(List<Point> points, double otherwise) {
    Point from = points.get(0);
    return points.stream()
        .filter(point -> !point.equals(from))
        .findFirst()
        .map(to -> Math.toDegrees(Math.atan2(to.getY() - from.getY(), to.getX() - from.getX())))
        .orElse(otherwise);
  }
}

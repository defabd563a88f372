package io.effing.canvas.internal.svg;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Walks the elements that show, each under its transform and with its effects. */
final class ElementPainter {
  private static final Set<String> CONTAINERS = Set.of("svg", "g", "a", "switch", "use");
  private static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

  final Drawing drawing;

  /** Whether it draws what is in a clip path: bare shapes, whatever their paint. */
  final boolean isClip;

  ElementPainter(Drawing drawing) {
    this(drawing, false);
  }

  private ElementPainter(Drawing drawing, boolean isClip) {
    this.drawing = drawing;
    this.isClip = isClip;
  }

  ElementPainter forClip() {
    return new ElementPainter(drawing, true);
  }

  static boolean isShape(SvgElement element) {
    return SHAPES.contains(element.tag);
  }

  /** Whether it is neither hidden nor meant for other readers. */
  static boolean shows(SvgNode node) {
    return !node.is(SvgProperty.DISPLAY, "none") && isForUs(node.element);
  }

  Extent drawRoot(Canvas canvas, SvgNode root) {
    canvas.drawRect(
        root.viewport, drawing.scope.paint().setColor(root.color(SvgProperty.BACKGROUND, 1)));
    return draw(canvas, root);
  }

  /** Returns its extent in the units of its parent. */
  Extent draw(Canvas canvas, SvgNode node) {
    SvgElement element = node.element;
    if (element.is("foreignObject", "flowRoot") && shows(node)) {
      drawing.undrawn.add("its " + element.tag);
    }
    boolean isDrawn =
        isShape(element)
            || element.is("text", "use")
            || (!isClip
                && (CONTAINERS.contains(element.tag)
                    || element.is("image")
                    || (element.is("symbol") && isCopy(node))));
    return isDrawn && shows(node)
        ? drawing.enter(element, () -> drawPlaced(canvas, node)).orElse(Extent.NONE)
        : Extent.NONE;
  }

  Extent drawChildren(Canvas canvas, SvgNode parent) {
    Extent all = Extent.NONE;
    for (SvgElement child : parent.element.children) {
      all = all.and(draw(canvas, parent.child(child)));
    }
    return all;
  }

  /** Returns its transform, about its origin. The box matters only to {@code transform-box}. */
  static Matrix33 transform(SvgNode node, Rect box) {
    String text = node.get(SvgProperty.TRANSFORM);
    if (text.isEmpty()) {
      return Matrix33.IDENTITY;
    }
    Rect reference = node.is(SvgProperty.TRANSFORM_BOX, "view-box") ? node.viewport : box;
    return Transforms.about(
        Objects.requireNonNullElse(Transforms.parse(text, node, reference), Matrix33.IDENTITY),
        node.get(SvgProperty.TRANSFORM_ORIGIN),
        node,
        reference);
  }

  private Extent drawPlaced(Canvas canvas, SvgNode node) {
    Rect box =
        node.is(SvgProperty.TRANSFORM_BOX, "view-box") || node.get(SvgProperty.TRANSFORM).isEmpty()
            ? Rects.NONE
            : drawing.record(own -> drawContent(own, node)).extent().boxOrNone();
    Matrix33 matrix = transform(node, box);
    return Drawing.under(
        canvas,
        node.element.is("use")
            ? matrix.makeConcat(Matrix33.makeTranslate(node.across("x", 0), node.down("y", 0)))
            : matrix,
        () -> new Effects(this, node).draw(canvas, own -> drawContent(own, node)));
  }

  private Extent drawContent(Canvas canvas, SvgNode node) {
    SvgElement element = node.element;
    return switch (element.tag) {
      case "svg", "symbol" -> drawViewport(canvas, node);
      case "g", "a" -> drawChildren(canvas, node);
      case "use" ->
          drawing
              .find(element.attribute("href"))
              .map(copied -> draw(canvas, node.child(copied)))
              .orElse(Extent.NONE);
      case "switch" ->
          choice(element).map(chosen -> draw(canvas, node.child(chosen))).orElse(Extent.NONE);
      case "image" -> new ImagePainter(drawing, node).draw(canvas);
      case "text" -> new TextOutlines(this, node).draw(canvas);
      default -> new ShapePainter(this, node).draw(canvas);
    };
  }

  private Extent drawViewport(Canvas canvas, SvgNode node) {
    SvgNode sized = isCopy(node) ? requireNonNull(node.parent) : node;
    Rect box =
        node.parent == null
            ? node.viewport
            : Rects.of(
                node.across("x", 0),
                node.down("y", 0),
                sized.across("width", node.across("width", node.viewport.getWidth())),
                sized.down("height", node.down("height", node.viewport.getHeight())));
    Rect view =
        ViewBox.parse(node.element.attribute("viewBox"))
            .orElse(Rect.makeWH(box.getWidth(), box.getHeight()));
    if (!Rects.hasArea(box) || !Rects.hasArea(view)) {
      return Extent.NONE;
    }
    int outside = canvas.save();
    if (node.parent != null && clips(node)) {
      canvas.clipRect(box, true);
    }
    Extent extent =
        Drawing.under(
            canvas,
            ViewBox.fit(view, box, node.element.attribute("preserveAspectRatio")),
            () -> drawChildren(canvas, node.in(view)));
    canvas.restoreToCount(outside);
    return extent;
  }

  static boolean clips(SvgNode node) {
    return !node.is(SvgProperty.OVERFLOW, "visible") && !node.is(SvgProperty.OVERFLOW, "auto");
  }

  private static boolean isCopy(SvgNode node) {
    return node.parent != null && node.parent.element.is("use");
  }

  /** Diagram editors follow their HTML labels with plain text for readers like this one. */
  private static Optional<SvgElement> choice(SvgElement choices) {
    return choices.children.stream()
        .filter(
            child ->
                isShape(child)
                    || CONTAINERS.contains(child.tag)
                    || child.is("text", "image", "foreignObject"))
        .filter(ElementPainter::isForUs)
        .min(Comparator.comparing(child -> child.is("foreignObject")));
  }

  /** The language is English on every machine, so that all draw the same. */
  private static boolean isForUs(SvgElement element) {
    return !element.has("requiredExtensions")
        && (!element.has("systemLanguage")
            || Css.split(element.attribute("systemLanguage"), ",").stream()
                .anyMatch(tag -> tag.matches("(?i)en(-.*)?")));
  }
}

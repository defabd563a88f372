package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorFilter;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Path;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What is done with an element as a whole: its filter, clip path, mask, opacity and blending, in
 * that order.
 */
final class Effects {
  private final ElementPainter painter;
  private final Drawing drawing;
  private final SvgNode node;

  Effects(ElementPainter painter, SvgNode node) {
    this.painter = painter;
    this.drawing = painter.drawing;
    this.node = node;
  }

  /** Returns the mode of a name of CSS, such as {@code color-dodge}. */
  static BlendMode blendMode(String name) {
    String constant = name.toUpperCase(Locale.ROOT).replace('-', '_');
    return name.equals("plus-lighter")
        ? BlendMode.PLUS
        : Stream.of(BlendMode.values())
            .filter(mode -> mode.compareTo(BlendMode.SCREEN) >= 0 && mode.name().equals(constant))
            .findAny()
            .orElse(BlendMode.SRC_OVER);
  }

  Extent draw(Canvas canvas, Function<Canvas, Extent> content) {
    List<SvgNode> clips = clips();
    Optional<SvgNode> mask =
        painter.isClip ? Optional.empty() : linked(node, SvgProperty.MASK, "mask");
    boolean isFiltered = !painter.isClip && !node.get(SvgProperty.FILTER).isEmpty();
    boolean isLayer =
        !painter.isClip
            && (node.get(SvgProperty.OPACITY) < 1
                || !node.is(SvgProperty.BLEND_MODE, "normal")
                || node.is(SvgProperty.ISOLATION, "isolate"));
    if (clips.isEmpty() && mask.isEmpty() && !isFiltered && !isLayer) {
      return content.apply(canvas);
    }
    int blendsBefore = drawing.blends;
    Recording inside = drawing.record(canvas, content);
    Rect box = inside.extent().boxOrNone();
    SvgFilter filter =
        new SvgFilter(
            painter,
            node,
            box,
            inside.extent().ink(),
            isFiltered ? node.get(SvgProperty.FILTER) : List.of());
    Rect ink = filter.reach();
    BlendMode mode = blendMode(node.get(SvgProperty.BLEND_MODE));
    if (Rects.hasArea(ink)) {
      int outside = canvas.save();
      // What blends inside it must not see through it.
      if (isLayer || drawing.blends > blendsBefore) {
        canvas.saveLayer(
            ink,
            painter.isClip
                ? null
                : drawing
                    .scope
                    .paint()
                    .setAlphaf(node.get(SvgProperty.OPACITY))
                    .setBlendMode(mode));
      }
      Runnable all = () -> filter.draw(canvas, inside.picture());
      for (SvgNode clip : clips) {
        Runnable inner = all;
        all = () -> clip(canvas, clip, box, ink, inner);
      }
      Runnable clipped = all;
      mask.ifPresentOrElse(each -> mask(canvas, each, box, ink, clipped), clipped);
      canvas.restoreToCount(outside);
    }
    drawing.blends += mode == BlendMode.SRC_OVER ? 0 : 1;
    return inside.extent().withInk(ink);
  }

  /** A clip path may itself have one. */
  private List<SvgNode> clips() {
    return Template.chain(
        linked(node, SvgProperty.CLIP_PATH, "clipPath"),
        clip -> linked(clip, SvgProperty.CLIP_PATH, "clipPath"));
  }

  private Optional<SvgNode> linked(SvgNode from, SvgProperty<String> property, String tag) {
    String value = from.get(property);
    if (value.equals("none")) {
      return Optional.empty();
    }
    Optional<String> link = Css.url(Css.words(value).get(0));
    if (link.isEmpty() && value.contains("(")) {
      drawing.undrawn.add("a " + tag + " that is a function of CSS");
    }
    return link.flatMap(url -> drawing.find(from, url, tag));
  }

  private void clip(Canvas canvas, SvgNode clip, Rect box, Rect ink, Runnable content) {
    Matrix33 own = ElementPainter.transform(clip, box);
    Matrix33 matrix =
        clip.element.attribute("clipPathUnits").equals("objectBoundingBox")
            ? own.makeConcat(Transforms.onto(box))
            : own;
    onlyShape(clip)
        .ifPresentOrElse(
            shape -> {
              int outside = canvas.save();
              Path path = drawing.scope.keep(Shapes.outline(shape));
              canvas.clipPath(
                  drawing.scope.keep(
                      path.setFillMode(ShapePainter.fillMode(shape, SvgProperty.CLIP_RULE))
                          .makeTransform(
                              matrix.makeConcat(
                                  ElementPainter.transform(shape, path.computeTightBounds())))),
                  true);
              content.run();
              canvas.restoreToCount(outside);
            },
            () ->
                keepWithin(
                    canvas,
                    ink,
                    content,
                    drawing.scope.paint(),
                    clip,
                    shapes ->
                        Drawing.under(
                            shapes, matrix, () -> painter.forClip().drawChildren(shapes, clip))));
  }

  /** Most clip paths are one shape, which needs no layers. */
  private static Optional<SvgNode> onlyShape(SvgNode clip) {
    return clip.element.children.stream()
        .filter(child -> clip.element.children.size() == 1 && ElementPainter.isShape(child))
        .map(clip::child)
        .filter(
            shape ->
                ElementPainter.shows(shape)
                    && shape.is(SvgProperty.VISIBILITY, "visible")
                    && shape.is(SvgProperty.CLIP_PATH, "none"))
        .findAny();
  }

  private void mask(Canvas canvas, SvgNode mask, Rect box, Rect ink, Runnable content) {
    Rect region = new Template(List.of(mask)).region("maskUnits", box, -0.1f, 1.2f);
    if (!Rects.hasArea(region)) {
      return;
    }
    Paint paint = drawing.scope.paint();
    if (mask.is(SvgProperty.MASK_TYPE, "luminance")) {
      paint.setColorFilter(
          mask.is(SvgProperty.INTERPOLATION, "linearrgb")
              ? drawing.scope.keep(
                  ColorFilter.makeComposed(
                      ColorFilter.getLuma(), ColorFilter.getSRGBToLinearGamma()))
              : ColorFilter.getLuma());
    }
    Matrix33 matrix =
        mask.element.attribute("maskContentUnits").equals("objectBoundingBox")
            ? Transforms.onto(box)
            : Matrix33.IDENTITY;
    keepWithin(
        canvas,
        ink,
        content,
        paint,
        mask,
        own ->
            Drawing.under(
                own.clipRect(region, true), matrix, () -> painter.drawChildren(own, mask)));
  }

  /** Draws the content, and keeps as much of it as the shapes of a definition cover. */
  private void keepWithin(
      Canvas canvas,
      Rect ink,
      Runnable content,
      Paint paint,
      SvgNode definition,
      Function<Canvas, Extent> shapes) {
    int outside = canvas.saveLayer(ink, null);
    content.run();
    drawing
        .enter(definition.element, () -> drawing.record(canvas, shapes))
        .ifPresent(
            cover -> {
              canvas.saveLayer(ink, paint.setBlendMode(BlendMode.DST_IN));
              canvas.drawPicture(cover.picture());
            });
    canvas.restoreToCount(outside);
  }
}

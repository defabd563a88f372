package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Drawable;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.FilterMipmap;
import io.github.humbleui.skija.FilterMode;
import io.github.humbleui.skija.MipmapMode;
import io.github.humbleui.skija.SamplingMode;
import io.github.humbleui.types.Rect;

/** Draws a picture that is embedded in an SVG. */
final class ImagePainter {
  private final Drawing drawing;
  private final SvgNode node;

  ImagePainter(Drawing drawing, SvgNode node) {
    this.drawing = drawing;
    this.node = node;
  }

  /** A side that is missing keeps the picture's shape. */
  Extent draw(Canvas canvas) {
    if (node.element.attribute("href").isEmpty()) {
      return Extent.NONE;
    }
    Drawable image = image();
    float ratio = image.width() / image.height();
    float width = node.across("width", node.down("height", image.height()) * ratio);
    Rect box =
        Rects.of(node.across("x", 0), node.down("y", 0), width, node.down("height", width / ratio));
    if (Rects.hasArea(box) && node.is(SvgProperty.VISIBILITY, "visible")) {
      draw(canvas, box);
    }
    return new Extent(box, box);
  }

  void draw(Canvas canvas, Rect box) {
    Drawable image = image();
    Rect size = Rect.makeWH(image.width(), image.height());
    String fit = node.element.attribute("preserveAspectRatio");
    int outside = canvas.save();
    if (fit.contains("slice")) {
      canvas.clipRect(box, true);
    }
    canvas.concat(ViewBox.fit(size, box, fit));
    if (image instanceof RasterImage raster) {
      SamplingMode sampling =
          node.get(SvgProperty.IMAGE_RENDERING).matches("optimizespeed|pixelated|crisp-edges")
              ? SamplingMode.DEFAULT
              : new FilterMipmap(FilterMode.LINEAR, MipmapMode.LINEAR);
      raster.use(
          0,
          pixels ->
              canvas.drawImageRect(pixels, size, size, sampling, drawing.scope.paint(), false));
    } else {
      ((SvgImage) image).drawInside(canvas, drawing);
    }
    canvas.restoreToCount(outside);
  }

  private Drawable image() {
    return drawing.assets.image(node.element.attribute("href"));
  }
}

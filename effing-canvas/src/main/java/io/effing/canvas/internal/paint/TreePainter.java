package io.effing.canvas.internal.paint;

import io.effing.canvas.Blend;
import io.effing.canvas.internal.layout.Content;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.CssFilter;
import io.effing.canvas.internal.style.Mask;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorFilter;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.SaveLayerRec;
import io.github.humbleui.types.Rect;
import java.util.List;

/** Draws a placed tree, with the layers that its opacity, filters, blending and masks need. */
public final class TreePainter {
  private final Canvas canvas;
  private final NativeScope scope;
  private final List<PaintNode> masks;
  private boolean isDrawingMask;

  private TreePainter(Canvas canvas, NativeScope scope, List<PaintNode> masks) {
    this.canvas = canvas;
    this.scope = scope;
    this.masks = masks;
  }

  public static void paint(LayoutNode root, Canvas canvas, float density) {
    try (NativeScope scope = new NativeScope()) {
      PaintNode item = new PaintNode(root, Matrix33.makeScale(density), density, scope);
      new TreePainter(canvas, scope, item.masks().toList()).paint(item);
    }
  }

  /** In the order of CSS: the content, its filters, its masks, its opacity, then blending. */
  private void paint(PaintNode item) {
    Style style = item.node.style;
    float opacity = style.get(Property.OPACITY);
    if (opacity == 0 || (item.isMask() && !isDrawingMask)) {
      return;
    }
    int outside = canvas.save();
    canvas.setMatrix(item.matrix);
    if (!canvas.quickReject(item.filteredReach)) {
      boolean isMasked = style.find(Property.INSIDE_MASKS).isPresent() && !isDrawingMask;
      blurBackdrop(item, opacity, isMasked);
      Blend blend = style.get(Property.BLEND);
      if (opacity < 1 || blend != Blend.NORMAL || isMasked) {
        BlendMode mode =
            switch (blend) {
              case NORMAL -> BlendMode.SRC_OVER;
              case PLUS_LIGHTER -> BlendMode.PLUS;
              default -> BlendMode.valueOf(blend.name());
            };
        canvas.saveLayer(item.filteredReach, scope.paint().setAlphaf(opacity).setBlendMode(mode));
      }
      paintFiltered(item);
      if (isMasked) {
        cutByMasks(style);
      }
    }
    canvas.restoreToCount(outside);
  }

  private void paintFiltered(PaintNode item) {
    Style style = item.node.style;
    int outside = canvas.save();
    ImageFilter chain = null;
    for (CssFilter filter : style.get(Property.FILTERS)) {
      chain = filter.after(chain, scope);
    }
    if (chain != null) {
      canvas.saveLayer(item.reach, scope.paint().setImageFilter(chain));
    }
    float density = Rects.stretch(item.matrix);
    item.box.paint(canvas, density);
    if (style.get(Property.CLIP)) {
      canvas.clipRRect(item.box.padded, true);
    }
    if (item.text != null) {
      item.text.paint(canvas);
    } else if (item.node.content instanceof Content.Picture picture) {
      item.box.paintImage(canvas, picture.image(), item.box.inner, style, density);
    } else if (item.node.content instanceof Content.Custom custom) {
      Rect box = item.box.inner;
      canvas.clipRRect(item.box.padded, true).translate(box.getLeft(), box.getTop());
      custom.painter().paint(canvas, box.getWidth(), box.getHeight());
    }
    item.children.forEach(this::paint);
    canvas.restoreToCount(outside);
  }

  private void blurBackdrop(PaintNode item, float opacity, boolean isMasked) {
    float sigma = item.node.style.get(Property.BACKDROP_BLUR);
    if (sigma >= 0.01f) {
      Rect box = item.box.outer;
      ImageFilter blur =
          scope.keep(ImageFilter.makeBlur(sigma, sigma, FilterTileMode.MIRROR, null, box));
      int outside = canvas.save();
      canvas.clipRRect(item.box.outer, true);
      // Laid over what it came from, a translucent backdrop would count twice.
      BlendMode mode = opacity == 1 && !isMasked ? BlendMode.SRC : BlendMode.SRC_OVER;
      canvas.saveLayer(
          new SaveLayerRec(box, scope.paint().setAlphaf(opacity).setBlendMode(mode), blur));
      if (isMasked) {
        cutByMasks(item.node.style);
      }
      canvas.restoreToCount(outside);
    }
  }

  /** Keeps or erases the current layer by the masks that act on it. */
  private void cutByMasks(Style style) {
    long layers = style.get(Property.MASK_LAYERS);
    List<PaintNode> acting =
        masks.stream()
            .filter(mask -> (mask.node.style.get(Property.MASK_LAYERS) & layers) != 0)
            .toList();
    Paint cut = scope.paint();
    cut.setBlendMode(style.get(Property.INSIDE_MASKS) ? BlendMode.DST_IN : BlendMode.DST_OUT);
    isDrawingMask = true;
    if (acting.size() == 1 && !countsClearPixels(acting.get(0))) {
      // The usual case takes one pass over the pixels, not two.
      canvas.saveLayer(null, withCutoff(cut, acting.get(0)));
      paint(acting.get(0));
    } else {
      canvas.saveLayer(null, cut);
      acting.forEach(this::addMask);
    }
    isDrawingMask = false;
    canvas.restore();
  }

  private void addMask(PaintNode mask) {
    int outside = canvas.save();
    canvas.setMatrix(mask.matrix);
    if (countsClearPixels(mask)) {
      canvas.clipRRect(mask.box.outer, true);
    }
    canvas.saveLayer(mask.filteredReach, withCutoff(scope.paint(), mask));
    paint(mask);
    canvas.restoreToCount(outside);
  }

  /** There is no end to a mask's clear pixels, so then it must be confined to its box. */
  private static boolean countsClearPixels(PaintNode mask) {
    return mask.node.style.get(Property.MASK).strength(0) > 0;
  }

  private Paint withCutoff(Paint paint, PaintNode item) {
    Mask mask = item.node.style.get(Property.MASK);
    if (mask.equals(Mask.PLAIN)) {
      return paint;
    }
    byte[] strengths = new byte[256];
    for (int alpha = 0; alpha < 256; alpha++) {
      strengths[alpha] = (byte) mask.strength(alpha);
    }
    return paint.setColorFilter(scope.keep(ColorFilter.makeTableARGB(strengths, null, null, null)));
  }
}

package io.effing.canvas.internal.paint;

import io.effing.canvas.Fit;
import io.effing.canvas.internal.layout.Content;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.BackgroundLayer;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Shadow;
import io.effing.canvas.internal.style.Stroke;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ClipMode;
import io.github.humbleui.skija.FilterBlurMode;
import io.github.humbleui.skija.FilterMode;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.MaskFilter;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws one box: its shadows, backgrounds and border, and an image in it. */
final class BoxPainter {
  /** The outside of the border. */
  final RRect outer;

  /** The inside of the border. */
  final RRect padded;

  /** The inside of the padding. */
  final RRect inner;

  private final Style style;
  private final NativeScope scope;
  private final @Nullable Drawable image;

  /** Edges are put on whole pixels of a frame that has {@code density} of them to the unit. */
  BoxPainter(LayoutNode node, float density, NativeScope scope) {
    style = node.style;
    image = node.content instanceof Content.Picture picture ? picture.image() : null;
    this.scope = scope;
    outer = RoundedRects.of(Rects.snap(node.outer, density), style.get(Property.RADII));
    float[] borders = new float[4];
    for (int side = 0; side < 4; side++) {
      float width = style.get(Property.BORDERS).get(side).width();
      borders[side] = width == 0 ? 0 : Math.max(1 / density, Rects.snap(width, density));
    }
    padded = RoundedRects.inset(outer, borders);
    inner = RoundedRects.insetTo(outer, Rects.snap(node.inner, density));
  }

  /** Bounds all that {@link #paint} draws, and its own image. */
  Rect reach() {
    Rect reach = outer;
    for (Shadow shadow : style.get(Property.SHADOWS)) {
      reach = Rects.union(reach, shadow.reach(Rects.inset(outer, new float[4])));
    }
    Rect spill = image == null ? null : image.spill().orElse(null);
    if (image == null || spill == null) {
      return reach;
    }
    Rect place = place(image, inner, style);
    return Rects.union(
        reach,
        spill
            .scale(place.getWidth() / image.width(), place.getHeight() / image.height())
            .offset(place.getLeft(), place.getTop()));
  }

  /** The density is that of the frame, times the scale of all transforms around this box. */
  void paint(Canvas canvas, float density) {
    paintShadows(canvas, style.get(Property.SHADOWS), false);
    if (!Rects.hasArea(outer)) {
      return;
    }
    if (style.get(Property.BACKGROUND_COLOR) != 0) {
      canvas.drawRRect(outer, scope.paint().setColor(style.get(Property.BACKGROUND_COLOR)));
    }
    for (BackgroundLayer backdrop : style.get(Property.BACKGROUNDS)) {
      if (backdrop instanceof BackgroundLayer.GradientFill fill) {
        GradientPainter.fill(canvas, outer, fill.gradient(), scope);
      } else if (backdrop instanceof BackgroundLayer.Single single) {
        paintImage(canvas, single.image(), outer, image != null ? Style.EMPTY : style, density);
      } else if (backdrop instanceof BackgroundLayer.Tiles tiles) {
        canvas.drawRRect(outer, scope.paint().setShader(scope.keep(tiled(tiles, density))));
      }
    }
    paintShadows(canvas, style.get(Property.INSET_SHADOWS), true);
    paintBorder(canvas);
  }

  void paintImage(Canvas canvas, Drawable drawable, RRect box, Style fitting, float density) {
    boolean isCutOff = drawable.spill().isEmpty();
    if (!Rects.hasArea(box) || (isCutOff && canvas.quickReject(box))) {
      return;
    }
    canvas.save();
    if (isCutOff) {
      canvas.clipRRect(box, true);
    }
    drawable.draw(canvas, place(drawable, box, fitting), density, style.get(Property.COLOR));
    canvas.restore();
  }

  private static Rect place(Drawable drawable, Rect box, Style fitting) {
    float across = box.getWidth() / drawable.width();
    float down = box.getHeight() / drawable.height();
    Fit fit = fitting.get(Property.FIT);
    float scale =
        switch (fit) {
          case COVER -> Math.max(across, down);
          case CONTAIN -> Math.min(across, down);
          case SCALE_DOWN -> Math.min(1, Math.min(across, down));
          case NONE, FILL -> 1;
        };
    float width = fit == Fit.FILL ? box.getWidth() : drawable.width() * scale;
    float height = fit == Fit.FILL ? box.getHeight() : drawable.height() * scale;
    return Rect.makeXYWH(
        box.getLeft() + (box.getWidth() - width) * fitting.get(Property.FOCUS_X),
        box.getTop() + (box.getHeight() - height) * fitting.get(Property.FOCUS_Y),
        width,
        height);
  }

  private Shader tiled(BackgroundLayer.Tiles tiles, float density) {
    Rect tile = Rect.makeWH(tiles.width(), tiles.height());
    PictureRecorder recorder = scope.keep(new PictureRecorder());
    tiles.image().draw(recorder.beginRecording(tile), tile, density, style.get(Property.COLOR));
    Picture picture = scope.keep(recorder.finishRecordingAsPicture());
    Matrix33 corner = Matrix33.makeTranslate(outer.getLeft(), outer.getTop());
    return picture.makeShader(
        FilterTileMode.REPEAT, FilterTileMode.REPEAT, FilterMode.LINEAR, corner, tile);
  }

  private void paintShadows(Canvas canvas, List<Shadow> shadows, boolean inset) {
    for (int i = shadows.size() - 1; i >= 0; i--) {
      Shadow shadow = shadows.get(i);
      Paint paint = scope.paint().setColor(shadow.color());
      if (shadow.sigma() > 0) {
        paint.setMaskFilter(scope.keep(MaskFilter.makeBlur(FilterBlurMode.NORMAL, shadow.sigma())));
      }
      float in = inset ? shadow.spread() : -shadow.spread();
      RRect shape =
          RoundedRects.moved(
              RoundedRects.inset(inset ? padded : outer, in, in, in, in), shadow.x(), shadow.y());
      canvas.save();
      if (inset) {
        float out = -1 - 3 * shadow.sigma();
        Rect around = Rects.inset(Rects.union(padded, shape), new float[] {out, out, out, out});
        ring(canvas.clipRRect(padded, true), around.withRadii(0), shape, paint);
      } else {
        canvas.clipRRect(outer, ClipMode.DIFFERENCE, true).drawRRect(shape, paint);
      }
      canvas.restore();
    }
  }

  private void paintBorder(Canvas canvas) {
    List<Stroke> sides = style.get(Property.BORDERS);
    int[] colors =
        sides.stream()
            .filter(side -> side.width() > 0)
            .mapToInt(Stroke::color)
            .distinct()
            .toArray();
    for (int color : colors) {
      canvas.save();
      if (colors.length > 1) {
        PathBuilder wedges = scope.keep(new PathBuilder());
        for (int side = 0; side < 4; side++) {
          if (sides.get(side).width() > 0 && sides.get(side).color() == color) {
            float[] from = mitre(side);
            float[] to = mitre((side + 1) % 4);
            wedges.moveTo(from[0], from[1]).lineTo(to[0], to[1]);
            wedges.lineTo(to[2], to[3]).lineTo(from[2], from[3]).closePath();
          }
        }
        canvas.clipPath(scope.keep(wedges.build()));
      }
      ring(canvas, outer, padded, scope.paint().setColor(color));
      canvas.restore();
    }
  }

  /** The line on which two sides meet: from an outer corner, through the inner, to the middle. */
  private float[] mitre(int corner) {
    boolean isRight = corner == 1 || corner == 2;
    float x = isRight ? outer.getRight() : outer.getLeft();
    float y = corner < 2 ? outer.getTop() : outer.getBottom();
    float dx = (isRight ? padded.getRight() : padded.getLeft()) - x;
    float dy = (corner < 2 ? padded.getTop() : padded.getBottom()) - y;
    float times =
        Math.min(
            padded.getWidth() / 2 / Math.max(Math.abs(dx), 1e-3f),
            padded.getHeight() / 2 / Math.max(Math.abs(dy), 1e-3f));
    return new float[] {x, y, x + dx * (1 + times), y + dy * (1 + times)};
  }

  private static void ring(Canvas canvas, RRect outside, RRect hole, Paint paint) {
    if (Rects.hasArea(hole)) {
      canvas.drawDRRect(outside, hole, paint);
    } else {
      canvas.drawRRect(outside, paint);
    }
  }
}

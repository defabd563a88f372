package io.effing.canvas.internal.font;

import io.effing.canvas.internal.natives.NativeScope;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.Point;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Paints glyphs from version 1 of a font's COLR table, which Skija's builds leave blank. The
 * numbers are those of OpenType. A variable font is painted as its default.
 */
public final class ColrGlyphs {
  private static final int MOST_PAINTS = 20_000;
  private static final int MAX_DEPTH = 64;
  private static final int TEXT_COLOR = 0xffff;

  /** OpenType has Skia's blend modes in Skia's order, without this one. */
  private static final List<BlendMode> MODES =
      Stream.of(BlendMode.values()).filter(mode -> mode != BlendMode.MODULATE).toList();

  private final FontFace face;
  private final ByteBuffer colr;
  private final Canvas canvas;
  private final int textColor;
  private final NativeScope scope;

  /** Maps the font's units, which go up, to the pixels of {@link FontFace#SIZE}. */
  private final float scale;

  private int paints;

  private ColrGlyphs(FontFace face, Canvas canvas, int textColor, NativeScope scope) {
    this.face = face;
    this.canvas = canvas;
    this.textColor = textColor;
    this.scope = scope;
    colr = face.table("COLR");
    scale = FontFace.SIZE / face.unitsPerEm();
  }

  public static boolean has(FontFace face, short glyph) {
    return find(face.table("COLR"), glyph & 0xffff) >= 0;
  }

  /** Draws one at {@link FontFace#SIZE}. Where the table is damaged, it stops. */
  public static void draw(Canvas canvas, FontFace face, short glyph, int textColor) {
    int outside = canvas.save();
    try (NativeScope scope = new NativeScope()) {
      ColrGlyphs painter = new ColrGlyphs(face, canvas, textColor, scope);
      canvas.scale(painter.scale, -painter.scale);
      painter.paint(find(painter.colr, glyph & 0xffff), 0);
    } catch (IndexOutOfBoundsException e) {
      // What was painted so far stays.
    } finally {
      canvas.restoreToCount(outside);
    }
  }

  /** Returns the place of a glyph's paint, or -1. */
  private static int find(ByteBuffer colr, int glyph) {
    int list = colr.limit() < 34 || colr.getChar(0) < 1 ? 0 : colr.getInt(14);
    if (list <= 0 || list > colr.limit() - 4) {
      return -1;
    }
    for (int low = 0, high = Math.min(colr.getInt(list), (colr.limit() - list - 4) / 6);
        low < high; ) {
      int middle = (low + high) >>> 1;
      int found = colr.getChar(list + 4 + 6 * middle);
      if (found == glyph) {
        return list + colr.getInt(list + 6 + 6 * middle);
      }
      low = found < glyph ? middle + 1 : low;
      high = found < glyph ? high : middle;
    }
    return -1;
  }

  private void paint(int at, int depth) {
    if (depth > MAX_DEPTH || ++paints > MOST_PAINTS) {
      return;
    }
    int format = colr.get(at) & 0xff;
    int outside = canvas.save();
    if (format == 1) {
      int layers = colr.getInt(18);
      for (int i = 0; i < (colr.get(at + 1) & 0xff); i++) {
        paint(layers + colr.getInt(layers + 4 + 4 * (colr.getInt(at + 2) + i)), depth + 1);
      }
    } else if (format == 10) {
      outlined(colr.getShort(at + 4), child(at, 1), depth);
    } else if (format == 11) {
      paint(find(colr, colr.getChar(at + 1)), depth + 1);
    } else if (format == 32) {
      canvas.saveLayer(null, null);
      paint(child(at, 5), depth + 1);
      canvas.saveLayer(null, scope.paint().setBlendMode(MODES.get(colr.get(at + 4))));
      paint(child(at, 1), depth + 1);
    } else if (format >= 12) {
      canvas.concat(transform(format & ~1, at));
      paint(child(at, 1), depth + 1);
    } else {
      canvas.drawPaint(fill(at));
    }
    canvas.restoreToCount(outside);
  }

  private void outlined(short glyph, int inside, int depth) {
    Path pixels = face.font.getPath(glyph);
    if (pixels != null) {
      Path outline = scope.keep(scope.keep(pixels).makeScale(1 / scale, -1 / scale));
      if (colr.get(inside) >= 2 && colr.get(inside) <= 9) {
        canvas.drawPath(outline, fill(inside));
      } else {
        canvas.clipPath(outline, true);
        paint(inside, depth + 1);
      }
    }
  }

  /** Each odd format is the even one before it, with variations after its numbers. */
  private Matrix33 transform(int format, int at) {
    boolean hasCentre = format == 18 || format == 22 || format == 26 || format == 30;
    int centre = at + (format == 22 || format == 26 ? 6 : 8);
    Matrix33 matrix =
        switch (format) {
          case 12 -> {
            int m = child(at, 4);
            yield new Matrix33(
                fixed(m),
                fixed(m + 8),
                fixed(m + 16),
                fixed(m + 4),
                fixed(m + 12),
                fixed(m + 20),
                0,
                0,
                1);
          }
          case 14 -> Matrix33.makeTranslate(colr.getShort(at + 4), colr.getShort(at + 6));
          case 16, 18 -> Matrix33.makeScale(fraction(at + 4), fraction(at + 6));
          case 20, 22 -> Matrix33.makeScale(fraction(at + 4));
          case 24, 26 -> Matrix33.makeRotate(180 * fraction(at + 4));
          case 28, 30 ->
              new Matrix33(
                  1,
                  (float) -Math.tan(Math.PI * fraction(at + 4)),
                  0,
                  (float) Math.tan(Math.PI * fraction(at + 6)),
                  1,
                  0,
                  0,
                  0,
                  1);
          default -> Matrix33.IDENTITY;
        };
    Point about = hasCentre ? point(centre) : Point.ZERO;
    return Matrix33.makeTranslate(about.getX(), about.getY())
        .makeConcat(matrix)
        .makeConcat(Matrix33.makeTranslate(-about.getX(), -about.getY()));
  }

  private Paint fill(int at) {
    int format = colr.get(at);
    if (format < 4) {
      return scope.paint().setColor(color(at + 1));
    }
    int line = child(at, 1);
    int[] stops =
        IntStream.range(0, colr.getChar(line + 1))
            .mapToObj(i -> line + 3 + i * (format % 2 == 0 ? 6 : 10))
            .sorted(Comparator.comparing(this::fraction))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] colors = IntStream.of(stops).map(stop -> color(stop + 2)).toArray();
    // Stops may lie outside 0 to 1, and Skia's may not, so the geometry moves to the first and the
    // last.
    float first = fraction(stops[0]);
    float last = Math.max(first + 1e-3f, fraction(stops[stops.length - 1]));
    float[] places = new float[stops.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = (fraction(stops[i]) - first) / (last - first);
    }
    GradientStyle style =
        GradientStyle.DEFAULT.withTileMode(
            List.of(FilterTileMode.CLAMP, FilterTileMode.REPEAT, FilterTileMode.MIRROR)
                .get(colr.get(line)));
    Point from = point(at + 4);
    Shader shader;
    if (format < 6) {
      Point to = across(from, point(at + 8), point(at + 12));
      shader =
          Shader.makeLinearGradient(
              between(from, to, first), between(from, to, last), colors, places, style);
    } else if (format < 8) {
      float inner = colr.getChar(at + 8);
      float growth = colr.getChar(at + 14) - inner;
      shader =
          Shader.makeTwoPointConicalGradient(
              between(from, point(at + 10), first),
              Math.max(0, inner + first * growth),
              between(from, point(at + 10), last),
              Math.max(0, inner + last * growth),
              colors,
              places,
              style);
    } else {
      float start = 180 * (fraction(at + 8) + 1);
      float sweep = 180 * (fraction(at + 10) + 1) - start;
      // One that goes clockwise is its own mirror image.
      float side = sweep < 0 ? -1 : 1;
      float begin = (sweep < 0 ? 360 : 0) + side * (start + first * sweep);
      shader =
          Shader.makeSweepGradient(
              0,
              0,
              begin,
              begin + Math.max(1e-3f, Math.abs(sweep) * (last - first)),
              colors,
              places,
              style.withLocalMatrix(
                  new Matrix33(1, 0, from.getX(), 0, side, from.getY(), 0, 0, 1)));
    }
    return scope.paint().setShader(scope.keep(shader));
  }

  /**
   * Returns where a gradient ends, given that its colours stay the same from the start towards a
   * third point.
   */
  private static Point across(Point start, Point end, Point along) {
    float x = along.getY() - start.getY();
    float y = start.getX() - along.getX();
    float share =
        ((end.getX() - start.getX()) * x + (end.getY() - start.getY()) * y) / (x * x + y * y);
    return Float.isFinite(share) ? start.offset(share * x, share * y) : end;
  }

  private static Point between(Point from, Point to, float share) {
    return from.offset(share * (to.getX() - from.getX()), share * (to.getY() - from.getY()));
  }

  /** Reads an entry of the first palette, and an alpha. */
  private int color(int at) {
    ByteBuffer cpal = face.table("CPAL");
    int entry = colr.getChar(at);
    int color =
        entry == TEXT_COLOR
            ? textColor
            : Integer.reverseBytes(cpal.getInt(cpal.getInt(8) + 4 * (cpal.getChar(12) + entry)));
    return (Math.round((color >>> 24) * Math.max(0, Math.min(1, fraction(at + 2)))) << 24)
        | (color & 0xffffff);
  }

  private int child(int at, int field) {
    return at + (colr.getInt(at + field - 1) & 0xffffff);
  }

  private Point point(int at) {
    return new Point(colr.getShort(at), colr.getShort(at + 2));
  }

  private float fraction(int at) {
    return colr.getShort(at) / 16_384f;
  }

  private float fixed(int at) {
    return colr.getInt(at) / 65_536f;
  }
}

package io.effing.canvas.internal.shape;

import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Checks;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintStrokeCap;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.PathMeasure;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How an outline is stroked.
 *
 * @param ink absent if no stroke was asked for
 * @param dashes an even number of lengths, on and off in turn
 * @param from the fraction of the outline's length at which it starts
 */
public record Pen(
    Optional<Ink> ink, float width, List<Float> dashes, boolean isRound, float from, float to) {
  public static final Pen PLAIN = new Pen(Optional.empty(), 2, List.of(), false, 0, 1);

  /** How far a sharp corner may reach, in half widths. It is SVG's default. */
  static final float MITER_LIMIT = 4;

  public Pen with(Ink other, double pixels) {
    return new Pen(Optional.of(other), Checks.size("width", pixels), dashes, isRound, from, to);
  }

  /** As in SVG, an odd number of lengths counts twice. */
  public Pen withDashes(double... lengths) {
    List<Float> once =
        DoubleStream.of(lengths).mapToObj(length -> Checks.size("a dash", length)).toList();
    List<Float> all =
        once.size() % 2 == 0 ? once : Stream.concat(once.stream(), once.stream()).toList();
    return new Pen(
        ink, width, DoubleStream.of(lengths).sum() == 0 ? List.of() : all, isRound, from, to);
  }

  public Pen rounded() {
    return new Pen(ink, width, dashes, true, from, to);
  }

  public Pen withPart(double start, double end) {
    return new Pen(ink, width, dashes, isRound, fraction(start), fraction(end));
  }

  void stroke(Canvas canvas, Path outline, Paint paint, NativeScope scope) {
    if (width == 0 || to <= from) {
      return;
    }
    paint
        .setStroke(true)
        .setStrokeWidth(width)
        .setStrokeMiter(MITER_LIMIT)
        .setStrokeCap(isRound ? PaintStrokeCap.ROUND : PaintStrokeCap.BUTT)
        .setStrokeJoin(isRound ? PaintStrokeJoin.ROUND : PaintStrokeJoin.MITER);
    if (from == 0 && to == 1) {
      canvas.drawPath(outline, dashed(paint, 0, scope));
      return;
    }
    float precision = Math.max(1, 4 * Rects.stretch(canvas.getLocalToDeviceAsMatrix33()));
    PathMeasure whole = scope.keep(new PathMeasure(outline, false, precision));
    float length = 0;
    do {
      length += whole.getLength();
    } while (whole.nextContour());
    PathMeasure contour = scope.keep(new PathMeasure(outline, false, precision));
    PathBuilder part = scope.keep(new PathBuilder());
    float passed = 0;
    float phase = 0;
    do {
      float start = Math.max(0, from * length - passed);
      float end = Math.min(contour.getLength(), to * length - passed);
      if (start < end && contour.getSegment(start, end, part, true)) {
        phase = Math.max(phase, start);
        if (contour.isClosed() && start == 0 && end == contour.getLength()) {
          part.closePath();
        }
      }
      passed += contour.getLength();
    } while (contour.nextContour());
    // Dashes stay in their places while the start moves.
    canvas.drawPath(scope.keep(part.detach()), dashed(paint, phase, scope));
  }

  private Paint dashed(Paint paint, float phase, NativeScope scope) {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = dashes.get(i);
    }
    return dashes.isEmpty()
        ? paint
        : paint.setPathEffect(scope.keep(PathEffect.makeDash(lengths, phase)));
  }

  private static float fraction(double value) {
    return Math.max(0, Math.min(1, Checks.number("a fraction", value)));
  }
}

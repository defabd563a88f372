package io.effing.canvas.internal.style;

import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A gradient, as in CSS, and the shader that it makes for a box. */
public record CssGradient(
    GradientShape shape, List<ColorStop> stops, List<Hint> hints, Mixing mixing, boolean repeats) {
  /** Skia mixes evenly and in sRGB, so any other way is cut into this many steps. */
  private static final int STEPS = 24;

  /** Where the way from a stop to the next has its middle colour. */
  public record Hint(int after, CssLength place) {}

  public CssGradient {
    if (stops.size() < 2) {
      throw new IllegalArgumentException("a gradient needs at least 2 stops, got " + stops.size());
    }
  }

  /** Each stop is a colour, with up to two percentages. */
  public static CssGradient of(GradientShape shape, String... written) {
    List<ColorStop> stops =
        Stream.of(written).flatMap(stop -> ColorStop.parse(stop, CssText::percentage)).toList();
    if (!(shape instanceof GradientShape.Linear)) {
      stops.forEach(stop -> Checks.between("a stop", stop.place().value(), 0, 100));
    }
    return new CssGradient(shape, stops, List.of(), Mixing.SRGB, false);
  }

  public CssGradient with(GradientShape other) {
    return new CssGradient(other, stops, hints, mixing, repeats);
  }

  public boolean isOpaque() {
    return stops.stream().allMatch(stop -> stop.color() >>> 24 == 255);
  }

  /** The caller closes the shader. */
  public Shader shader(Rect box) {
    float length = Math.max(0.001f, shape.length(box));
    float[] places = ColorStop.fractions(stops, length);
    List<Integer> colors = new ArrayList<>();
    List<Float> at = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      colors.add(stops.get(i).color());
      at.add(places[i]);
      float way = i + 1 < places.length ? places[i + 1] - places[i] : 0;
      double middle = middleAfter(i, places[i], way, length);
      for (int step = 0;
          step <= STEPS && way > 0 && (middle != 0.5 || mixing != Mixing.SRGB);
          step++) {
        double part = (double) step / STEPS;
        colors.add(mixing.mix(stops.get(i).color(), stops.get(i + 1).color(), part));
        // A hint at either end makes a hard edge there.
        double along =
            middle == 0 || middle == 1 ? middle : Math.pow(part, Math.log(middle) / Math.log(0.5));
        at.add(Math.min(places[i + 1], places[i] + way * (float) along));
      }
    }
    // Skia wants stops from 0 to 1, so the line is fitted to them.
    boolean tiles = repeats && places[places.length - 1] - places[0] > 1e-5;
    float first = tiles ? places[0] : Math.min(0, places[0]);
    float last = tiles ? places[places.length - 1] : Math.max(1, places[places.length - 1]);
    float[] within = new float[at.size()];
    for (int i = 0; i < within.length; i++) {
      within[i] = (at.get(i) - first) / (last - first);
    }
    GradientStyle style =
        GradientStyle.DEFAULT
            .withPremul(true)
            .withTileMode(tiles ? FilterTileMode.REPEAT : FilterTileMode.CLAMP);
    return shape.shader(
        box,
        new GradientShape.Ramp(
            first, last, colors.stream().mapToInt(color -> color).toArray(), within, style));
  }

  private double middleAfter(int stop, float start, float way, float length) {
    return hints.stream()
        .filter(hint -> hint.after() == stop && way > 0)
        .mapToDouble(
            hint -> Math.max(0, Math.min(1, (hint.place().of(length) / length - start) / way)))
        .findAny()
        .orElse(0.5);
  }
}

package io.effing.canvas.internal.style;

import static java.util.Objects.requireNonNull;

import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.Rect;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stops and the geometry of a gradient, and the shader that they make for a box. */
public final class CssGradient implements Keyed {
  private static final Pattern PLACED =
      Pattern.compile("(.{1,200})\\s(0|-?\\d*\\.?\\d+(?:[eE]-?\\d+)?%)");

  private record Stop(int color, OptionalDouble percent) {
    /** A colour with two places is two stops. */
    static Stream<Stop> parse(String written) {
      Deque<OptionalDouble> places = new ArrayDeque<>();
      String color = written.strip();
      for (Matcher placed = PLACED.matcher(color);
          places.size() < 2 && placed.matches();
          placed.reset(color)) {
        places.push(OptionalDouble.of(Double.parseDouble(placed.group(2).replace("%", ""))));
        color = placed.group(1).strip();
      }
      int argb = Colors.parse(color);
      return (places.isEmpty() ? Stream.of(OptionalDouble.empty()) : places.stream())
          .map(place -> new Stop(argb, place));
    }
  }

  /** The way that its colours run. */
  public enum Shape {
    LINEAR,
    RADIAL,
    CONIC
  }

  private final Shape shape;
  private final float degrees;
  private final int[] colors;
  private final float[] positions;
  private final CssLength x;
  private final CssLength y;
  private final CssLength radius;

  public CssGradient(Shape shape, double degrees, String[] written) {
    List<Stop> stops = Stream.of(written).flatMap(Stop::parse).toList();
    if (stops.size() < 2) {
      throw new IllegalArgumentException("a gradient needs at least 2 stops, got " + stops.size());
    }
    this.shape = shape;
    this.degrees = Checks.number("degrees", degrees);
    colors = stops.stream().mapToInt(Stop::color).toArray();
    positions = new float[colors.length];
    int known = 0;
    for (int i = 0; i < colors.length; i++) {
      double percent = stops.get(i).percent().orElse(i == 0 ? 0 : 100);
      if (stops.get(i).percent().isPresent() || i == colors.length - 1) {
        float given =
            (shape == Shape.LINEAR
                    ? Checks.number("a stop", percent)
                    : Checks.between("a stop", percent, 0, 100))
                / 100;
        positions[i] = i == 0 ? given : Math.max(positions[known], given);
        for (int j = known + 1; j < i; j++) {
          positions[j] =
              positions[known] + (positions[i] - positions[known]) * (j - known) / (i - known);
        }
        known = i;
      }
    }
    x = CssLength.HALF;
    y = CssLength.HALF;
    radius = CssLength.AUTO;
  }

  private CssGradient(CssGradient from, CssLength x, CssLength y, CssLength radius) {
    shape = from.shape;
    degrees = from.degrees;
    colors = from.colors;
    positions = from.positions;
    this.x = requireNonNull(x, "x");
    this.y = requireNonNull(y, "y");
    this.radius = radius;
  }

  public CssGradient withCenter(CssLength x, CssLength y) {
    return new CssGradient(this, x, y, radius);
  }

  public CssGradient withRadius(CssLength radius) {
    return new CssGradient(this, x, y, radius.asSize("radius"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CssGradient that
        && geometry().equals(that.geometry())
        && Arrays.equals(colors, that.colors)
        && Arrays.equals(positions, that.positions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(geometry(), Arrays.hashCode(colors), Arrays.hashCode(positions));
  }

  @Override
  public Optional<String> key() {
    return Optional.of(geometry() + Arrays.toString(colors) + Arrays.toString(positions));
  }

  public boolean isOpaque() {
    return IntStream.of(colors).allMatch(color -> color >>> 24 == 255);
  }

  private List<Object> geometry() {
    return List.of(shape, degrees, x, y, radius);
  }

  /** The caller closes the shader. */
  public Shader shader(Rect box) {
    float width = box.getWidth();
    float height = box.getHeight();
    GradientStyle style = GradientStyle.DEFAULT.withPremul(true);
    if (shape == Shape.LINEAR) {
      double sin = Math.sin(Math.toRadians(degrees));
      double cos = Math.cos(Math.toRadians(degrees));
      double half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
      float dx = (float) (half * sin);
      float dy = (float) (-half * cos);
      float midX = box.getLeft() + width / 2;
      float midY = box.getTop() + height / 2;
      // Skia wants stops from 0 to 1, so the line is lengthened to take in all of them.
      float first = Math.min(0, positions[0]);
      float last = Math.max(1, positions[positions.length - 1]);
      float[] within = new float[positions.length];
      for (int i = 0; i < within.length; i++) {
        within[i] = (positions[i] - first) / (last - first);
      }
      float from = 2 * first - 1;
      float to = 2 * last - 1;
      return Shader.makeLinearGradient(
          midX + from * dx,
          midY + from * dy,
          midX + to * dx,
          midY + to * dy,
          colors,
          within,
          style);
    }
    Matrix33 centered =
        Matrix33.makeTranslate(box.getLeft() + x.of(width), box.getTop() + y.of(height));
    if (shape == Shape.CONIC) {
      Matrix33 turned = centered.makeConcat(Matrix33.makeRotate(degrees - 90));
      return Shader.makeSweepGradient(0, 0, colors, positions, style.withLocalMatrix(turned));
    }
    Matrix33 sized = centered.makeConcat(Matrix33.makeScale(radius(x, width), radius(y, height)));
    return Shader.makeRadialGradient(0, 0, 1, colors, positions, style.withLocalMatrix(sized));
  }

  private float radius(CssLength center, float side) {
    float farthest = Math.max(center.of(side), side - center.of(side));
    return Math.max(
        0.001f, radius.equals(CssLength.AUTO) ? farthest * (float) Math.sqrt(2) : radius.of(side));
  }
}

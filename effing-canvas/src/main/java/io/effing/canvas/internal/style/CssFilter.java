package io.effing.canvas.internal.style;

import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.ColorFilter;
import io.github.humbleui.skija.ColorMatrix;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.types.Rect;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One of CSS's filter functions. */
public sealed interface CssFilter {
  ImageFilter after(@Nullable ImageFilter input, NativeScope scope);

  /** Bounds the output, given bounds of the input. */
  Rect reach(Rect input);

  record Blur(float sigma) implements CssFilter {
    @Override
    public ImageFilter after(@Nullable ImageFilter input, NativeScope scope) {
      // Skia makes no filter at all for a blur of nothing.
      float some = Math.max(sigma, 0.01f);
      return scope.keep(ImageFilter.makeBlur(some, some, FilterTileMode.DECAL, input, (Rect) null));
    }

    @Override
    public Rect reach(Rect input) {
      return input.inflate(3 * sigma);
    }
  }

  record Drop(Shadow shadow) implements CssFilter {
    @Override
    public ImageFilter after(@Nullable ImageFilter input, NativeScope scope) {
      float sigma = shadow.sigma();
      return scope.keep(
          ImageFilter.makeDropShadow(
              shadow.x(), shadow.y(), sigma, sigma, shadow.color(), input, (Rect) null));
    }

    @Override
    public Rect reach(Rect input) {
      return Rects.union(input, shadow.reach(input));
    }
  }

  /** Mixes red, green and blue by three rows of weights, and adds a constant to each. */
  final class Recolor implements CssFilter, Keyed {
    private static final double[] SAME = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    // The figures of the W3C's Filter Effects.
    private static final double[] GREY = {
      0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072
    };
    private static final double[] SEPIA = {
      0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131
    };
    private static final double[] QUARTER_TURN = {
      -0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072
    };

    private final float[] matrix = new float[20];

    private Recolor(IntToDoubleFunction weights, float constant) {
      for (int i = 0; i < 9; i++) {
        matrix[5 * (i / 3) + i % 3] = (float) weights.applyAsDouble(i);
        matrix[5 * (i / 3) + 4] = constant;
      }
      matrix[18] = 1;
    }

    private Recolor(float[] rows) {
      System.arraycopy(rows, 0, matrix, 0, matrix.length);
    }

    /** Takes four rows, each of the weights of red, green, blue and alpha, and a constant. */
    public static Recolor of(float... rows) {
      return new Recolor(rows);
    }

    public static Recolor opacity(float times) {
      Recolor same = levels(1, 0);
      same.matrix[18] = times;
      return same;
    }

    public static Recolor levels(float slope, float constant) {
      return new Recolor(i -> slope * SAME[i], constant);
    }

    public static Recolor saturation(float times) {
      return new Recolor(i -> GREY[i] + times * (SAME[i] - GREY[i]), 0);
    }

    public static Recolor sepia(float amount) {
      return new Recolor(i -> SAME[i] + amount * (SEPIA[i] - SAME[i]), 0);
    }

    public static Recolor hue(float degrees) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      return new Recolor(i -> GREY[i] + cos * (SAME[i] - GREY[i]) + sin * QUARTER_TURN[i], 0);
    }

    @Override
    public ImageFilter after(@Nullable ImageFilter input, NativeScope scope) {
      return scope.keep(ImageFilter.makeColorFilter(scope.keep(toColorFilter()), input));
    }

    /** The caller closes it. */
    public ColorFilter toColorFilter() {
      return ColorFilter.makeMatrix(new ColorMatrix(matrix));
    }

    @Override
    public Optional<String> key() {
      return Optional.of(Arrays.toString(matrix));
    }

    @Override
    public Rect reach(Rect input) {
      return input;
    }
  }
}

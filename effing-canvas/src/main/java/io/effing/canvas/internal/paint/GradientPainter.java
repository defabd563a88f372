package io.effing.canvas.internal.paint;

import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.style.CssGradient;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.Image;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.SamplingMode;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.util.stream.DoubleStream;

/**
 * Fills boxes with gradients. Skija's Linux build works a gradient out ten times as slowly as it
 * copies pixels, so a large one is kept as pixels for the frames that follow.
 */
final class GradientPainter {
  private static final int FEWEST_PIXELS = 200 * 200;
  private static final int MOST_PIXELS = 4096 * 2304;

  private record Sized(
      CssGradient gradient, float boxWidth, float boxHeight, int width, int height) {}

  private GradientPainter() {}

  static void fill(Canvas canvas, RRect box, CssGradient gradient, NativeScope scope) {
    float[] m = canvas.getLocalToDeviceAsMatrix33().getMat();
    float width = m[0] * box.getWidth();
    float height = m[4] * box.getHeight();
    boolean isOnPixels =
        m[1] == 0
            && m[3] == 0
            && width > 0
            && DoubleStream.of(
                    width, height, m[0] * box.getLeft() + m[2], m[4] * box.getTop() + m[5])
                .allMatch(place -> Math.abs(place - Math.rint(place)) < 0.01);
    if (!isOnPixels || width * height < FEWEST_PIXELS || width * height > MOST_PIXELS) {
      canvas.drawRRect(box, scope.paint().setShader(scope.keep(gradient.shader(box))));
      return;
    }
    Sized key =
        new Sized(gradient, box.getWidth(), box.getHeight(), Math.round(width), Math.round(height));
    Matrix33 place = new Matrix33(1 / m[0], 0, box.getLeft(), 0, 1 / m[4], box.getTop(), 0, 0, 1);
    NativeCache.GRADIENTS.use(
        key,
        4L * key.width() * key.height(),
        () -> render(key),
        image -> {
          try (NativeScope own = new NativeScope()) {
            Shader pixels =
                image.makeShader(
                    FilterTileMode.CLAMP, FilterTileMode.CLAMP, SamplingMode.DEFAULT, place);
            canvas.drawRRect(box, own.paint().setShader(own.keep(pixels)));
          }
        });
  }

  private static Image render(Sized key) {
    try (NativeScope scope = new NativeScope()) {
      Shader shader =
          scope.keep(key.gradient().shader(Rect.makeWH(key.boxWidth(), key.boxHeight())));
      return RasterImage.drawn(
          key.width(),
          key.height(),
          shader.isOpaque(),
          canvas ->
              canvas
                  .scale(key.width() / key.boxWidth(), key.height() / key.boxHeight())
                  .drawPaint(scope.paint().setShader(shader)));
    }
  }
}

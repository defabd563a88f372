package io.effing.canvas.internal.markup;

import io.effing.canvas.internal.style.Colors;
import io.github.humbleui.skija.Color4f;
import io.github.humbleui.skija.ColorSpace;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads colours as editors write them. */
final class SvgColors {
  private SvgColors() {}

  /** Returns null if it is none. The print colour that may follow it is passed over. */
  static @Nullable Integer parse(String text) {
    Optional<Css.Call> wide = Css.call(text).filter(call -> call.name().equals("color"));
    try {
      return wide.isPresent()
          ? wide(wide.get().arguments())
          : Integer.valueOf(Colors.parse(text.replaceFirst("\\s(icc-color|device-cmyk)\\(.*", "")));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static @Nullable Integer wide(String arguments) {
    List<String> words = Css.split(arguments, " /");
    float[] parts = {0, 0, 0, 1};
    if (words.size() < 4 || words.size() > 5 || !words.get(0).matches("display-p3|srgb")) {
      return null;
    }
    for (int i = 1; i < words.size(); i++) {
      parts[i - 1] = Objects.requireNonNullElse(Numbers.fraction(words.get(i)), 0f);
    }
    Color4f color = new Color4f(parts);
    if (words.get(0).equals("display-p3")) {
      color = fromDisplayP3(color);
    }
    return (level(parts[3]) << 24)
        | (level(color.getR()) << 16)
        | (level(color.getG()) << 8)
        | level(color.getB());
  }

  /** Skija's {@code convert} changes only the curve. */
  private static Color4f fromDisplayP3(Color4f color) {
    float[] m = ColorSpace.getDisplayP3().getGamutTransformTo(ColorSpace.getSRGB()).getMat();
    Color4f wide = ColorSpace.getSRGB().convert(ColorSpace.getSRGBLinear(), color);
    float[] light = {0, 0, 0, 1};
    for (int i = 0; i < 3; i++) {
      light[i] =
          Math.max(
              0, m[3 * i] * wide.getR() + m[3 * i + 1] * wide.getG() + m[3 * i + 2] * wide.getB());
    }
    return ColorSpace.getSRGBLinear().convert(ColorSpace.getSRGB(), new Color4f(light));
  }

  private static int level(float part) {
    return Math.round(255 * Math.max(0, Math.min(1, part)));
  }
}

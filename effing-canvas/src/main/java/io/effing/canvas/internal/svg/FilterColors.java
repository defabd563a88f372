package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.style.CssFilter;
import io.github.humbleui.skija.ColorFilter;
import java.util.function.DoubleUnaryOperator;

/** The primitives that change each pixel by itself. The caller closes what they return. */
final class FilterColors {
  private FilterColors() {}

  /** Of an {@code feColorMatrix}. */
  static ColorFilter matrix(SvgNode node) {
    float[] values = Numbers.all(node.element.attribute("values"));
    CssFilter.Recolor named =
        switch (node.element.attribute("type")) {
          case "saturate" -> CssFilter.Recolor.saturation(values.length == 1 ? values[0] : 1);
          case "hueRotate" -> CssFilter.Recolor.hue(values.length == 1 ? values[0] : 0);
          case "luminanceToAlpha" ->
              CssFilter.Recolor.of(
                  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125f, 0.7154f, 0.0721f, 0, 0);
          default ->
              values.length == 20 ? CssFilter.Recolor.of(values) : CssFilter.Recolor.levels(1, 0);
        };
    return named.toColorFilter();
  }

  /** Of an {@code feComponentTransfer}. */
  static ColorFilter transfer(SvgNode node) {
    return ColorFilter.makeTableARGB(
        table(node, "feFuncA"),
        table(node, "feFuncR"),
        table(node, "feFuncG"),
        table(node, "feFuncB"));
  }

  private static byte[] table(SvgNode node, String tag) {
    DoubleUnaryOperator curve =
        node.element.children.stream()
            .filter(child -> child.is(tag))
            .reduce((earlier, later) -> later)
            .map(child -> curve(node.child(child)))
            .orElse(x -> x);
    byte[] table = new byte[256];
    for (int i = 0; i < table.length; i++) {
      table[i] = (byte) Math.round(255 * Math.max(0, Math.min(1, curve.applyAsDouble(i / 255.0))));
    }
    return table;
  }

  private static DoubleUnaryOperator curve(SvgNode function) {
    float[] values = Numbers.all(function.element.attribute("tableValues"));
    int last = values.length - 1;
    return switch (function.element.attribute("type")) {
      case "table" ->
          x -> {
            int below = (int) (x * last);
            return last < 0
                ? x
                : values[below]
                    + (x * last - below) * (values[Math.min(last, below + 1)] - values[below]);
          };
      case "discrete" -> x -> last < 0 ? x : values[Math.min(last, (int) (x * values.length))];
      case "linear" -> x -> function.number("slope", 1) * x + function.number("intercept", 0);
      case "gamma" ->
          x ->
              function.number("amplitude", 1) * Math.pow(x, function.number("exponent", 1))
                  + function.number("offset", 0);
      default -> x -> x;
    };
  }
}

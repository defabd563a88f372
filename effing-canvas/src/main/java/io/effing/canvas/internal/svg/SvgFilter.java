package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.CssFilter;
import io.effing.canvas.internal.style.Shadow;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filters of one element, which are links to definitions or functions of CSS, as one of Skia's.
 */
final class SvgFilter {
  private final NativeScope scope;
  private @Nullable ImageFilter chain;
  private Rect reach;

  /** The box is the element's geometry, and the ink bounds what it paints. */
  SvgFilter(ElementPainter painter, SvgNode node, Rect box, Rect ink, List<Css.Call> calls) {
    scope = painter.drawing.scope;
    reach = ink;
    if (calls.stream()
        .anyMatch(call -> !call.name().equals("url") && function(call, node) == null)) {
      return;
    }
    for (Css.Call call : calls) {
      CssFilter function = function(call, node);
      if (function != null) {
        chain = function.after(chain, scope);
        reach = function.reach(reach);
      } else {
        painter
            .drawing
            .find(node, Css.unquoted(call.arguments()), "filter")
            .ifPresent(filter -> add(painter, Template.of(painter.drawing, filter, "filter"), box));
      }
    }
  }

  /** Bounds the result. */
  Rect reach() {
    return reach;
  }

  void draw(Canvas canvas, Picture content) {
    int outside =
        chain == null ? canvas.save() : canvas.saveLayer(null, scope.paint().setImageFilter(chain));
    canvas.drawPicture(content);
    canvas.restoreToCount(outside);
  }

  private void add(ElementPainter painter, Template filter, Rect box) {
    reach = filter.region("filterUnits", box, -0.1f, 1.2f);
    if (Rects.hasArea(reach)) {
      chain = new FilterSteps(painter, filter, box, reach, chain).result();
    }
  }

  /** Returns null if it is invalid, which voids the whole list. */
  private static @Nullable CssFilter function(Css.Call call, SvgNode node) {
    String text = call.arguments();
    if (call.name().equals("drop-shadow")) {
      return shadow(Css.words(text), node);
    }
    Float given =
        switch (call.name()) {
          case "blur" -> node.length(text.isEmpty() ? "0" : text, Float.NaN);
          case "hue-rotate" ->
              text.matches(".*[1-9].*(?<![a-z])")
                  ? null
                  : Numbers.angle(text.isEmpty() ? "0" : text);
          default -> Numbers.fraction(text.isEmpty() ? "1" : text);
        };
    if (given == null || (given < 0 && !call.name().equals("hue-rotate"))) {
      return null;
    }
    float share = Math.min(1, given);
    return switch (call.name()) {
      case "blur" -> new CssFilter.Blur(given);
      case "hue-rotate" -> CssFilter.Recolor.hue(given);
      case "brightness" -> CssFilter.Recolor.levels(given, 0);
      case "contrast" -> CssFilter.Recolor.levels(given, (1 - given) / 2);
      case "invert" -> CssFilter.Recolor.levels(1 - 2 * share, share);
      case "saturate" -> CssFilter.Recolor.saturation(given);
      case "grayscale" -> CssFilter.Recolor.saturation(1 - share);
      case "sepia" -> CssFilter.Recolor.sepia(share);
      case "opacity" -> CssFilter.Recolor.opacity(share);
      default -> null;
    };
  }

  private static @Nullable CssFilter shadow(List<String> words, SvgNode node) {
    List<Float> lengths = new ArrayList<>();
    Integer color = node.get(SvgProperty.COLOR);
    for (String word : words) {
      Float length = node.length(word, Float.NaN);
      if (length != null) {
        lengths.add(length);
      } else {
        color = color == null ? null : node.color(word);
      }
    }
    float sigma = lengths.size() == 3 ? lengths.get(2) : 0;
    return color == null || lengths.size() < 2 || lengths.size() > 3 || sigma < 0
        ? null
        : new CssFilter.Drop(new Shadow(lengths.get(0), lengths.get(1), sigma, 0, color));
  }
}

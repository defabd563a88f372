package io.effing.canvas.internal.shape;

import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.style.Colors;
import io.effing.canvas.internal.style.CssGradient;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.types.Rect;
import java.util.Optional;

/** A colour, or a gradient. */
public record Ink(int color, Optional<CssGradient> gradient) {
  public static Ink of(String color) {
    return new Ink(Colors.parse(color), Optional.empty());
  }

  public static Ink of(CssGradient gradient) {
    return new Ink(0xff000000, Optional.of(gradient));
  }

  Paint toPaint(Rect box, NativeScope scope) {
    Paint paint = scope.paint().setColor(color);
    gradient.ifPresent(each -> paint.setShader(scope.keep(each.shader(box))));
    return paint;
  }
}

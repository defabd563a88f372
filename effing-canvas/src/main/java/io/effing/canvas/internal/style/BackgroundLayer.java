package io.effing.canvas.internal.style;

/** One layer of a box's background. */
public sealed interface BackgroundLayer {
  record GradientFill(CssGradient gradient) implements BackgroundLayer {}

  record Single(Drawable image) implements BackgroundLayer {}

  record Tiles(Drawable image, float width, float height) implements BackgroundLayer {}
}

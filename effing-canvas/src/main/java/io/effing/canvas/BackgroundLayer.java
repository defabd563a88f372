package io.effing.canvas;

/** One layer of a box's background. */
sealed interface BackgroundLayer {
  record GradientFill(Gradient gradient) implements BackgroundLayer {}

  record Single(Image image) implements BackgroundLayer {}

  record Tiles(Image image, float width, float height) implements BackgroundLayer {}
}

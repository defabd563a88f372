package io.effing.canvas;

/** One layer of a box's background. */
sealed interface Backdrop {
  record Shade(Gradient gradient) implements Backdrop {}

  record Single(Image image) implements Backdrop {}

  record Tiles(Image image, float width, float height) implements Backdrop {}
}

package io.effing.canvas;

/**
 * Draws with Skia's own canvas, for {@link Element#custom}.
 *
 * <p>This is the one place where Skija's types show, and they follow Skija's releases. Close the
 * Skija objects that you make, such as paints.
 */
@FunctionalInterface
public interface SkiaPainter {
  /**
   * Draws the content of a box of this size, whose top left corner is at 0, 0. It is cut off beyond
   * the padding. It may be called more than once a frame, and from several threads. Do not keep or
   * close the canvas.
   */
  void paint(io.github.humbleui.skija.Canvas canvas, float width, float height);
}

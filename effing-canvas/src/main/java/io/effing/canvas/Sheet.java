package io.effing.canvas;

import io.effing.annie.Pixels;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Pixmap;
import io.github.humbleui.skija.Surface;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The pixels of one frame. A few are kept for reuse, as fresh memory costs more than drawing. */
final class Sheet implements AutoCloseable {
  private static final int MOST_KEPT = Runtime.getRuntime().availableProcessors();
  private static final int LARGEST_KEPT = 4096 * 2304;
  private static final Deque<Sheet> IDLE = new ArrayDeque<>();

  private final int width;
  private final int height;
  private final Surface surface;

  private Sheet(int width, int height) {
    this.width = width;
    this.height = height;
    surface =
        Surface.makeRaster(
            new ImageInfo(width, height, ColorType.BGRA_8888, ColorAlphaType.PREMUL));
  }

  static Sheet take(int width, int height, int color) {
    Sheet sheet = findIdle(width, height).orElseGet(() -> new Sheet(width, height));
    sheet.canvas().clear(color).save();
    return sheet;
  }

  Canvas canvas() {
    return surface.getCanvas();
  }

  /** Valid until the sheet is closed. */
  Pixels pixels() {
    try (Pixmap pixmap = new Pixmap()) {
      surface.peekPixels(pixmap);
      Pixels pixels = Pixels.bgra(pixmap.getBuffer(), width, height, pixmap.getRowBytes());
      return pixmap.computeIsOpaque() ? pixels.opaque() : pixels.premultiplied();
    }
  }

  @Override
  public void close() {
    if (width * height > LARGEST_KEPT || canvas().getSaveCount() < 2) {
      surface.close();
      return;
    }
    canvas().restoreToCount(1);
    synchronized (IDLE) {
      IDLE.addFirst(this);
      if (IDLE.size() > MOST_KEPT) {
        IDLE.removeLast().surface.close();
      }
    }
  }

  private static Optional<Sheet> findIdle(int width, int height) {
    synchronized (IDLE) {
      for (Sheet sheet : IDLE) {
        if (sheet.width == width && sheet.height == height) {
          IDLE.remove(sheet);
          return Optional.of(sheet);
        }
      }
      return Optional.empty();
    }
  }
}

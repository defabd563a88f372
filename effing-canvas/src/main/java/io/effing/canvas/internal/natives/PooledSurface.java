package io.effing.canvas.internal.natives;

import io.effing.annie.Pixels;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Pixmap;
import io.github.humbleui.skija.Surface;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The pixels of one frame. A few are kept for reuse, as fresh memory costs more than drawing. */
public final class PooledSurface implements AutoCloseable {
  private static final int MOST_KEPT = Runtime.getRuntime().availableProcessors();
  private static final int LARGEST_KEPT = 4096 * 2304;
  private static final Deque<PooledSurface> IDLE = new ArrayDeque<>();

  private final int width;
  private final int height;
  private final Surface surface;

  private PooledSurface(int width, int height) {
    this.width = width;
    this.height = height;
    surface =
        Surface.makeRaster(
            new ImageInfo(width, height, ColorType.BGRA_8888, ColorAlphaType.PREMUL));
  }

  public static PooledSurface take(int width, int height, int color) {
    PooledSurface pooled =
        findIdle(width, height).orElseGet(() -> new PooledSurface(width, height));
    pooled.canvas().clear(color).save();
    return pooled;
  }

  public Canvas canvas() {
    return surface.getCanvas();
  }

  public void layOverWhite() {
    try (Paint under = new Paint()) {
      canvas().drawPaint(under.setColor(0xffffffff).setBlendMode(BlendMode.DST_OVER));
    }
  }

  /** Valid until the surface is closed. */
  public Pixels pixels(boolean isKnownOpaque) {
    return view(isKnownOpaque, bytes -> bytes);
  }

  public Pixels copyOfPixels(boolean isKnownOpaque) {
    return view(isKnownOpaque, bytes -> ByteBuffer.allocate(bytes.remaining()).put(bytes).flip());
  }

  private Pixels view(boolean isKnownOpaque, UnaryOperator<ByteBuffer> keeper) {
    try (Pixmap pixmap = new Pixmap()) {
      surface.peekPixels(pixmap);
      Pixels pixels =
          Pixels.bgra(keeper.apply(pixmap.getBuffer()), width, height, pixmap.getRowBytes());
      return isKnownOpaque || pixmap.computeIsOpaque() ? pixels.opaque() : pixels.premultiplied();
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

  private static Optional<PooledSurface> findIdle(int width, int height) {
    synchronized (IDLE) {
      for (PooledSurface pooled : IDLE) {
        if (pooled.width == width && pooled.height == height) {
          IDLE.remove(pooled);
          return Optional.of(pooled);
        }
      }
      return Optional.empty();
    }
  }
}

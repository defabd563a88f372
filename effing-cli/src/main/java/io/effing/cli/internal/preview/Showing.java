package io.effing.cli.internal.preview;

import io.effing.annie.Frames;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.SharedWork;
import java.util.concurrent.atomic.AtomicInteger;

/** One run of a function as a composition, whose frames, sound and video share their sources. */
record Showing(Effie effie, SharedWork shared, AtomicInteger holders) implements AutoCloseable {
  /** What is played and scrubbed has at most this many pixels. */
  private static final double MOST_PIXELS = 540 * 960;

  Showing(Effie effie) {
    this(effie, new SharedWork(), new AtomicInteger(1));
  }

  /** An animation on nothing, in a frame whose sides are even. */
  static Showing of(String url, Frames frames) {
    double fps = frames.fps().orElse(30);
    return new Showing(
        Effie.builder((frames.width() + 1) & ~1, (frames.height() + 1) & ~1, fps)
            .background(Background.none())
            .segment(Segment.of(Math.max(1, frames.count()) / fps, Layer.animation(url)))
            .build());
  }

  RenderOptions reduced() {
    double scale = Math.sqrt(MOST_PIXELS / effie.width() / effie.height());
    return RenderOptions.defaults()
        .withSharedWork(shared)
        .withScale(Math.min(1, Math.max(scale, 2.0 / Math.min(effie.width(), effie.height()))));
  }

  /** It lasts until each who holds it has closed it. */
  Showing hold() {
    holders.incrementAndGet();
    return this;
  }

  @Override
  public void close() {
    if (holders.decrementAndGet() == 0) {
      shared.close();
    }
  }
}

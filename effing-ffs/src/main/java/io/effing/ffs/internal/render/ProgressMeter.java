package io.effing.ffs.internal.render;

import io.effing.ffs.internal.encode.PieceEncoder;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the frames of all pieces, and tells a listener, from one thread at a time.
 *
 * <p>An encoder takes in some thirty frames before it gives one out. So a frame that is drawn but
 * not yet encoded counts as half done, or slow drawing would look like no progress.
 */
public final class ProgressMeter {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Listener listener;
  private final long frameCount;
  private final long began = System.nanoTime();
  private long lastReport = began - QUIET_NANOS;
  private long encoded;
  private long reused;
  private long onlyDrawn;

  /** The time that remains is absent until there is a pace. */
  public interface Listener {
    void advanced(long framesDone, long frameCount, double fraction, @Nullable Duration remaining);
  }

  /** The share of one piece. */
  final class OfPiece implements PieceEncoder.Listener {
    private final int frames;
    private int ownDrawn;
    private int ownEncoded;

    OfPiece(int frames) {
      this.frames = frames;
    }

    @Override
    public void drew(double part) {
      synchronized (ProgressMeter.this) {
        advance((int) (part * frames), ownEncoded);
        if (System.nanoTime() - lastReport >= QUIET_NANOS) {
          add(0, 0);
        }
      }
    }

    @Override
    public void encoded(int more) {
      synchronized (ProgressMeter.this) {
        advance(ownDrawn, ownEncoded + more);
        add(more, 0);
      }
    }

    /** A piece of which nothing was encoded came from the cache. */
    void finish() {
      synchronized (ProgressMeter.this) {
        if (ownEncoded == 0) {
          add(0, frames);
        }
      }
    }

    private void advance(int drawn, int done) {
      onlyDrawn -= ownDrawn - ownEncoded;
      ownEncoded = done;
      ownDrawn = Math.max(ownDrawn, Math.max(drawn, done));
      onlyDrawn += ownDrawn - ownEncoded;
    }
  }

  ProgressMeter(Listener listener, long frameCount) {
    this.listener = listener;
    this.frameCount = frameCount;
  }

  synchronized void add(long newlyEncoded, long newlyReused) {
    encoded += newlyEncoded;
    reused += newlyReused;
    lastReport = System.nanoTime();
    // Reused frames cost nothing, so they say nothing of the pace.
    double worked = encoded + onlyDrawn / 2.0;
    double left = frameCount - reused - worked;
    Duration remaining =
        worked == 0 && left > 0
            ? null
            : Duration.ofNanos((long) ((lastReport - began) / Math.max(0.5, worked) * left));
    listener.advanced(encoded + reused, frameCount, (reused + worked) / frameCount, remaining);
  }

  synchronized long reused() {
    return reused;
  }
}

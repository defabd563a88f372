package io.effing.media.internal.load;

import io.effing.media.internal.decode.RawVideo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives any frame of a video to any thread. A renderer reads in order at a few places at once, so
 * each of those has a {@link FrameRun} of its own, and only a jump costs a seek.
 */
public final class FrameReader {
  private static final int MOST_RUNS = 8;

  /** Decoding this many frames to pass over them takes about as long as a seek. */
  private static final int WORTH_A_SEEK = 30;

  private final RawVideo decoding;

  /** The one used last comes last. Guarded by this. */
  private final List<FrameRun> runs = new ArrayList<>();

  public FrameReader(RawVideo decoding) {
    this.decoding = decoding;
  }

  /** Returns BGRA with straight alpha, which others may be given too. */
  public byte[] read(int index) throws IOException {
    Optional<byte[]> frame = Optional.empty();
    while (frame.isEmpty()) {
      frame = runFor(index).await(index);
    }
    return frame.get();
  }

  private synchronized FrameRun runFor(int index) {
    FrameRun best = null;
    int nearest = WORTH_A_SEEK;
    for (FrameRun run : runs) {
      int distance = run.distanceTo(index);
      if (distance >= 0 && distance < nearest) {
        best = run;
        nearest = distance;
      }
    }
    if (best == null) {
      best = new FrameRun(decoding, Math.max(0, index - FrameRun.KEPT / 2));
    }
    runs.remove(best);
    runs.add(best);
    if (runs.size() > MOST_RUNS) {
      runs.remove(0).retire();
    }
    return best;
  }
}

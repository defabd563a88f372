package io.effing.media.internal.load;

import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.decode.RawVideo;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One FFmpeg process that decodes a video's frames in order, from one of them on, as they are asked
 * for. It ends by itself at the video's end, and when nobody has asked for a while.
 */
final class FrameRun {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** Threads that draw side by side ask a little out of order, so this many frames are kept. */
  static final int KEPT = 8;

  private final RawVideo decoding;

  // Guarded by this.
  private final Map<Integer, byte[]> recent = new HashMap<>();
  private int next;
  private int wanted;
  private long askedAt = System.nanoTime();
  private boolean hasEnded;
  private @Nullable IOException failure;

  /** Ends the process that is read from. */
  private static final class NoMoreWanted extends IOException {
    private static final long serialVersionUID = 1;
  }

  FrameRun(RawVideo decoding, int first) {
    this.decoding = decoding;
    next = first;
    wanted = first;
    Thread thread = new Thread(() -> decode(first), "effing-video");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns how many frames must be decoded to get to one, or -1 if this cannot get there. */
  synchronized int distanceTo(int index) {
    return hasEnded || (index < next && !recent.containsKey(index))
        ? -1
        : Math.max(0, index + 1 - next);
  }

  /** Returns nothing if others have taken this past the frame meanwhile, or it has been stopped. */
  synchronized Optional<byte[]> await(int index) throws IOException {
    wanted = Math.max(wanted, index);
    askedAt = System.nanoTime();
    notifyAll();
    while (index >= next && !hasEnded) {
      pause(Long.MAX_VALUE);
    }
    if (index >= next && failure != null) {
      throw new IOException(failure.getMessage(), failure);
    }
    return Optional.ofNullable(recent.get(index));
  }

  /** It still gives the frames that were asked for. */
  synchronized void retire() {
    askedAt = System.nanoTime() - IDLE_NANOS;
    notifyAll();
  }

  private void decode(int first) {
    IOException fault = null;
    try {
      try (MediaSession session = new MediaSession()) {
        FfmpegProcess.Exit exit =
            decoding
                .decode(first, session.ffmpeg, session.workspace.folder())
                .reading(this::readAll)
                .run()
                .check("decode it");
        if (position() < decoding.count()) {
          throw new MediaException(
              "it is damaged at frame " + position() + ": " + exit.lastLines());
        }
      }
      awaitDemand(); // the last frames stay for a while too
    } catch (NoMoreWanted e) {
      // Another run starts if they are wanted after all.
    } catch (IOException e) {
      fault = e;
    } catch (RuntimeException | OutOfMemoryError e) {
      fault = new IOException(e.toString(), e);
    } finally {
      end(fault);
    }
  }

  /** It decodes one frame ahead. */
  private void readAll(InputStream in) throws IOException {
    while (position() < decoding.count()) {
      byte[] frame = new byte[RawFormat.BGRA.bytes(decoding.size())];
      if (in.readNBytes(frame, 0, frame.length) < frame.length) {
        return;
      }
      awaitDemand();
      add(frame);
    }
  }

  private synchronized int position() {
    return next;
  }

  private synchronized void awaitDemand() throws IOException {
    while (wanted < next) {
      long left = IDLE_NANOS - (System.nanoTime() - askedAt);
      if (left <= 0) {
        end(null);
        throw new NoMoreWanted();
      }
      pause(left);
    }
  }

  private synchronized void add(byte[] frame) {
    recent.remove(next - KEPT);
    recent.put(next++, frame);
    askedAt =
        Math.max(
            askedAt, System.nanoTime() - IDLE_NANOS / 2); // whoever waits needs time to take it
    notifyAll();
  }

  private synchronized void end(@Nullable IOException fault) {
    hasEnded = true;
    failure = fault;
    recent.clear();
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // its callers loop
  private synchronized void pause(long nanos) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }
}

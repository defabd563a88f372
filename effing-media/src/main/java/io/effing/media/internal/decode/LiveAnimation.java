package io.effing.media.internal.decode;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.media.internal.fetch.LiveFrames;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Warnings;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Frames that a function of this process draws. Every call into a user's code goes through here, to
 * word its failures.
 */
public final class LiveAnimation implements Animation {
  private static final AtomicLong MADE = new AtomicLong();

  final Map<Integer, String> digests;
  final SourceRef origin;
  private final Frames frames;
  private final Consumer<String> warnings;
  private final Size size;
  private final int count;

  /** Stands for it in keys that need hold only within one render. */
  private final String identity = "live " + MADE.incrementAndGet();

  public LiveAnimation(
      SourceRef origin, LiveFrames live, PixelLimit limit, Consumer<String> warnings)
      throws MediaException {
    this.warnings = warnings;
    this.origin = origin;
    frames = live.frames();
    digests = live.digests();
    size = new Size(frames.width(), frames.height());
    count = frames.count();
    if (count < 1 || size.width() < 1 || size.height() < 1) {
      throw new MediaException(count < 1 ? "the annie has no frames" : "its frames are " + size);
    }
    limit.check(size);
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public OptionalDouble fps() {
    return frames.fps();
  }

  @Override
  public Pictures pick(List<Integer> indexes, boolean forCache) throws IOException {
    return new LivePictures(this, indexes, forCache);
  }

  /** Tells whether every frame is known to be, which takes no drawing. */
  public boolean isOpaque() throws IOException {
    for (int index = 0; index < count; index++) {
      if (!ask(index, frame(index)::isOpaque)) {
        return false;
      }
    }
    return true;
  }

  public byte[] toPng(int index) throws IOException {
    return draw(index, frame(index), Pixels::toPng);
  }

  String identity() {
    return identity;
  }

  Frames.Frame frame(int index) throws IOException {
    return ask(index, () -> frames.frame(index));
  }

  <T> T draw(int index, Frames.Frame frame, Function<Pixels, T> user) throws IOException {
    return ask(
        index,
        () ->
            frame.lend(
                pixels -> {
                  Size drawn = new Size(pixels.width(), pixels.height());
                  if (!drawn.equals(size)) {
                    throw new IllegalStateException(
                        "it is " + drawn + ", but the animation is " + size);
                  }
                  return user.apply(pixels);
                }));
  }

  <T> T ask(int index, Supplier<T> question) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw Waits.interrupted();
    }
    Guard listening = Warnings.listen(warning -> warnings.accept(origin.warning(warning)));
    try (listening) {
      return requireNonNull(question.get(), "it is null");
    } catch (RuntimeException e) {
      Throwable cause =
          e instanceof CompletionException ? Objects.requireNonNullElse(e.getCause(), e) : e;
      throw origin.fault(frames + " failed at frame " + index + ": " + Wording.reason(cause), e);
    }
  }
}

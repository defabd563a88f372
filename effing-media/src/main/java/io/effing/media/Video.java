package io.effing.media;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.media.internal.decode.RawVideo;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.load.FrameReader;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The frames of a video, upright and in RGB, with their alpha. An animated GIF, WebP or PNG is one
 * too.
 *
 * <pre>{@code
 * Video clip = Video.load(file).withFps(30);
 * Frames tilted = canvas.frames(clip.count(), (interval, index) -> Element.image(Image.of(clip, index)).rotate(-4));
 * }</pre>
 *
 * <p>Frames that are asked for in order, or nearly so, come from one running FFmpeg, which ends a
 * few seconds after the last. A jump costs a seek. A local file is read where it is, and must not
 * change meanwhile. To show a video unchanged, a layer of type {@code video} is quicker.
 */
public final class Video implements Frames {
  private final RawVideo decoding;
  private final FrameReader reader;

  private Video(VideoFile file, double fps, Size size) {
    decoding = new RawVideo(file, fps, size);
    reader = new FrameReader(decoding);
  }

  /** As {@link #load(URI)}. */
  public static Video load(Path file) throws IOException {
    return load(file.toUri());
  }

  /**
   * Opens a video, at its own size and rate.
   *
   * @throws IOException that names the file and the cause, if it cannot be read or is not a video
   */
  public static Video load(URI source) throws IOException {
    return MediaSession.read(
        source,
        (session, local) -> {
          VideoFile file = session.video(local);
          return new Video(
              file.in(session.keep(file.source().content())),
              file.fps(),
              file.firstFrame().shownSize());
        });
  }

  /**
   * Returns a copy whose frame {@code i} is what shows at the time {@code i / fps}. The rate is
   * from 0.01 to 1000.
   */
  public Video withFps(double fps) {
    if (!(fps >= 0.01 && fps <= 1000)) {
      throw new IllegalArgumentException("fps must be from 0.01 to 1000, got " + fps);
    }
    return new Video(decoding.file(), fps, decoding.size());
  }

  /**
   * Returns a copy that is decoded no wider and no higher than this, in its own shape, which saves
   * time and memory.
   */
  public Video withMaxSize(int width, int height) {
    if (Math.min(width, height) < 1) {
      throw new IllegalArgumentException(
          "width and height must be at least 1, got " + width + "x" + height);
    }
    return new Video(
        decoding.file(),
        decoding.fps(),
        decoding
            .size()
            .times(Math.min(1, Math.min((double) width / width(), (double) height / height()))));
  }

  /** Returns how long it plays. */
  public double duration() {
    return decoding.file().duration();
  }

  /** Returns the index of the frame that shows at a time. Beyond either end, it holds still. */
  public int indexAt(double time) {
    return (int) Math.max(0, Math.min(count() - 1, time * decoding.fps() + 1e-6));
  }

  @Override
  public int width() {
    return decoding.size().width();
  }

  @Override
  public int height() {
    return decoding.size().height();
  }

  @Override
  public int count() {
    return decoding.count();
  }

  @Override
  public OptionalDouble fps() {
    return OptionalDouble.of(decoding.fps());
  }

  /** A frame throws {@link UncheckedIOException} if it cannot be decoded. */
  @Override
  public Frame frame(int index) {
    return new VideoFrame(Objects.checkIndex(index, count()));
  }

  @Override
  public String toString() {
    return MediaSession.name(decoding.file().source().origin());
  }

  private final class VideoFrame implements Frame {
    private final int index;

    VideoFrame(int index) {
      this.index = index;
    }

    /** Nothing can change pixels, so those that are shared are still the caller's to keep. */
    @Override
    public Pixels draw() {
      Pixels pixels =
          Pixels.bgra(
              ByteBuffer.wrap(unchecked(() -> reader.read(index))), width(), height(), 4 * width());
      return isOpaque() ? pixels.opaque() : pixels;
    }

    @Override
    public Optional<String> key() {
      String content = unchecked(decoding.file().source().content()::digest);
      return Optional.of("video " + List.of(content, decoding.fps(), decoding.size(), index));
    }

    @Override
    public boolean isOpaque() {
      return !decoding.file().firstFrame().hasAlpha();
    }

    private <T> T unchecked(Task<T> task) {
      try {
        return task.run();
      } catch (IOException e) {
        throw new UncheckedIOException(Video.this + ": " + Wording.reason(e), e);
      }
    }
  }
}

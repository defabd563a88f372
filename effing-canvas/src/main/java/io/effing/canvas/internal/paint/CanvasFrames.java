package io.effing.canvas.internal.paint;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.layout.StyledElement;
import io.effing.media.internal.work.LayoutOutlines;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Warnings;
import io.effing.tween.FrameFunction;
import io.effing.tween.Tween;
import io.effing.tween.TweenInterval;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** An animation of one tree for each frame. */
public final class CanvasFrames implements Frames {
  private static final int JPEG_QUALITY = 90;

  private final FrameFormat format;
  private final FontBook fonts;
  private final int count;
  private final OptionalDouble fps;
  private final FrameFunction<StyledElement> trees;

  public CanvasFrames(
      FrameFormat format,
      FontBook fonts,
      int count,
      OptionalDouble fps,
      FrameFunction<StyledElement> trees) {
    if (count < 0) {
      throw new IllegalArgumentException("count must not be negative, got " + count);
    }
    this.format = format;
    this.fonts = fonts;
    this.count = count;
    this.fps = fps;
    this.trees = trees;
  }

  @Override
  public int width() {
    return format.width();
  }

  @Override
  public int height() {
    return format.height();
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public OptionalDouble fps() {
    return fps;
  }

  @Override
  public CanvasFrame frame(int index) {
    return frame(index, Warnings.current(), LayoutOutlines.current());
  }

  /** A failure of the function is thrown as a tween throws it. */
  private CanvasFrame frame(int index, Warnings warnings, LayoutOutlines outlines) {
    Objects.checkIndex(index, count);
    try {
      return new CanvasFrame(
          format,
          trees.apply(new TweenInterval((double) index / count, (index + 1.0) / count), index),
          fonts,
          warnings,
          outlines);
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CompletionException(e);
    }
  }

  /**
   * They are made in parallel, and a frame that is the same as the one begun before it is not drawn
   * again.
   */
  @Override
  public Stream<byte[]> encoded() {
    record Encoded(Optional<String> key, FutureTask<byte[]> bytes) {}
    AtomicReference<Encoded> latest =
        new AtomicReference<>(new Encoded(Optional.empty(), new FutureTask<>(() -> new byte[0])));
    Warnings warnings = Warnings.current();
    LayoutOutlines outlines = LayoutOutlines.current();
    return Tween.frames(
        count,
        (interval, index) -> {
          CanvasFrame frame = frame(index, warnings, outlines);
          Encoded own =
              new Encoded(frame.key(), new FutureTask<>(() -> frame.encode(this::encode)));
          Encoded used =
              latest.updateAndGet(
                  last -> own.key().isPresent() && own.key().equals(last.key()) ? last : own);
          used.bytes().run(); // does nothing the second time
          return Waits.await(used.bytes()).clone();
        });
  }

  private byte[] encode(Pixels pixels) {
    return format.overWhite() ? pixels.toJpeg(JPEG_QUALITY) : pixels.toPng();
  }

  @Override
  public String toString() {
    return count + " frames of a canvas";
  }
}

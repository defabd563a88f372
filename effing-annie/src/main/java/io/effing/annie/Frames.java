package io.effing.annie;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An animation of which each frame can be had by itself, in any order and from any thread.
 *
 * <pre>{@code
 * Frames fade = Frames.of(64, 64, 30, index -> Pixels.argb(grey(index), 64, 64));
 * Annie.write(fade, out);
 * }</pre>
 *
 * <p>A renderer in the same process asks only for the frames that it shows, and takes their pixels
 * as they are. Anywhere else, it is an ordinary annie.
 */
public interface Frames {
  /** One frame, which has not been drawn yet. All but {@link #draw} only save work. */
  @FunctionalInterface
  interface Frame {
    /** Draws it, at the size of its animation. The pixels are the caller's to keep. */
    Pixels draw();

    /** Draws it into pixels that last only while {@code user} runs, which can save a copy. */
    default <T> T lend(Function<Pixels, T> user) {
      return user.apply(draw());
    }

    /**
     * Returns text that no frame with other pixels has, in any animation, process or version of
     * your code, so that a cache can find it without drawing it. Default: none, and a cache then
     * goes by its pixels.
     */
    default Optional<String> key() {
      return Optional.empty();
    }

    /** Tells whether every pixel is known to be opaque. Default: false. */
    default boolean isOpaque() {
      return false;
    }

    /** Returns an area outside which it is known to be clear. Default: none is known. */
    default Optional<Area> ink() {
      return Optional.empty();
    }
  }

  /**
   * A rectangle of pixels, which may be empty.
   *
   * @param x its distance from the left of the frame
   * @param y its distance from the top
   * @param width its width
   * @param height its height
   */
  record Area(int x, int y, int width, int height) {}

  /**
   * An output stream that can take frames in the place of their archive. That of a renderer's
   * resolver is one, and {@link Annie#write(Frames, OutputStream)} looks for it.
   */
  interface Receiver {
    /** Takes the frames, to draw them later. Nothing else is written. */
    void receive(Frames frames) throws IOException;
  }

  /** Returns frames that a function draws, from several threads at once. They have no keys. */
  static Frames of(int width, int height, int count, IntFunction<Pixels> drawing) {
    return new DrawnFrames(width, height, count, requireNonNull(drawing, "drawing"));
  }

  /** Returns the width of every frame, in pixels. */
  int width();

  /** Returns the height of every frame, in pixels. */
  int height();

  /** Returns how many frames there are. */
  int count();

  /**
   * Returns the frames a second that it was made for, so that a renderer can warn if its video has
   * another rate. Default: none.
   */
  default OptionalDouble fps() {
    return OptionalDouble.empty();
  }

  /**
   * Returns a frame, which should take little work until it is drawn.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to below the count
   */
  Frame frame(int index);

  /** Returns the frames of its annie, as a lazy stream to close. Default: PNGs, one at a time. */
  default Stream<byte[]> encoded() {
    return IntStream.range(0, count()).mapToObj(index -> frame(index).lend(Pixels::toPng));
  }
}

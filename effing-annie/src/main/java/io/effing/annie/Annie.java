package io.effing.annie;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Writes and reads annies: TAR archives of PNG or JPEG frames named {@code frame_00000} onwards.
 *
 * <pre>{@code
 * Annie.write(Tween.frames(90, (interval, index) -> draw(interval.lower())), out);
 *
 * try (Stream<AnnieFrame> frames = Annie.read(in)) {
 *   frames.forEach(frame -> show(frame.data()));
 * }
 * }</pre>
 *
 * <p>Whatever takes a {@code Stream} of frames closes it. An {@code InputStream} or {@code
 * OutputStream} of yours is left open. A frame may have 64 MiB.
 */
public final class Annie {
  static final int MAX_FRAME_BYTES = 64 << 20;

  private Annie() {}

  /**
   * Writes the frames as they come, flushing after each, in constant memory. The same frames give
   * the same bytes.
   *
   * <p>A failure of the frames is thrown as it is, and the archive is left without its end blocks,
   * so that no reader takes it for whole.
   *
   * @throws InterruptedIOException if the thread is interrupted between frames; its flag stays set
   */
  public static void write(Stream<byte[]> frames, OutputStream out) throws IOException {
    AnnieWriter.write(frames, out);
  }

  /**
   * Writes an animation's {@linkplain Frames#encoded encoded} frames, as {@link #write(Stream,
   * OutputStream)} does. A stream that is a {@link Frames.Receiver} gets the animation itself, and
   * nothing is drawn.
   */
  public static void write(Frames frames, OutputStream out) throws IOException {
    if (out instanceof Frames.Receiver receiver) {
      receiver.receive(requireNonNull(frames, "frames"));
    } else {
      write(frames.encoded(), out);
    }
  }

  /** Returns the whole archive, as {@link #write(Stream, OutputStream)} makes it. */
  public static byte[] toBytes(Stream<byte[]> frames) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(frames, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /**
   * Returns the archive as a stream to read, in constant memory. From the first read, a thread
   * makes frames just ahead of the reader. Close the stream, from any thread, to stop that.
   *
   * <p>A failure of the frames reaches the reader as the cause of an {@link IOException}.
   */
  public static InputStream stream(Stream<byte[]> frames) {
    return new AnnieInputStream(requireNonNull(frames, "frames"));
  }

  /**
   * Reads frames in one lazy pass, in the order of the archive, which may be gzipped.
   *
   * <p>Consuming the stream throws {@link InvalidAnnieException} for a faulty archive, and {@link
   * UncheckedIOException} when the input fails. A missing frame shows only at the end.
   */
  public static Stream<AnnieFrame> read(InputStream in, AnnieOption... options) {
    AnnieReader reader = new AnnieReader(requireNonNull(in, "in"), allowsMissingEnd(options));
    return StreamSupport.stream(reader, false).onClose(reader::close);
  }

  /**
   * Opens a file for reading frames by index, after checking that it is a whole annie. A gzipped
   * one is first unpacked to a temporary file.
   *
   * @throws InvalidAnnieException if the archive is faulty
   */
  public static AnnieArchive open(Path file, AnnieOption... options) throws IOException {
    return AnnieArchive.open(file, allowsMissingEnd(options));
  }

  private static boolean allowsMissingEnd(AnnieOption[] options) {
    return List.of(options).contains(AnnieOption.ALLOW_MISSING_END);
  }
}

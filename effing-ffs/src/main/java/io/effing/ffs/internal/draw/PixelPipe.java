package io.effing.ffs.internal.draw;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.tween.Tween;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws the frames of one layer while FFmpeg reads them, so that only a few are ever in memory.
 *
 * <p>A piece has several layers and a process has one standard input, so each layer has a Unix
 * socket in the render's private folder. Where there can be none, its frames go to a file first.
 */
public final class PixelPipe implements AutoCloseable {
  private static final int SLICE_BYTES = 1 << 18;

  private final RawFormat format;
  private final Box box;
  private final LivePictures pictures;
  private final List<Integer> numbers;
  private final Path path;
  private final Queue<byte[]> spare = new ConcurrentLinkedQueue<>();
  private final @Nullable ServerSocketChannel socket;

  PixelPipe(
      LivePictures pictures,
      List<Integer> numbers,
      RawFormat format,
      Box box,
      Path path,
      boolean trySocket) {
    this.pictures = pictures;
    this.numbers = numbers;
    this.format = format;
    this.box = box;
    this.path = path;
    socket = trySocket ? listen(path) : null;
  }

  Args input() {
    return new Args(
        "-threads",
        1,
        "-probesize",
        32,
        "-fpsprobesize",
        0,
        "-f",
        "rawvideo",
        "-pixel_format",
        format,
        "-video_size",
        box.size(),
        "-framerate",
        FilterGraph.RATE,
        "-i",
        socket == null ? path : "unix:" + path);
  }

  public int count() {
    return numbers.size();
  }

  /** Tells whether {@link #feed} must run beside FFmpeg, and not before it. */
  public boolean isSocket() {
    return socket != null;
  }

  /**
   * Draws and writes all the frames, this many at a time. It returns early if FFmpeg stops reading.
   */
  public void feed(int threads, Runnable onDrawn) throws IOException {
    if (socket == null) {
      try (FileChannel file =
          FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        drawInto(file, threads, onDrawn);
      }
      return;
    }
    try (SocketChannel reader = socket.accept()) {
      drawInto(reader, threads, onDrawn);
    } catch (ClosedChannelException e) {
      // FFmpeg ended before it connected. Its exit code and its log tell why.
    }
  }

  /** Also ends a wait for an FFmpeg that will never connect. */
  @Override
  public void close() throws IOException {
    if (socket != null) {
      socket.close();
    }
    Files.deleteIfExists(path);
  }

  private void drawInto(WritableByteChannel out, int threads, Runnable onDrawn) throws IOException {
    try (Stream<byte[]> frames =
        Tween.of(numbers.size())
            .withConcurrency(threads)
            .frames((interval, index) -> ProcessLimit.feeding(() -> draw(numbers.get(index))))) {
      Iterator<byte[]> each = frames.iterator();
      while (hasNext(each) && write(each.next(), out)) {
        onDrawn.run();
      }
    }
  }

  private static boolean hasNext(Iterator<byte[]> frames) throws IOException {
    try {
      return frames.hasNext();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /**
   * Returns false if FFmpeg has stopped reading. Its exit code and its log tell whether that is a
   * failure.
   */
  private boolean write(byte[] frame, WritableByteChannel out) throws IOException {
    try {
      // A channel copies all that it is given at once to native memory, which its thread then
      // keeps.
      for (int at = 0; at < frame.length; ) {
        at += out.write(ByteBuffer.wrap(frame, at, Math.min(SLICE_BYTES, frame.length - at)));
      }
    } catch (IOException e) {
      if (socket == null) {
        throw e;
      }
      return false;
    }
    spare.add(frame);
    return true;
  }

  private byte[] draw(int number) throws IOException {
    byte[] frame =
        Objects.requireNonNullElseGet(spare.poll(), () -> new byte[format.bytes(box.size())]);
    return pictures.draw(
        number,
        pixels -> {
          format.convert(pixels, box, frame);
          return frame;
        });
  }

  /** Gives nothing if the path is over a hundred bytes long, or its file system has no sockets. */
  private static @Nullable ServerSocketChannel listen(Path path) {
    try {
      ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      try {
        return socket.bind(UnixDomainSocketAddress.of(path));
      } catch (IOException e) {
        socket.close();
        return null;
      }
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }
}

package io.effing.annie;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the frames of an archive in one pass. */
final class AnnieReader implements Spliterator<AnnieFrame> {
  private final InputStream in;
  private final boolean allowMissingEnd;
  private @Nullable InputStream inflated;
  private @Nullable FrameScanner scanner;
  private boolean ended;
  private volatile @Nullable RuntimeException failure;

  AnnieReader(InputStream in, boolean allowMissingEnd) {
    this.in =
        new BufferedInputStream(in) {
          /** By reading, since a pipe that is opened as a file fails to seek. */
          @Override
          public synchronized long skip(long count) throws IOException {
            return Math.max(0, read(new byte[(int) Math.min(count, 8192)]));
          }
        };
    this.allowMissingEnd = allowMissingEnd;
  }

  @Override
  public boolean tryAdvance(Consumer<? super AnnieFrame> consumer) {
    if (ended) {
      return false;
    }
    if (failure == null) {
      try {
        AnnieFrame frame = next();
        ended = frame == null;
        if (frame != null) {
          consumer.accept(frame);
        }
        return !ended;
      } catch (IOException e) {
        failure = new UncheckedIOException(e);
      } catch (InvalidAnnieException e) {
        failure = e;
      }
    }
    throw failure; // again on every call, so that it never looks like the end
  }

  private @Nullable AnnieFrame next() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading an annie");
    }
    if (scanner == null) {
      inflated = Gzip.isNext(in) ? Gzip.inflate(in) : null;
      scanner = new FrameScanner(inflated != null ? inflated : in, allowMissingEnd);
    }
    FrameScanner.Frame frame = scanner.next();
    if (frame == null && inflated != null) {
      inflated.skip(1 << 20); // past the TAR's padding lies the checksum of the frames
    }
    return frame == null ? null : scanner.read(frame);
  }

  void close() {
    failure = new CancellationException("the frames were closed before their end");
    try {
      if (inflated != null) {
        inflated.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Spliterator<AnnieFrame> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}

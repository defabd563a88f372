package io.effing.annie;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An archive that is written as it is read.
 *
 * <p>A thread pushes the frames, because pulling them with an iterator would hold a whole inner
 * stream of a {@code flatMap} in memory. It lends the reader each array that it writes, and waits
 * until that has been read, so nothing is buffered.
 */
final class AnnieInputStream extends InputStream {
  private final Stream<byte[]> frames;

  // Guarded by this.
  private @Nullable Thread producer;
  private ByteBuffer lent = ByteBuffer.allocate(0);
  private @Nullable Throwable failure;
  private boolean ended;
  private boolean closed;

  AnnieInputStream(Stream<byte[]> frames) {
    this.frames = frames;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    if (producer == null && !closed) {
      producer = new Thread(this::produce, "effing-annie");
      producer.setDaemon(true);
      producer.start();
    }
    while (!lent.hasRemaining() && !ended && !closed) {
      await();
    }
    if (closed) {
      throw new IOException("the annie's stream is closed");
    }
    if (failure != null) {
      throw new IOException("the annie's frames failed: " + failure, failure);
    }
    int count = Math.min(length, lent.remaining());
    lent.get(into, offset, count);
    if (!lent.hasRemaining()) {
      notifyAll();
    }
    return count == 0 ? -1 : count;
  }

  @Override
  public synchronized int available() {
    return closed ? 0 : lent.remaining();
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    notifyAll();
    if (producer == null) {
      frames.close();
      return;
    }
    producer.interrupt();
    // The producer closes the frames. One that is deaf to interrupts must not hold up the caller.
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    try {
      for (long left; !ended && (left = deadline - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void produce() {
    Throwable thrown = null;
    try {
      AnnieWriter.write(frames, new Lender());
    } catch (Throwable e) { // other languages throw checked exceptions without declaring them
      thrown = e;
    }
    end(thrown);
  }

  private synchronized void end(@Nullable Throwable thrown) {
    failure = thrown;
    ended = true;
    notifyAll();
  }

  private synchronized void lend(ByteBuffer bytes) throws IOException {
    lent = bytes;
    notifyAll();
    while (lent.hasRemaining() && !closed) {
      await();
    }
    if (closed) {
      throw new IOException("the annie's stream is closed");
    }
  }

  /** An interrupt on either side ends the whole transfer. */
  @SuppressWarnings("WaitNotInLoop") // the callers loop
  private void await() throws InterruptedIOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      close();
      throw new InterruptedIOException("interrupted while waiting for a frame");
    }
  }

  private final class Lender extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      lend(ByteBuffer.wrap(new byte[] {(byte) b}));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      lend(ByteBuffer.wrap(bytes, offset, length));
    }
  }
}

package io.effing.server.internal.job;

import io.effing.media.internal.work.Waits;
import io.effing.server.internal.protocol.Fault;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * A video on its way to its one reader. It goes through a file, so a slow reader keeps no encoder
 * waiting.
 */
public final class Spool {
  private final Run run;
  private final CompletableFuture<Boolean> delivered = new CompletableFuture<>();

  // Guarded by this.
  private @Nullable RandomAccessFile file;
  private String contentType = "";
  private long size;
  private boolean isWhole;

  /** Takes the video. */
  interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts the response. */
  public interface Reader {
    OutputStream start(String contentType) throws IOException;
  }

  Spool(Run run) {
    this.run = run;
    Future<?> unused = run.ended.thenRun(this::wake);
  }

  /** Returns when the reader has had all of it. */
  void fill(Path path, String type, Writer writer) throws IOException {
    try (RandomAccessFile opened = new RandomAccessFile(path.toFile(), "rw")) {
      open(opened, type);
      try {
        writer.writeTo(
            new OutputStream() {
              @Override
              public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
              }

              @Override
              public void write(byte[] bytes, int offset, int length) throws IOException {
                append(opened, bytes, offset, length);
              }
            });
        finish();
        Waits.await(delivered);
      } finally {
        open(null, type);
      }
    }
  }

  /**
   * Starts the reader with the first bytes, so that an early failure can still be its answer. If
   * the reader fails, the job is cancelled.
   */
  public void sendTo(Reader reader) throws IOException {
    try {
      byte[] buffer = new byte[1 << 16];
      int count = read(0, buffer);
      OutputStream out = reader.start(contentType());
      for (long sent = 0; count > 0; count = read(sent, buffer)) {
        out.write(buffer, 0, count);
        out.flush();
        sent += count;
      }
      delivered.complete(true);
      Waits.await(run.ended);
    } finally {
      run.stop(new Fault(409, Fault.CANCELLED, "the client went away"));
    }
  }

  private synchronized void open(@Nullable RandomAccessFile opened, String type) {
    file = opened;
    contentType = type;
  }

  private synchronized String contentType() {
    return contentType;
  }

  private synchronized void append(RandomAccessFile opened, byte[] bytes, int offset, int length)
      throws IOException {
    opened.seek(size);
    opened.write(bytes, offset, length);
    size += length;
    notifyAll();
  }

  private synchronized void finish() {
    isWhole = true;
    notifyAll();
  }

  private synchronized void wake() {
    notifyAll();
  }

  /** Returns 0 at the end of a whole video. */
  private synchronized int read(long position, byte[] buffer) throws IOException {
    while (file == null || (position == size && !isWhole)) {
      if (run.ended.isDone()) {
        throw Waits.await(run.ended).orElseGet(Fault::cancelled);
      }
      try {
        wait();
      } catch (InterruptedException e) {
        throw Waits.interrupted();
      }
    }
    file.seek(position);
    return Math.max(0, file.read(buffer, 0, (int) Math.min(buffer.length, size - position)));
  }
}

package io.effing.media.internal.work;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Breaks off writes to clients that have stopped reading. An interrupt closes the socket under a
 * blocked write of the JDK's server.
 */
public final class StallWatch {
  /** Small, to see a slow reader move, and since that server copies a whole write twice. */
  private static final int SLICE = 16 << 10;

  private final Duration limit;
  private final Map<Thread, Deadline> writing = new ConcurrentHashMap<>();

  /** Something that may block on a client. */
  public interface Write {
    void run() throws IOException;
  }

  public StallWatch(Duration limit) {
    this.limit = limit;
  }

  /** To be called now and then. */
  public void dropStalled() {
    for (Thread writer : writing.keySet()) {
      writing.computeIfPresent(
          writer,
          (thread, deadline) -> {
            if (deadline.left().isNegative()) {
              thread.interrupt();
            }
            return deadline;
          });
    }
  }

  public void watch(Write write) throws IOException {
    writing.put(Thread.currentThread(), Deadline.after(limit));
    try {
      write.run();
    } finally {
      writing.remove(Thread.currentThread());
    }
  }

  /** Closing the stream that is returned closes nothing. */
  public OutputStream watching(OutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        watch(() -> out.write(b));
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += SLICE) {
          int from = done;
          watch(() -> out.write(bytes, offset + from, Math.min(SLICE, length - from)));
        }
      }

      @Override
      public void flush() throws IOException {
        watch(out::flush);
      }
    };
  }
}

package io.effing.media.internal.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/**
 * The most bytes that one source may have.
 *
 * @param setting what a user calls to change it
 */
public record ByteLimit(long bytes, String setting) {
  /** The most that an array can hold. */
  public static final int IN_MEMORY = Integer.MAX_VALUE - 16;

  public void check(long size) throws MediaException {
    if (size > bytes) {
      throw new MediaException(excess());
    }
  }

  /** Says that a source is over it. */
  public String excess() {
    String amount = bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    return "it is larger than the limit of " + amount + " (" + setting + ")";
  }

  /** Reads a stream to its end, or returns nothing if it is over this. */
  public Optional<byte[]> read(InputStream in) throws IOException {
    try (SpillingBuffer all = new SpillingBuffer()) {
      byte[] block = new byte[1 << 14];
      long size = 0;
      for (int count; (count = in.read(block)) >= 0; ) {
        size += count;
        if (size > Math.min(bytes, IN_MEMORY)) {
          return Optional.empty();
        }
        all.write(block, 0, count);
      }
      return Optional.of(all.toByteArray());
    }
  }

  /** Returns a stream that fails as soon as it is given too much. Closing it closes nothing. */
  public OutputStream applyTo(OutputStream out) {
    return new OutputStream() {
      private long size;

      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] data, int offset, int length) throws IOException {
        size += length;
        check(size);
        out.write(data, offset, length);
      }
    };
  }
}

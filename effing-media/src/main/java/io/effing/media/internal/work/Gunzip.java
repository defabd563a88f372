package io.effing.media.internal.work;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Inflates gzip of any number of members, and passes over padding after the last. The JDK's stream
 * recurses for each member, and takes a failure of its input between two for the end.
 */
public final class Gunzip extends InputStream {
  private final BufferedInputStream packed;
  private @Nullable InputStream member;

  private Gunzip(BufferedInputStream packed) {
    this.packed = packed;
  }

  /** Returns the inflated content, or the content as it is if it is not gzip. */
  public static InputStream ifPacked(InputStream in) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in, 1 << 16);
    return startsMember(buffered) ? new Gunzip(buffered) : buffered;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (member != null || startsMember(packed)) {
      if (member == null) {
        // Given a stream with marks, it stops right after one member.
        member = new GzipCompressorInputStream(packed);
      }
      int count = member.read(into, offset, length);
      if (count >= 0) {
        return count;
      }
      member = null;
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    packed.close();
  }

  private static boolean startsMember(BufferedInputStream in) throws IOException {
    in.mark(2);
    boolean isGzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return isGzip;
  }
}

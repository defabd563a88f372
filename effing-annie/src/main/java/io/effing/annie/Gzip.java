package io.effing.annie;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Sees through gzip, and tells damaged gzip from a failing input. */
final class Gzip {
  private Gzip() {}

  /** Peeks at a stream that supports marks. */
  static boolean isNext(InputStream in) throws IOException {
    in.mark(2);
    byte[] start = in.readNBytes(2);
    in.reset();
    return GzipCompressorInputStream.matches(start, start.length);
  }

  /** Returns the inflated bytes. Closing the result leaves {@code packed} open. */
  static InputStream inflate(InputStream packed) throws IOException {
    InputStream borrowed =
        new FilterInputStream(packed) {
          @Override
          public int available() {
            return 1; // or GZIPInputStream would not look for a further member on a slow input
          }

          @Override
          public void close() {}
        };
    try {
      return new GZIPInputStream(borrowed, 1 << 16) {
        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
          try {
            return super.read(into, offset, length);
          } catch (ZipException | EOFException e) {
            throw damaged(e);
          }
        }
      };
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  private static InvalidAnnieException damaged(IOException e) {
    return new InvalidAnnieException(
        "the annie's gzip data is " + (e instanceof EOFException ? "cut short" : "damaged"), e);
  }
}

package io.effing.canvas.internal.asset;

import io.effing.media.internal.work.ByteLimit;
import java.io.IOException;
import java.io.InputStream;

/** How large a file may be, and the images in it. */
public record AssetLimits(int maxBytes, long maxPixels) {
  public ByteLimit bytes() {
    return new ByteLimit(maxBytes, "withMaxBytes");
  }

  /** Reads a stream to its end, or to just over the limit. */
  public byte[] read(InputStream in) throws IOException {
    return check(in.readNBytes(maxBytes + 1));
  }

  public byte[] check(byte[] file) {
    if (file.length == 0 || file.length > maxBytes) {
      throw new BadAssetException(file.length == 0 ? "it is empty" : bytes().excess());
    }
    return file;
  }
}

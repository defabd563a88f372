package io.effing.canvas.internal.asset;

import io.effing.media.internal.work.ByteLimit;
import java.io.IOException;
import java.io.InputStream;

/** How large a file may be, and the images in it. */
public record AssetLimits(int maxBytes, long maxPixels) {
  public ByteLimit bytes() {
    return new ByteLimit(maxBytes, "withMaxBytes");
  }

  public byte[] read(InputStream in) throws IOException {
    return check(bytes().read(in).orElseThrow(() -> new BadAssetException(bytes().excess())));
  }

  public byte[] check(byte[] file) {
    if (file.length == 0 || file.length > maxBytes) {
      throw new BadAssetException(file.length == 0 ? "it is empty" : bytes().excess());
    }
    return file;
  }
}

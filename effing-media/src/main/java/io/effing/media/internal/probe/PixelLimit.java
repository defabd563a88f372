package io.effing.media.internal.probe;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;

/** The most pixels in one picture or frame. */
public record PixelLimit(long pixels) {
  public boolean allows(Size size) {
    return size.pixels() <= pixels;
  }

  public void check(Size size) throws MediaException {
    if (!allows(size)) {
      throw new MediaException("it is " + size + ", " + excess());
    }
  }

  /** Returns the option that has a decoder refuse a picture before it makes room for it. */
  public Args decoderOption() {
    return new Args("-max_pixels", Math.min(Integer.MAX_VALUE, pixels));
  }

  public String excess() {
    return "over the limit of " + pixels + " pixels (maxPixels)";
  }
}

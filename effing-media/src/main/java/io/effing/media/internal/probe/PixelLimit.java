package io.effing.media.internal.probe;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most pixels in one picture or frame. */
public record PixelLimit(long pixels) {
  private static final Pattern REFUSED =
      Pattern.compile("(?m)^\\[.*] Picture size (\\d{1,9})x(\\d{1,9}) (is invalid|exceeds)");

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

  /** Names this limit, if the log of a failure shows that a decoder met it. */
  public void checkLog(String log) throws MediaException {
    Matcher size = REFUSED.matcher(log);
    if (size.find()) {
      check(new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))));
    }
  }

  public String excess() {
    return "over the limit of " + pixels + " pixels (maxPixels)";
  }
}

package io.effing.ffs.internal.plan;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.time.Duration;

/**
 * The size and rate of the video, and the scale that its content is drawn at.
 *
 * @param hasAlpha whether it may be transparent anywhere
 */
public record OutputFormat(Size size, FrameRate rate, double scale, boolean hasAlpha) {
  private static final int MAX_SIDE = 16_384;
  private static final int MAX_FPS = 240;

  public static OutputFormat of(
      Effie effie, double scale, boolean keepsAlpha, PixelLimit pixels, Duration maxDuration)
      throws MediaException {
    Size size = new Size(evenFloor(effie.width(), scale), evenFloor(effie.height(), scale));
    String video = "the video would be " + size;
    if (Math.min(size.width(), size.height()) < 2
        || Math.max(size.width(), size.height()) > MAX_SIDE) {
      throw new MediaException(video + "; each side must be from 2 to " + MAX_SIDE + " pixels");
    }
    if (!pixels.allows(size)) {
      throw new MediaException(video + ", " + pixels.excess());
    }
    if (effie.duration() > maxDuration.toMillis() / 1000.0) {
      throw new MediaException(
          "the video would last longer than the limit of "
              + Wording.seconds(maxDuration)
              + " (maxDuration)");
    }
    return new OutputFormat(size, rate(effie.fps()), scale, keepsAlpha && isTransparent(effie));
  }

  /** Tells whether any segment has no background. */
  public static boolean isTransparent(Effie effie) {
    return effie.segments().stream()
        .anyMatch(
            segment -> segment.background().orElse(effie.background()) instanceof Background.None);
  }

  static FrameRate rate(double fps) throws MediaException {
    if (fps < 0.01 || fps > MAX_FPS) {
      throw new MediaException(
          "fps must be from 0.01 to " + MAX_FPS + " to be rendered, got " + Wording.number(fps));
    }
    return FrameRate.of(fps);
  }

  public double fps() {
    return rate.perSecond();
  }

  /** In doubles, 100 times 0.58 is just under 58. */
  private static int evenFloor(int pixels, double scale) {
    return (int) (pixels * scale + 1e-6) & ~1;
  }
}

package io.effing.media.internal.probe;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Size;
import java.util.List;

/**
 * A video source, as FFmpeg decodes it.
 *
 * @param duration how long its picture lasts, which is often not what its container says
 * @param keyframes the times from its first frame at which decoding can begin
 */
public record VideoFile(
    LocalSource source,
    FirstFrame firstFrame,
    double duration,
    List<Double> keyframes,
    boolean seeksExactly) {
  /**
   * The first frame, turned upright. Names are FFmpeg's.
   *
   * @param timestamp in seconds; in AVI it is later than that of the first packet
   * @param pixelAspect the width of a pixel over its height
   */
  public record FirstFrame(
      double timestamp,
      Size size,
      double pixelAspect,
      String pixelFormat,
      boolean interlaced,
      String range,
      String matrix,
      String transfer) {}

  /** Returns the input that decodes from no later than a time in the source. */
  public Args inputFrom(double seconds) {
    double keyframe = keyframes.stream().filter(time -> time <= seconds).reduce(0.0, Math::max);
    // Without an index a seek lands only near its goal, and must not land after it.
    double goal = seeksExactly ? keyframe + 0.001 : keyframe - 1;
    Args args = new Args("-reinit_filter", 0);
    if (keyframe > 0 && goal > 0) {
      args.add("-noaccurate_seek", "-seek_timestamp", 1, "-ss", firstFrame.timestamp() + goal);
    }
    return args.untrusted(source.content().file());
  }

  /** Only what decides the pixels, since this goes into the keys of pieces. */
  @Override
  public String toString() {
    return source.identity();
  }
}

package io.effing.media.internal.probe;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.WorkFile;
import java.util.List;

/**
 * A video source, as FFmpeg decodes it.
 *
 * @param stream the specifier of its track
 * @param origin the timestamp of a decoded frame at time 0
 * @param duration by its {@link FileClock}, which is often not what its container says
 * @param lastFrame the time of its last frame
 * @param fps its frames a second, on average
 * @param keyframes the times at which decoding can begin
 * @param decoder the options that choose one, if FFmpeg's own choice will not do
 */
public record VideoFile(
    LocalSource source,
    String stream,
    FirstFrame firstFrame,
    double origin,
    double duration,
    double lastFrame,
    double fps,
    List<Double> keyframes,
    boolean seeksExactly,
    Args decoder) {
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
      String primaries,
      String transfer) {
    public boolean hasAlpha() {
      return pixelFormat.matches("(yuva|ayuv|vuya|gbrap|ya|pal8|rgba|bgra|argb|abgr).*");
    }

    /** Returns the size that it is shown at, in square pixels. */
    public Size shownSize() {
      return new Size((int) Math.max(1, Math.round(size.width() * pixelAspect)), size.height());
    }
  }

  /** Returns the same video, under another name of its file. */
  public VideoFile in(WorkFile content) {
    return new VideoFile(
        new LocalSource(source.origin(), content, source.identity()),
        stream,
        firstFrame,
        origin,
        duration,
        lastFrame,
        fps,
        keyframes,
        seeksExactly,
        decoder);
  }

  /** Returns the input that decodes from no later than a time in the source. */
  public Args inputFrom(double seconds) {
    double keyframe = keyframes.stream().filter(time -> time <= seconds).reduce(0.0, Math::max);
    // Without an index a seek lands only near its goal, and must not land after it.
    double goal = seeksExactly ? keyframe + 0.001 : keyframe - 1;
    Args args = new Args(decoder, "-reinit_filter", 0);
    if (keyframe > 0 && goal > 0) {
      args.add("-noaccurate_seek", "-seek_timestamp", 1, "-ss", origin + goal);
    }
    return args.untrusted(source.content().file());
  }

  /** Only what decides the pixels, since this goes into the keys of pieces. */
  @Override
  public String toString() {
    return source.identity();
  }
}

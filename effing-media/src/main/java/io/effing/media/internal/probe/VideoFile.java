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
 * @param seeking where decoding can begin
 * @param decoder the options that choose one, if FFmpeg's own choice will not do
 * @param stretches empty unless its colours or its interlacing change midway. Then the first frame
 *     describes what they are all converted to
 */
public record VideoFile(
    LocalSource source,
    String stream,
    FirstFrame firstFrame,
    double origin,
    double duration,
    double lastFrame,
    double fps,
    Seeking seeking,
    Args decoder,
    List<Stretch> stretches) {

  /** A part of a video that has one format, from a time until the next one's. */
  public record Stretch(double start, FirstFrame firstFrame) {}

  /**
   * Where decoding can begin.
   *
   * @param keyframes their times, but for the first
   * @param isExact whether a seek lands where it should
   * @param needsRunUp whether a picture is whole only one keyframe after the start of decoding
   */
  public record Seeking(List<Double> keyframes, boolean isExact, boolean needsRunUp) {
    public static final Seeking FROM_THE_START = new Seeking(List.of(), false, false);

    /** Returns the time to seek to for the frame at a time. It is not above 0 if there is none. */
    double goalFor(double seconds) {
      int passed =
          (int) keyframes.stream().filter(time -> time <= seconds).count() - (needsRunUp ? 1 : 0);
      double keyframe = passed < 1 ? 0 : keyframes.get(passed - 1);
      // Without an index a seek lands only near its goal, and must not land after it.
      return keyframe <= 0 ? 0 : isExact ? keyframe + 0.001 : keyframe - 1;
    }
  }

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

    /**
     * Tells whether the filters that suit one suit the other. They follow a change of size by
     * themselves.
     */
    boolean isLike(FirstFrame other) {
      return interlaced == other.interlaced
          && (!interlaced || size.equals(other.size))
          && List.of(range, matrix, primaries, transfer)
              .equals(List.of(other.range, other.matrix, other.primaries, other.transfer));
    }

    /** Returns the size that it is shown at, in square pixels. */
    public Size shownSize() {
      return new Size((int) Math.max(1, Math.round(size.width() * pixelAspect)), size.height());
    }
  }

  /** Returns the same video, under another name of its file. */
  public VideoFile in(WorkFile content) {
    return as(new LocalSource(source.origin(), content, source.identity()));
  }

  /** Returns the same video, as another source that has the same bytes. */
  public VideoFile as(LocalSource other) {
    return new VideoFile(
        other, stream, firstFrame, origin, duration, lastFrame, fps, seeking, decoder, stretches);
  }

  /**
   * Returns a video of these stretches, which are converted to limited-range BT.709 unless they are
   * alike.
   */
  VideoFile with(List<Stretch> all) {
    FirstFrame common =
        new FirstFrame(
            firstFrame.timestamp(),
            firstFrame.size().even(),
            firstFrame.pixelAspect(),
            "yuv420p",
            false,
            "tv",
            "bt709",
            "bt709",
            "bt709");
    return all.stream().allMatch(stretch -> stretch.firstFrame().isLike(firstFrame))
        ? this
        : new VideoFile(
            source, stream, common, origin, duration, lastFrame, fps, seeking, decoder, all);
  }

  /** Returns the input that decodes from no later than a time in the source. */
  public Args inputFrom(double seconds) {
    return new Args("-reinit_filter", 0, seekingInput(seconds));
  }

  Args seekingInput(double seconds) {
    double goal = seeking.goalFor(seconds);
    Args args = new Args(decoder);
    if (goal > 0) {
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

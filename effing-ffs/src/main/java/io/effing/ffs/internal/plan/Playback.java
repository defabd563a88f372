package io.effing.ffs.internal.plan;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Layer;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.probe.VideoFile;

/**
 * How a video plays, for its picture and its sound alike.
 *
 * @param seek 0 or more
 */
public record Playback(double seek, double speed, boolean loops) {
  /** How often one piece may decode a video. */
  public static final int MOST_PASSES = 5;

  /** Rounding must not put the first frame of a loop at the very end of the loop before. */
  private static final double SLACK = 1e-6;

  public static Playback of(Layer layer) {
    return new Playback(Math.max(0, layer.seek()), layer.speed(), layer.loop());
  }

  public static Playback of(Background.Video video) {
    return new Playback(Math.max(0, video.seek()), video.speed(), video.loop());
  }

  public static Playback of(Audio audio) {
    return new Playback(Math.max(0, audio.seek()), audio.speed(), audio.loop());
  }

  /**
   * Returns the seconds of a source after which it starts again. A short one is stretched to whole
   * frames, so that a piece that needs it many times can decode it once and repeat it from memory.
   *
   * @param fps how many frames are taken from each second of it
   */
  public static double period(VideoFile file, double fps) {
    double frames =
        Math.max(1, Math.ceil((file.duration() - 2 * VideoFilters.EARLY_SECONDS) * fps));
    return (frames - 1) * MOST_PASSES <= Cuts.MOST_FRAMES ? frames / fps : file.duration();
  }

  /** Returns the time in a source at which it starts. */
  public double start(VideoFile file) {
    return loops ? (seek + SLACK) % file.duration() - SLACK : seek;
  }

  /** Returns what shows once it has played this long in a video of this rate. */
  Content.Video after(double elapsed, VideoFile file, double fps) {
    double time = start(file) + elapsed * speed;
    return new Content.Video(
        file,
        Math.max(
            0,
            loops
                ? (time + SLACK) % period(file, fps / speed) - SLACK
                : Math.min(time, file.lastFrame())),
        fps / speed,
        loops);
  }
}

package io.effing.media.internal.ffmpeg;

/** Frames a second, as the fraction that containers want. */
public record FrameRate(long frames, long seconds) {
  /** 29.97 is 2997/100 as written, while the double nearest 30000/1001 is that. */
  public static FrameRate of(double fps) {
    for (int seconds = 1; seconds <= 1001; seconds++) {
      if (Math.abs(fps * seconds - Math.rint(fps * seconds)) < 1e-9 * fps * seconds) {
        return new FrameRate(Math.round(fps * seconds), seconds);
      }
    }
    long ntsc = Math.round(fps * 1.001) * 1000;
    return Math.abs(fps - ntsc / 1001.0) < 1e-4
        ? new FrameRate(ntsc, 1001)
        : of(Math.round(fps * 1000) / 1000.0);
  }

  public double perSecond() {
    return (double) frames / seconds;
  }

  /** Returns the time of a frame, rounded to ticks of which a second has {@code ticksPerSecond}. */
  public long ticks(long frame, int ticksPerSecond) {
    return Math.round((double) frame * seconds * ticksPerSecond / frames);
  }

  @Override
  public String toString() {
    return frames + "/" + seconds;
  }
}

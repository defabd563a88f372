package io.effing.media;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.photo.PhotoReader;
import io.effing.media.internal.probe.FileClock;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/**
 * What a file of video, sound or a picture holds, as the renderer would play it.
 *
 * <pre>{@code
 * Segment slide = Segment.of(Media.probe(voice).duration() + 1).withAudio(Audio.of(voice));
 * }</pre>
 */
public final class Media {
  private static final Size NO_PICTURE = new Size(0, 0);

  private final double duration;
  private final Size size;
  private final double fps;
  private final boolean hasSound;

  private Media(double duration, Size size, double fps, boolean hasSound) {
    this.duration = duration;
    this.size = size;
    this.fps = fps;
    this.hasSound = hasSound;
  }

  /** As {@link #probe(URI)}. */
  public static Media probe(Path file) throws IOException {
    return probe(file.toUri());
  }

  /**
   * Reads a file through, and decodes no more than its first frame. What its header claims is not
   * relied on.
   *
   * @throws IOException that names the file and the cause, if it cannot be read or is not media
   */
  public static Media probe(URI source) throws IOException {
    return MediaSession.read(source, Media::read);
  }

  /** Returns how long it plays, or 0 for a still picture. */
  public double duration() {
    return duration;
  }

  /** Returns the width of its picture once upright, in square pixels, or 0 if it has none. */
  public int width() {
    return size.width();
  }

  /** Returns the height of its picture once upright, or 0 if it has none. */
  public int height() {
    return size.height();
  }

  /**
   * Returns its frames a second, on average if that varies, or 0 unless it has a picture that
   * moves.
   */
  public double fps() {
    return fps;
  }

  /** Tells whether it has a picture. The cover of an album is none. */
  public boolean hasPicture() {
    return !size.equals(NO_PICTURE);
  }

  /** Tells whether it has a track of sound, even a silent one. */
  public boolean hasSound() {
    return hasSound;
  }

  @Override
  public String toString() {
    return Wording.about(duration)
        + " s"
        + (hasPicture() ? " of " + size + " at " + Wording.about(fps) + " fps" : "")
        + (hasSound ? " with sound" : "");
  }

  private static Media read(MediaSession session, LocalSource source) throws IOException {
    if (PhotoReader.isOnlyStill(source.content().start(64))) {
      return still(session, source);
    }
    FileClock clock = session.probe.clock(source.content());
    if (clock.hasSound() && !clock.hasPicture()) {
      return new Media(clock.duration(), NO_PICTURE, 0, true);
    }
    VideoFile video = session.video(source);
    if (video.lastFrame() > 0 || clock.hasSound()) {
      return new Media(
          video.duration(), video.firstFrame().shownSize(), video.fps(), clock.hasSound());
    }
    return still(session, source);
  }

  private static Media still(MediaSession session, LocalSource source) throws IOException {
    return new Media(0, session.photo(source).header().size(), 0, false);
  }
}

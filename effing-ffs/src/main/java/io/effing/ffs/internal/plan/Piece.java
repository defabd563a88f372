package io.effing.ffs.internal.plan;

import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.VideoFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of whole frames that one FFmpeg process makes. It is plain data, and its text holds all
 * that decides its pixels and nothing of where it lies in the video, so equal pieces are made only
 * once.
 */
public record Piece(Size size, FrameRate rate, int frames, List<Scene> scenes) {
  /** Returns how many frames at the end are the same as the one before them. */
  public int repeatsAtEnd() {
    Scene last = scenes.get(scenes.size() - 1);
    if (last.backdrop() instanceof Video) {
      return 0;
    }
    int alone =
        scenes.size() == 1 ? 0 : Math.max(0, scenes.get(scenes.size() - 2).end() - last.start());
    int frame = last.frames() - 1;
    while (frame > alone && last.repeatsAt(frame)) {
      frame--;
    }
    return last.frames() - 1 - frame;
  }

  /** Tells whether all that was drawn for it is what its text stands for. */
  public boolean isTrueToItsText() {
    return scenes.stream()
        .flatMap(scene -> scene.tracks().stream())
        .allMatch(track -> !(track.pictures() instanceof LivePictures live) || live.isTrueToKeys());
  }

  /**
   * What one segment shows within the piece, from frame {@code start} of the piece.
   *
   * @param backdrop null if the first track hides it
   * @param entrance how it mixes with the scenes before it, while those last
   */
  public record Scene(
      int start,
      int frames,
      @Nullable Backdrop backdrop,
      List<Track> tracks,
      @Nullable Entrance entrance) {
    public int end() {
      return start + frames;
    }

    private boolean repeatsAt(int frame) {
      return tracks.stream().allMatch(track -> track.repeatsAt(frame));
    }
  }

  /** A transition, which may have started before the piece. The name is that of FFmpeg's xfade. */
  public record Entrance(String name, long start, long frames) {}

  /** A background. */
  public sealed interface Backdrop {}

  public record Fill(int rgb) implements Backdrop {}

  public record Still(ImageSequence picture) implements Backdrop {}

  /** A video, from a time within it. */
  public record Video(VideoFile file, double seconds) implements Backdrop {}

  /**
   * A layer, with a value in each table for each frame of its scene.
   *
   * @param size that of the content once scaled
   * @param picture which of the pictures shows, or {@link #HIDDEN}
   * @param scrollX the column of the content that is at the layer's left edge
   * @param saturation in thousandths
   */
  public record Track(
      Pictures pictures,
      Size size,
      FrameValues picture,
      FrameValues x,
      FrameValues y,
      FrameValues scrollX,
      FrameValues scrollY,
      FrameValues saturation,
      List<Fade> fades) {
    public static final int HIDDEN = -1;

    public boolean scrolls() {
      return !scrollX.isAll(0) || !scrollY.isAll(0);
    }

    /** Tells whether every frame looks the same. */
    public boolean isStill() {
      return fades.isEmpty()
          && Stream.of(picture, x, y, scrollX, scrollY, saturation)
              .allMatch(FrameValues::isConstant);
    }

    private boolean repeatsAt(int frame) {
      int now = picture.at(frame);
      int before = picture.at(frame - 1);
      if (now == HIDDEN || before == HIDDEN) {
        return now == before;
      }
      return pictures.isSame(now, before)
          && Stream.of(x, y, scrollX, scrollY, saturation)
              .allMatch(table -> table.at(frame) == table.at(frame - 1))
          && fades.stream()
              .noneMatch(
                  fade -> frame >= fade.start() && frame - 1 <= fade.start() + fade.frames());
    }

    /** Tells whether nothing behind it ever shows. */
    boolean hides(Size frame) {
      return pictures.isOpaque()
          && fades.isEmpty()
          && picture.min() != HIDDEN
          && x.isAll(0)
          && y.isAll(0)
          && size.width() >= frame.width()
          && size.height() >= frame.height();
    }
  }

  /** A change of alpha, in frames from the scene's first. It may have started before. */
  public record Fade(boolean in, double start, double frames) {}
}

package io.effing.ffs.internal.plan;

import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.VideoFile;

/** What a layer or a background shows within one piece. Its text stands for its pixels. */
public sealed interface Content {
  /** Returns the size of its frames, in its own pixels. */
  Size size();

  /** Returns the width of one of those pixels over its height. */
  double pixelAspect();

  boolean isOpaque();

  SourceRef origin();

  /** Tells whether two frames in a row, which have these numbers, are known to look the same. */
  boolean isSame(int number, int other);

  /** An image, or frames of an animation. */
  record Images(Pictures pictures) implements Content {
    @Override
    public Size size() {
      return pictures.size();
    }

    @Override
    public double pixelAspect() {
      return 1;
    }

    @Override
    public boolean isOpaque() {
      return pictures.isOpaque();
    }

    @Override
    public SourceRef origin() {
      return pictures.origin();
    }

    @Override
    public boolean isSame(int number, int other) {
      return pictures.isSame(number, other);
    }
  }

  /**
   * A video, from a time within it.
   *
   * @param fps how many frames are taken from each second of it
   */
  record Video(VideoFile file, double seconds, double fps, boolean loops) implements Content {
    @Override
    public Size size() {
      return file.firstFrame().size();
    }

    @Override
    public double pixelAspect() {
      return file.firstFrame().pixelAspect();
    }

    @Override
    public boolean isOpaque() {
      return !file.firstFrame().hasAlpha();
    }

    @Override
    public SourceRef origin() {
      return file.source().origin();
    }

    /** They do once it holds its last frame. */
    @Override
    public boolean isSame(int number, int other) {
      return !loops && seconds >= file.lastFrame();
    }
  }
}

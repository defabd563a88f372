package io.effing.media.internal.decode;

import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Size;

/** The frames of an animation that one piece shows. Its text stands for their pixels in keys. */
public sealed interface Pictures permits ImageSequence, LivePictures {
  SourceRef origin();

  Size size();

  boolean isOpaque();

  /** Returns the number by which a frame of the animation is known here. */
  int numberOf(int index);

  /** Tells whether two numbers are known to have the same pixels. */
  boolean isSame(int number, int other);
}

package io.effing.media.internal.decode;

import io.effing.media.internal.ffmpeg.Size;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** What a layer shows: an image, an annie, or frames that are drawn when they are wanted. */
public sealed interface Animation permits ImageSequence, LiveAnimation {
  Size size();

  int count();

  /** Returns the frames a second that it was made for, if it says. */
  default OptionalDouble fps() {
    return OptionalDouble.empty();
  }

  /**
   * Returns some of its frames.
   *
   * @param indexes in the order in which they show
   * @param forCache whether their identity must hold beyond this render
   */
  Pictures pick(List<Integer> indexes, boolean forCache) throws IOException;
}

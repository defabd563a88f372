package io.effing.ffs.internal.draw;

import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.ffmpeg.Size;
import java.io.IOException;

/** Frames that are made in this process, for a {@link PixelPipe}. */
interface RawFrames {
  /** Takes a frame, and is done with it when it returns. It returns false to be given no more. */
  interface Sink {
    boolean take(byte[] frame) throws IOException;
  }

  RawFormat format();

  Size size();

  int count();

  /** Makes them all, on up to this many threads, and hands them over in order. */
  void writeTo(Sink sink, int threads) throws IOException;
}

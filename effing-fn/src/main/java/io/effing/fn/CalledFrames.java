package io.effing.fn;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The frames of a call. They may fail long after it has returned, and so they carry its name. */
record CalledFrames(FnCall call, Frames frames) implements Frames {
  CalledFrames {
    requireNonNull(frames, "the frames are null");
  }

  @Override
  public int width() {
    return frames.width();
  }

  @Override
  public int height() {
    return frames.height();
  }

  @Override
  public int count() {
    return frames.count();
  }

  @Override
  public OptionalDouble fps() {
    return frames.fps();
  }

  @Override
  public Frame frame(int index) {
    return frames.frame(index);
  }

  @Override
  public Stream<byte[]> encoded() {
    return frames.encoded();
  }

  @Override
  public String toString() {
    return call.toString();
  }
}

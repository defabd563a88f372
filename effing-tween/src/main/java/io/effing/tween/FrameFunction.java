package io.effing.tween;

/**
 * Makes one frame. It is called from several threads at once, and is interrupted when its frame is
 * no longer wanted.
 *
 * @param <T> what a frame is, such as the bytes of a PNG
 */
@FunctionalInterface
public interface FrameFunction<T> {
  /** Returns the frame at {@code index}, which counts from 0. */
  T apply(TweenInterval interval, int index) throws Exception;
}

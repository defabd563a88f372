package io.effing.fn;

import java.util.stream.Stream;

/**
 * A function that makes an animation, from its first frame to its last. If each frame can be drawn
 * by itself, implement {@link FramesFn} instead.
 *
 * @param <P> the props, usually a record
 */
public interface AnnieFn<P> extends Fn<P> {
  /**
   * Returns the frames, each the bytes of a PNG or a JPEG and all of one size. The caller closes
   * the stream, also when it gives up early, so release resources in {@link Stream#onClose}.
   */
  Stream<byte[]> run(P props, FnContext context) throws Exception;

  @Override
  default FnKind kind() {
    return FnKind.ANNIE;
  }
}

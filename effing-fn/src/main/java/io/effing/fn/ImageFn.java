package io.effing.fn;

/**
 * A function that makes a picture.
 *
 * @param <P> the props, usually a record
 */
public interface ImageFn<P> extends Fn<P> {
  /** Returns the bytes of a PNG or a JPEG. */
  byte[] run(P props, FnContext context) throws Exception;

  @Override
  default FnKind kind() {
    return FnKind.IMAGE;
  }
}

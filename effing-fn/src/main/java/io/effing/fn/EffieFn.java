package io.effing.fn;

import io.effing.effie.Effie;

/**
 * A function that makes a video composition.
 *
 * @param <P> the props, usually a record
 */
public interface EffieFn<P> extends Fn<P> {
  /** Returns the composition, whose sources may be {@linkplain FnContext#url other functions}. */
  Effie run(P props, FnContext context) throws Exception;

  @Override
  default FnKind kind() {
    return FnKind.EFFIE;
  }
}

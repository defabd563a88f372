package io.effing.fn;

/**
 * What all functions have in common. Implement one of {@link ImageFn}, {@link AnnieFn} and {@link
 * EffieFn}. One instance serves all requests, from many threads at once.
 *
 * <p>For {@link FnLoader#services} to find a function, compile it with {@code effing-processor}, or
 * name its class in {@code META-INF/services/io.effing.fn.Fn}.
 *
 * @param <P> the props, usually a record
 */
public interface Fn<P> {
  /** Returns the name in URLs, which is unique among functions of the same kind. */
  String id();

  /** Returns what the function makes. The three subtypes implement this. */
  FnKind kind();

  /** Returns props that show the function at its best, for previews and the command line. */
  P previewProps();

  /** Returns the size for previews and the command line. Default: 1080 by 1080. */
  default Bounds previewBounds() {
    return new Bounds(1080, 1080);
  }

  /**
   * Returns what props must look like. Default: {@linkplain PropsSchema#of(Class) derived} from the
   * record {@code P}. It is asked for on every call, so keep one of your own in a field.
   */
  default PropsSchema<P> propsSchema() {
    return PropsSchema.derivedFor(this);
  }
}

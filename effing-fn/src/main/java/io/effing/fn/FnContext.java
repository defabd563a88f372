package io.effing.fn;

import static java.util.Objects.requireNonNull;

import io.effing.fn.internal.props.MediaProps;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Supplier;

/** What a running function knows besides its props. Immutable. */
public final class FnContext {
  private final Supplier<FnRuntime> runtime;
  private final Bounds bounds;

  private FnContext(Supplier<FnRuntime> runtime, Bounds bounds) {
    this.runtime = runtime;
    this.bounds = requireNonNull(bounds, "bounds");
  }

  /** Returns a context for calling a function yourself, as in a test. */
  public static FnContext of(FnRuntime runtime, Bounds bounds) {
    requireNonNull(runtime, "runtime");
    return new FnContext(() -> runtime, bounds);
  }

  /** Returns a context that needs the {@linkplain FnRuntime#getDefault default} only for URLs. */
  public static FnContext of(Bounds bounds) {
    return new FnContext(FnRuntime::getDefault, bounds);
  }

  /** Returns the size to fill. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the runtime, for making URLs by id or finding other functions. */
  public FnRuntime runtime() {
    return runtime.get();
  }

  /**
   * Returns the {@linkplain FnRuntime#url(Class, Object, Bounds) URL} of a function, at this size.
   */
  public <P> String url(Class<? extends Fn<P>> function, P props) {
    return url(function, props, bounds);
  }

  /** Returns the {@linkplain FnRuntime#url(Class, Object, Bounds) URL} of a function. */
  public <P> String url(Class<? extends Fn<P>> function, P props, Bounds bounds) {
    return runtime().url(function, props, bounds);
  }

  /**
   * Takes a URL or a path as a {@link MediaSource} prop does, for text that only turns out to name
   * media.
   *
   * @throws IllegalArgumentException if it is neither, or is a file that the runtime does not allow
   */
  public URI media(String urlOrPath) {
    URI uri = URI.create(MediaProps.toUri(urlOrPath));
    if (uri.getScheme().equals("file")) {
      try {
        runtime().checkFile(Path.of(uri));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(urlOrPath + ": " + e.getMessage(), e);
      }
    }
    return uri;
  }
}

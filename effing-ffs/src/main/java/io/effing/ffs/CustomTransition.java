package io.effing.ffs;

import io.effing.annie.Pixels;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A transition of your own, for compositions that name it with {@code Transition.custom}.
 *
 * <pre>{@code
 * Renderer renderer = Renderer.builder().transitions(List.of(new Blinds())).build();
 * }</pre>
 *
 * <p>It is called from many threads at once. Every renderer has those that its class path names in
 * {@code META-INF/services/io.effing.ffs.CustomTransition}.
 */
public interface CustomTransition {
  /** A service by which a library brings many at once. */
  interface Provider {
    /** Returns them. It is called for each renderer, and so should take little work. */
    List<? extends CustomTransition> transitions();
  }

  /** Returns the name that compositions use. */
  String name();

  /**
   * Returns a frame of the same size as the two that it mixes. Their pixels last until the next
   * call on this thread, and so need those of the result. In an opaque video its alpha is ignored.
   *
   * @param progress from 0, for the first frame, to just below 1
   */
  Pixels draw(Pixels from, Pixels to, double progress) throws IOException;

  /**
   * Returns the transition that a composition's parameters make of this one. A render calls it
   * before it draws, even if there are none. Default: this one, which takes none.
   *
   * @param params each a {@code Double}, {@code Boolean}, {@code String}, {@code List<Double>} or,
   *     for a picture, {@link Pixels}
   * @throws IllegalArgumentException if one is unknown or does not fit
   */
  default CustomTransition withParams(Map<String, Object> params) throws IOException {
    if (!params.isEmpty()) {
      throw new IllegalArgumentException(
          "it takes no parameters, got " + String.join(", ", params.keySet()));
    }
    return this;
  }

  /**
   * Returns text that changes whenever the way it draws does, such as a version. The renderer adds
   * the name and the parameters. Default: none, and what it draws is then never taken from a cache.
   */
  default Optional<String> key() {
    return Optional.empty();
  }
}

package io.effing.canvas.internal.style;

import java.util.Optional;

/**
 * A value that is neither a record nor plain, and says itself what stands for it in a frame's key.
 */
public interface Keyed {
  /** Differs whenever it may be drawn differently. It is absent if only its pixels can tell. */
  Optional<String> key();
}

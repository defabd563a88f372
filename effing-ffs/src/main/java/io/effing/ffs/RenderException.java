package io.effing.ffs;

import io.effing.media.internal.work.MediaException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A render failed. When a source is the cause, the message names its field and its URL, without
 * credentials, query or token.
 */
public final class RenderException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable String pointer;

  private RenderException(MediaException fault) {
    super(fault.getMessage(), fault.getCause());
    pointer = fault.pointer();
    setStackTrace(fault.getStackTrace());
  }

  /** Gives a failure of the internal packages its public type. */
  static RenderException of(MediaException fault) {
    return new RenderException(fault);
  }

  /** Returns a JSON pointer to the source at fault, if one is. */
  public Optional<String> pointer() {
    return Optional.ofNullable(pointer);
  }
}

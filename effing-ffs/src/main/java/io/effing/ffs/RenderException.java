package io.effing.ffs;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Task;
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

  RenderException(MediaException fault) {
    super(
        fault.getMessage(),
        fault.getCause() instanceof MediaException inner
            ? new RenderException(inner)
            : fault.getCause());
    pointer = fault.pointer();
    setStackTrace(fault.getStackTrace());
  }

  /** Runs a call into the internal packages, and gives its failure this public type. */
  static <T> T translating(Task<T> call) throws IOException {
    try {
      return call.run();
    } catch (MediaException e) {
      throw new RenderException(e);
    }
  }

  /** Returns a JSON pointer to the source at fault, if one is. */
  public Optional<String> pointer() {
    return Optional.ofNullable(pointer);
  }
}

package io.effing.media.internal.work;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A failure whose message is fit for a user. Each module turns it into its own public exception
 * where a call returns.
 */
public final class MediaException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable String pointer;

  public MediaException(String message) {
    this(message, null, null);
  }

  public MediaException(String message, @Nullable Throwable cause) {
    this(message, null, cause);
  }

  public MediaException(String message, @Nullable String pointer, @Nullable Throwable cause) {
    super(message, cause);
    this.pointer = pointer;
  }

  /** The JSON pointer of the source at fault, if one is. */
  public @Nullable String pointer() {
    return pointer;
  }
}

package io.effing.serde;

import org.jspecify.annotations.Nullable;

/** A token was refused. The subtypes tell why. No message holds the token or a secret. */
public abstract class BadTokenException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadTokenException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

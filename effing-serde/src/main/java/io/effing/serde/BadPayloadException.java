package io.effing.serde;

/** A token's content is too large, is not JSON, or does not fit the type asked for. */
public final class BadPayloadException extends BadTokenException {
  private static final long serialVersionUID = 1;

  BadPayloadException(String message) {
    super(message, null);
  }

  BadPayloadException(String message, Throwable cause) {
    super(message, cause);
  }
}

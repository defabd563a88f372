package io.effing.serde;

/** A token was changed, cut short, or signed with another secret or other settings. */
public final class BadSignatureException extends BadTokenException {
  private static final long serialVersionUID = 1;

  BadSignatureException(String message) {
    super(message, null);
  }
}

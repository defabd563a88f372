package io.effing.serde;

import java.time.Instant;

/** A timed token is authentic, but older than the maximum age or dated in the future. */
public final class ExpiredTokenException extends BadTokenException {
  private static final long serialVersionUID = 1;

  private final Instant signedAt;

  ExpiredTokenException(String message, Instant signedAt) {
    super(message, null);
    this.signedAt = signedAt;
  }

  /** Returns when the token was signed, to the second. */
  public Instant signedAt() {
    return signedAt;
  }
}

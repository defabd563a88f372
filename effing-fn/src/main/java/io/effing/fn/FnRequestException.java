package io.effing.fn;

import org.jspecify.annotations.Nullable;

/** A request is at fault, not its function. The message is fit to show to the client. */
public final class FnRequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  FnRequestException(int status, String message) {
    this(status, message, null);
  }

  FnRequestException(int status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  /** Returns the HTTP status, such as 400 or 404. */
  public int status() {
    return status;
  }
}

package io.effing.fn;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A request is at fault, not its function. The message is fit to show to the client.
 *
 * <p>A function may throw one to answer with such a status, as for a product that does not exist.
 */
public final class FnRequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  /** Whether a function threw it about its own request. */
  final boolean deliberate;

  /** Makes a refusal with a status from 400 to 499, and a message that the client will see. */
  public FnRequestException(int status, String message) {
    super(requireNonNull(message, "message"));
    if (status < 400 || status > 499) {
      throw new IllegalArgumentException("status must be from 400 to 499, got " + status);
    }
    this.status = status;
    deliberate = true;
  }

  FnRequestException(int status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    deliberate = false;
  }

  /** Returns the HTTP status, such as 400 or 404. */
  public int status() {
    return status;
  }
}

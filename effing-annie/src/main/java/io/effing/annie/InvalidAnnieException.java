package io.effing.annie;

/**
 * An archive is not a whole annie: it is damaged, cut short, empty, or lacks or repeats a frame.
 */
public final class InvalidAnnieException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidAnnieException(String message) {
    super(message);
  }

  InvalidAnnieException(String message, Throwable cause) {
    super(message, cause);
  }
}

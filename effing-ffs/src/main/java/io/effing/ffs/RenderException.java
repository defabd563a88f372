package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A render failed. When a source is the cause, the message names its field and its URL, without
 * credentials, query or token.
 */
public final class RenderException extends IOException {
  private static final long serialVersionUID = 1;

  private final @Nullable String pointer;

  RenderException(String message) {
    this(message, null, null);
  }

  RenderException(String message, @Nullable Throwable cause) {
    this(message, null, cause);
  }

  RenderException(String message, @Nullable String pointer, @Nullable Throwable cause) {
    super(message, cause);
    this.pointer = pointer;
  }

  /** Returns a JSON pointer to the source at fault, if one is. */
  public Optional<String> pointer() {
    return Optional.ofNullable(pointer);
  }

  /** Puts a failure in words. Java's own messages for files often give only the path. */
  static String reason(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return reason(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof FileSystemException file && file.getReason() != null) {
      return file.getReason();
    }
    return Objects.toString(failure.getMessage(), failure.toString());
  }
}

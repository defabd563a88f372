package io.effing.fn;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts a function's failure in words. */
final class Reasons {
  private Reasons() {}

  /** Java's own message for a file is often just its path. */
  static String of(Throwable failure) {
    Throwable own =
        failure instanceof UncheckedIOException
            ? Objects.requireNonNull(failure.getCause())
            : failure;
    if (own instanceof FileSystemException file && file.getReason() == null) {
      return file.getMessage()
          + ": "
          + (own instanceof NoSuchFileException
              ? "there is no such file or folder"
              : own instanceof AccessDeniedException
                  ? "permission is denied"
                  : own.getClass().getSimpleName());
    }
    return Objects.toString(own.getMessage(), own.toString());
  }
}

package io.effing.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts failures in a sentence. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; give it more with JAVA_OPTS=-Xmx4g";
    }
    String message =
        failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
    return message == null || failure instanceof Error ? failure.toString() : message;
  }
}

package io.effing.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts failures in a sentence. */
final class Failures {
  private Failures() {}

  /** Adds the line of a user's own code that it came from, if it came from there. */
  static String locate(Throwable failure) {
    String text = describe(failure);
    Throwable first =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .reduce((outer, inner) -> inner)
            .orElse(failure);
    return Stream.of(first.getStackTrace())
        .filter(frame -> FunctionSource.LOADER_NAME.equals(frame.getClassLoaderName()))
        .findFirst()
        .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .filter(place -> !text.endsWith(place))
        .map(place -> text + place)
        .orElse(text);
  }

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
    return message == null || failure instanceof Error ? failure.toString() : forCommand(message);
  }

  /** The libraries name their own switches, and here those are flags. */
  static String forCommand(String message) {
    return message
        .replace("EffieOption.ALLOW_LOCAL_FILES", "--allow-local-files")
        .replace("Rows.withEncoding", "--encoding")
        .replace("Rows.withDecimalSeparator", "--decimal-separator")
        .replaceAll("https://functions\\.invalid/\\S*: ", "");
  }
}

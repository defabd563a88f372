package io.effing.cli.internal.console;

import io.effing.media.internal.work.Wording;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts failures in a sentence. */
public final class Failures {
  /** The name of the class loader by which stack frames of a user's code can be told. */
  public static final String USER_CODE = "functions";

  private Failures() {}

  /** Adds the line of a user's own code that it came from, if it came from there. */
  public static String locate(Throwable failure) {
    String text = describe(failure);
    Throwable first =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .reduce((outer, inner) -> inner)
            .orElse(failure);
    return Stream.of(first.getStackTrace())
        .filter(frame -> USER_CODE.equals(frame.getClassLoaderName()))
        .findFirst()
        .map(frame -> " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .filter(place -> !text.endsWith(place))
        .map(place -> text + place)
        .orElse(text);
  }

  public static String describe(Throwable failure) {
    if (failure instanceof FileSystemException || failure instanceof UncheckedIOException) {
      return forCommand(Wording.withPath(failure));
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; give it more with JAVA_OPTS=-Xmx4g";
    }
    String message = failure.getMessage();
    return message == null || failure instanceof Error ? failure.toString() : forCommand(message);
  }

  /** The libraries name their own switches, and here those are flags. */
  public static String forCommand(String message) {
    return message
        .replace("EffieOption.ALLOW_LOCAL_FILES", "--allow-local-files")
        .replace("(withLocalFiles)", "(--media-dir)")
        .replace("Rows.withDayFirst", "--day-first or --no-day-first")
        .replace("Rows.withEncoding", "--encoding")
        .replace("Rows.withDecimalSeparator", "--decimal-separator")
        .replaceAll("https://functions\\.invalid/\\S*: ", "");
  }
}

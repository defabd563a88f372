package io.effing.cli;

import io.effing.cli.internal.project.UserFunctions;
import io.effing.fn.Bounds;
import io.effing.fn.Fn;
import io.effing.fn.FnKind;
import io.effing.fn.FnRuntime;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a function and a size. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class FunctionArguments {
  @Parameters(index = "0", paramLabel = "KIND", description = "image, annie or effie.")
  FnKind kind;

  @Parameters(index = "1", paramLabel = "ID", description = "The function's id.")
  String id;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Default: the function's preview width.")
  @Nullable Integer width;

  @Option(
      names = "--height",
      paramLabel = "N",
      description = "Default: the function's preview height.")
  @Nullable Integer height;

  Fn<?> function(FnRuntime runtime) {
    try {
      return runtime.function(kind, id);
    } catch (NoSuchElementException e) {
      throw new IllegalArgumentException(
          e.getMessage()
              + ". For your own, be in their project's folder or give --project or --classpath; and "
              + UserFunctions.HOW_TO_BE_FOUND,
          e);
    }
  }

  Bounds bounds(Fn<?> function, double scale) {
    Bounds preview = function.previewBounds();
    return new Bounds(
        (int) Math.round(scale * Objects.requireNonNullElse(width, preview.width())),
        (int) Math.round(scale * Objects.requireNonNullElse(height, preview.height())));
  }
}

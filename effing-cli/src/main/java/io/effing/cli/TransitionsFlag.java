package io.effing.cli;

import io.effing.ffs.CustomTransition;
import io.effing.media.internal.work.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A folder of shaders, as more transitions for a command that renders. */
final class TransitionsFlag {

  @Option(
      names = "--transitions",
      paramLabel = "DIR",
      description =
          "A folder in which each NAME.glsl is the custom transition gl:NAME. It needs the extra effing-shader.")
  @Nullable Path folder;

  /**
   * Call it once the user's functions are loaded. By reflection, since nothing in the core depends
   * on an extra.
   */
  List<CustomTransition> load() {
    if (folder == null) {
      return List.of();
    }
    try {
      Object found =
          Class.forName(
                  "io.effing.shader.GlTransition",
                  true,
                  Thread.currentThread().getContextClassLoader())
              .getMethod("loadAll", Path.class)
              .invoke(null, folder);
      return ((List<?>) found).stream().map(CustomTransition.class::cast).toList();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "--transitions needs the extra effing-shader; add it to your project, or put its jars in the command's lib folder",
          e);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalArgumentException("--transitions: " + Wording.withPath(cause), cause);
    }
  }
}

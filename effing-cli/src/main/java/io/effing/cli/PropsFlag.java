package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.cli.internal.console.LocalFiles;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.fn.Fn;
import io.effing.fn.InvalidPropsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --props}. */
final class PropsFlag {
  @Option(
      names = "--props",
      paramLabel = "JSON|@FILE",
      description = "Default: the function's preview props.")
  @Nullable String given;

  /** A server drops unknown props in silence, but here one is most likely a typing mistake. */
  <P> P of(Fn<P> function, Consumer<String> warnings) throws IOException {
    if (given == null) {
      return UserFunctions.previewProps(function);
    }
    byte[] json =
        given.startsWith("@")
            ? LocalFiles.read(Path.of(given.substring(1)))
            : given.getBytes(UTF_8);
    P values = function.propsSchema().parse(json);
    try {
      function.propsSchema().strict().parse(json);
    } catch (InvalidPropsException e) {
      e.issues().forEach(warnings);
    }
    return values;
  }
}

package io.effing.glsl;

import io.effing.glsl.internal.lex.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the text that an {@code #include} asks for. */
@FunctionalInterface
public interface IncludeResolver {
  /** Returns the text at {@code path}, whose parts are joined by slashes, if there is any. */
  Optional<String> find(String path) throws IOException;

  /** Returns a resolver that reads files, and refuses those that are not below {@code folder}. */
  static IncludeResolver files(Path folder) {
    return path -> {
      Path file = Path.of(path);
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      if (!file.toRealPath().startsWith(folder.toRealPath())) {
        throw new IOException("it is outside " + folder.toRealPath());
      }
      return Optional.of(TextFiles.read(file));
    };
  }
}

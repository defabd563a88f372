package io.effing.fn.internal.props;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which local files the props of a call may name.
 *
 * @param folder the one that they must be in, or null for anywhere
 */
public record FileAccess(boolean isAllowed, @Nullable Path folder) {
  public static final FileAccess NONE = new FileAccess(false, null);

  /** Says the same of all that is not allowed, whether it exists or not. */
  public Path check(Path file) {
    if (!isAllowed) {
      throw new IllegalArgumentException(
          "must be an http, https or data URL; this host reads no local files (withLocalFiles)");
    }
    try {
      Path real = file.toRealPath();
      if (Files.isRegularFile(real) && (folder == null || real.startsWith(folder.toRealPath()))) {
        return real;
      }
    } catch (IOException e) {
      // It is worded below.
    }
    throw new IllegalArgumentException(
        folder == null
            ? "there is no file " + file
            : "is not among the files that this host reads");
  }
}

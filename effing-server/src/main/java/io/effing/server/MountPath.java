package io.effing.server;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where in a web server's paths the routes are. */
final class MountPath {
  private MountPath() {}

  /**
   * Returns the path below it, with any query. It counts parts, since servers decode the mount but
   * not the raw path.
   */
  static String target(String mount, String rawPath, @Nullable String query) {
    long depth = Stream.of(mount.split("/", -1)).filter(part -> !part.isEmpty()).count();
    return rawPath.replaceFirst("^(/[^/]*){" + depth + "}", "")
        + (query == null ? "" : "?" + query);
  }
}

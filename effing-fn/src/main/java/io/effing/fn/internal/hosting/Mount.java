package io.effing.fn.internal.hosting;

/** Where in a server's paths the functions are. */
public final class Mount {
  private Mount() {}

  /** Counts parts, not characters, because servers decode the mount but not the raw path. */
  public static String below(String mount, String rawPath) {
    int start = 0;
    for (String part : mount.split("/", -1)) {
      if (!part.isEmpty() && start >= 0) {
        start = rawPath.indexOf('/', start + 1);
      }
    }
    return start < 0 ? "" : rawPath.substring(start);
  }
}

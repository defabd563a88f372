package io.effing.media.internal.work;

import java.nio.file.Path;
import java.util.Map;

/** The folder in which Effing keeps things for one user between runs. */
public final class UserCache {
  private UserCache() {}

  public static Path folder(Map<String, String> environment) {
    String chosen = environment.getOrDefault("XDG_CACHE_HOME", "");
    return (chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(chosen))
        .resolve("effing");
  }
}

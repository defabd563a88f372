package io.effing.ffs;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Unpacks the FFmpeg of {@code org.bytedeco:ffmpeg} from the class path to the user's cache. */
final class BundledFfmpeg {
  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

  static final String EXECUTABLE = SYSTEM.startsWith("windows") ? "ffmpeg.exe" : "ffmpeg";

  private BundledFfmpeg() {}

  static Path unpack(Map<String, String> environment) throws IOException {
    String classifier = classifier();
    String prefix = "org/bytedeco/ffmpeg/" + classifier + "/";
    URL url = BundledFfmpeg.class.getResource("/" + prefix + EXECUTABLE);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      throw new RenderException(
          "FFmpeg was not found: install it, set FFMPEG to its path, or add the dependency org.bytedeco:ffmpeg with the classifier "
              + classifier);
    }
    String xdg = environment.getOrDefault("XDG_CACHE_HOME", "");
    Path cache =
        (xdg.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg))
            .resolve("effing");
    Path home =
        cache
            .resolve("ffmpeg-" + Long.toHexString(connection.getJarEntry().getCrc()))
            .toAbsolutePath();
    try {
      if (!Files.isExecutable(home.resolve(EXECUTABLE))) {
        extract(connection.getJarFile(), prefix, home);
      }
    } catch (IOException e) {
      throw new RenderException(
          "cannot unpack FFmpeg to "
              + cache
              + " (set XDG_CACHE_HOME to choose another place): "
              + RenderException.reason(e),
          e);
    }
    return home.resolve(EXECUTABLE);
  }

  /** The folder appears whole or not at all, so several JVMs may do this at once. */
  private static void extract(JarFile jar, String prefix, Path home) throws IOException {
    Path aside = Files.createTempDirectory(Files.createDirectories(home.getParent()), "unpacking-");
    try {
      for (JarEntry entry :
          jar.stream().filter(entry -> entry.getName().matches(prefix + "\\w[\\w.+-]*")).toList()) {
        Path file = aside.resolve(entry.getName().substring(prefix.length()));
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, file);
        }
        file.toFile().setExecutable(true);
      }
      Files.move(aside, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isExecutable(home.resolve(EXECUTABLE))) {
        throw e;
      }
    } finally {
      WorkFolder.delete(aside);
    }
  }

  private static String classifier() {
    String system =
        SYSTEM.startsWith("windows") ? "windows" : SYSTEM.startsWith("mac") ? "macosx" : "linux";
    return system
        + "-"
        + System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm64")
        + "-gpl";
  }
}

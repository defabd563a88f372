package io.effing.media.internal.ffmpeg;

import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.UserCache;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Unpacks the FFmpeg of {@code org.bytedeco:ffmpeg} from the class path to the user's cache. */
public final class BundledFfmpeg {
  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);

  static final String EXECUTABLE = SYSTEM.startsWith("windows") ? "ffmpeg.exe" : "ffmpeg";

  private BundledFfmpeg() {}

  public static Path unpack(Map<String, String> environment) throws IOException {
    String classifier = classifier();
    String prefix = "org/bytedeco/ffmpeg/" + classifier + "/";
    URL url = BundledFfmpeg.class.getResource("/" + prefix + EXECUTABLE);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      throw new MediaException(
          "FFmpeg was not found: install it, set FFMPEG to its path, or add the dependency org.bytedeco:ffmpeg with the classifier "
              + classifier);
    }
    Path cache = UserCache.folder(environment);
    Path home =
        cache
            .resolve("ffmpeg-" + Long.toHexString(connection.getJarEntry().getCrc()))
            .toAbsolutePath();
    try {
      if (!Files.isExecutable(home.resolve(EXECUTABLE))) {
        extract(connection.getJarFile(), prefix, home);
      }
    } catch (IOException e) {
      throw new MediaException(
          "cannot unpack FFmpeg to "
              + cache
              + " (set XDG_CACHE_HOME to choose another place): "
              + Wording.reason(e),
          e);
    }
    return home.resolve(EXECUTABLE);
  }

  /** The folder appears whole or not at all, so several JVMs may do this at once. */
  private static void extract(JarFile jar, String prefix, Path home) throws IOException {
    Path aside = Files.createTempDirectory(Files.createDirectories(home.getParent()), "unpacking-");
    try (AtomicFile folder = new AtomicFile(aside, home)) {
      for (JarEntry entry :
          jar.stream().filter(entry -> entry.getName().matches(prefix + "\\w[\\w.+-]*")).toList()) {
        Path file = aside.resolve(entry.getName().substring(prefix.length()));
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, file);
        }
        file.toFile().setExecutable(true);
      }
      folder.commitWithoutSync();
    } catch (IOException e) {
      if (!Files.isExecutable(home.resolve(EXECUTABLE))) {
        throw e;
      }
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

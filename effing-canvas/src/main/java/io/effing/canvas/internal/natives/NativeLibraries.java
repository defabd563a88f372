package io.effing.canvas.internal.natives;

import io.github.humbleui.skija.impl.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.yoga.Yoga;

/**
 * Loads Skia and Yoga. It must come before any use of their classes, which would otherwise load
 * them by themselves, and after one failure give a bare NoClassDefFoundError for ever.
 */
public final class NativeLibraries {
  private static final Pattern MISSING = Pattern.compile("(lib[\\w+.-]+\\.so\\.\\d+): ");
  private static final Pattern SKIA_NEEDS_GL =
      Pattern.compile("(.*?libskija\\.so): .*libE?GL\\w*\\.so.*");

  private static volatile boolean loaded;
  private static @Nullable String failure;

  private NativeLibraries() {}

  public static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (!loaded && failure == null) {
      try {
        loadSkia();
        Yoga.YGConfigGetDefault();
        loaded = true;
      } catch (IOException | LinkageError e) {
        failure = explain(e);
        throw new IllegalStateException(failure, e);
      }
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }

  private static void loadSkia() throws IOException {
    try {
      Library.load();
    } catch (UnsatisfiedLinkError e) {
      Matcher needsGl = SKIA_NEEDS_GL.matcher(String.valueOf(e.getMessage()));
      if (!needsGl.matches()) {
        throw e;
      }
      Path copy = Files.createTempFile("effing-skia-", ".so");
      try {
        WithoutOpenGl.copy(Path.of(needsGl.group(1)), copy);
        Library._loadFromFile(copy.toFile());
      } finally {
        Files.delete(copy);
      }
    }
  }

  private static String explain(Throwable e) {
    Matcher missing = MISSING.matcher(String.valueOf(e.getMessage()));
    if (missing.find()) {
      String library = missing.group(1);
      return "the canvas needs the system library "
          + library
          + (library.startsWith("libfontconfig") ? "; install the package fontconfig" : "");
    }
    if (String.valueOf(e.getMessage())
        .matches("(?is).*(not found|failed to locate|no skija in|can't find).*")) {
      String system =
          System.getProperty("os.name")
              .toLowerCase(Locale.ROOT)
              .replaceFirst("mac.*", "macos")
              .replaceFirst("windows.*", "windows");
      boolean isArm = System.getProperty("os.arch").equals("aarch64");
      return "the canvas has no native code for this system; add io.github.humbleui:skija-"
          + system
          + (isArm ? "-arm64" : "-x64")
          + ", and org.lwjgl:lwjgl and lwjgl-yoga with the classifier natives-"
          + system
          + (isArm ? "-arm64" : "")
          + " ("
          + e
          + ")";
    }
    return "the canvas cannot load its native code, which it unpacks into java.io.tmpdir ("
        + System.getProperty("java.io.tmpdir")
        + "): "
        + e;
  }
}

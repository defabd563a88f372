package io.effing.fn;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes beside a file and then replaces it, so that a failure leaves what was there. */
final class WholeFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  static void write(Path file, Content content) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it is a folder or a device");
    }
    File part = target.resolveSibling(".effing-" + UUID.randomUUID() + ".part").toFile();
    Thread onExit = new Thread(part::delete);
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(onExit));
    try {
      try (OutputStream out = Files.newOutputStream(part.toPath())) {
        content.writeTo(out);
      }
      Files.move(part.toPath(), target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      part.delete();
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onExit));
    }
  }

  private static void unlessExiting(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException e) {
      // The JVM is exiting, and its hooks are fixed.
    }
  }
}

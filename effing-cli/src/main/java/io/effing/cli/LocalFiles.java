package io.effing.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Reads and writes the files that a user names, with errors that say which. */
final class LocalFiles {
  private LocalFiles() {}

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  static byte[] read(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + Failures.describe(e), e);
    }
  }

  /** Writes beside the file and then replaces it, so that a failure leaves what was there. */
  static void write(Path file, Content content) throws IOException {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is a folder or a device");
      }
      Path part = target.resolveSibling(".effing-" + UUID.randomUUID() + ".part");
      part.toFile().deleteOnExit();
      try {
        try (OutputStream out = Files.newOutputStream(part)) {
          content.writeTo(out);
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Failures.describe(e), e);
    }
  }
}

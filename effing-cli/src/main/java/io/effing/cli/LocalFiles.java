package io.effing.cli;

import io.effing.fn.FnResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes the files that a user names, with errors that say which. */
final class LocalFiles {
  private LocalFiles() {}

  static byte[] read(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + Failures.describe(e), e);
    }
  }

  static void write(Path file, FnResponse content) throws IOException {
    try {
      content.writeTo(file);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Failures.describe(e), e);
    }
  }
}

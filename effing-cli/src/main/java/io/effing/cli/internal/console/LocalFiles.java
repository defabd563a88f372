package io.effing.cli.internal.console;

import io.effing.fn.FnResponse;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes the files that a user names, with errors that say which. */
public final class LocalFiles {
  private LocalFiles() {}

  public static byte[] read(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + Wording.reason(e), e);
    }
  }

  public static void write(Path file, FnResponse content) throws IOException {
    try {
      content.writeTo(file);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Wording.reason(e), e);
    }
  }
}

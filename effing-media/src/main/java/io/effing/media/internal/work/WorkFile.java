package io.effing.media.internal.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file in the work folder, which nobody changes any more. */
public final class WorkFile {
  private final Path file;
  private @Nullable String digest;

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public WorkFile(Path file) {
    this.file = file;
  }

  /** Gives the same content a second name, which outlives the first. */
  public synchronized WorkFile linkedAs(Path name) throws IOException {
    try {
      Files.createLink(name, file);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(file, name);
    }
    WorkFile link = new WorkFile(name);
    link.digest = digest;
    return link;
  }

  public Path file() {
    return file;
  }

  /** Returns the SHA-256 of the content, which is read the first time. */
  public synchronized String digest() throws IOException {
    if (digest == null) {
      digest = Sha256.of(file);
    }
    return digest;
  }

  /** Returns the first bytes, one character each. */
  public String start(int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), ISO_8859_1);
    }
  }
}

package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A file in the work folder, which nobody changes any more. */
final class WorkFile {
  private final Path file;
  private @Nullable String digest;

  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  WorkFile(Path file) {
    this.file = file;
  }

  /** Writes a source, and fails as soon as it is over the limit. */
  static WorkFile write(Job job, Content content) throws IOException {
    Path file = job.newFile();
    try (OutputStream sink = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(
          new OutputStream() {
            private long size;

            @Override
            public void write(int b) throws IOException {
              write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
              size += length;
              job.config.checkBytes(size);
              sink.write(bytes, offset, length);
            }
          });
    }
    return new WorkFile(file);
  }

  /** Gives the same content a second name, which outlives the first. */
  synchronized WorkFile linkedAs(Path name) throws IOException {
    try {
      Files.createLink(name, file);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(file, name);
    }
    WorkFile link = new WorkFile(name);
    link.digest = digest;
    return link;
  }

  Path file() {
    return file;
  }

  /** Returns the SHA-256 of the content, which is read the first time. */
  synchronized String digest() throws IOException {
    if (digest == null) {
      MessageDigest sha = sha256();
      copy(file, new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      digest = HexFormat.of().formatHex(sha.digest());
    }
    return digest;
  }

  static String digest(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  /** Returns the first bytes, one character each. */
  String start(int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), ISO_8859_1);
    }
  }

  static void copy(Path file, OutputStream out) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      copy(in, out);
    }
  }

  /** Unlike {@code transferTo}, this has a large buffer and heeds interrupts. */
  static void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      if (Thread.currentThread().isInterrupted()) {
        throw Job.interrupted();
      }
      out.write(buffer, 0, count);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

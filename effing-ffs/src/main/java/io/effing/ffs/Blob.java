package io.effing.ffs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A local file, and the SHA-256 of its content. */
record Blob(Path file, String digest) {
  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file, and fails as soon as it has more than {@code maxBytes}. */
  static Blob write(Path file, long maxBytes, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      return new Blob(file, digest(out, maxBytes, content));
    }
  }

  /** Takes a file where it is. */
  static Blob of(Path file, long maxBytes) throws IOException {
    checkSize(Files.size(file), maxBytes);
    return new Blob(
        file, digest(OutputStream.nullOutputStream(), maxBytes, out -> copy(file, out)));
  }

  static String digest(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  static void checkSize(long bytes, long maxBytes) throws RenderException {
    if (bytes > maxBytes) {
      throw new RenderException(
          "it is larger than the limit of " + maxBytes + " bytes (maxSourceBytes)");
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

  byte[] start(int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }

  private static String digest(OutputStream sink, long maxBytes, Content content)
      throws IOException {
    MessageDigest digest = sha256();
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
            checkSize(size, maxBytes);
            digest.update(bytes, offset, length);
            sink.write(bytes, offset, length);
          }
        });
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

package io.effing.media.internal.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Gathers bytes of which there may turn out to be too many. What would crowd the heap waits in a
 * file, so that a small heap can still refuse it.
 */
public final class SpillingBuffer extends OutputStream {
  private final long mostInMemory;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable WorkFolder folder;
  private @Nullable Path file;

  public SpillingBuffer() {
    this(Runtime.getRuntime().maxMemory() / 8);
  }

  SpillingBuffer(long mostInMemory) {
    this.mostInMemory = mostInMemory;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (memory.size() + (long) length > mostInMemory) {
      spill();
    }
    memory.write(bytes, offset, length);
  }

  public byte[] toByteArray() throws IOException {
    return file == null ? memory.toByteArray() : Files.readAllBytes(spill());
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      folder.close();
    }
  }

  private Path spill() throws IOException {
    if (file == null) {
      folder = WorkFolder.create();
      file = folder.newFile();
    }
    try (OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      memory.writeTo(out);
    }
    memory.reset();
    return file;
  }
}

package io.effing.media.internal.work;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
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
  private final Task<WorkFolder> folders;
  private long mostInMemory;
  private int spilled;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable WorkFolder folder;
  private @Nullable Path file;

  public SpillingBuffer() {
    this(Runtime.getRuntime().maxMemory() / 8, WorkFolder::create);
  }

  SpillingBuffer(long mostInMemory, Task<WorkFolder> folders) {
    this.folders = folders;
    this.mostInMemory = mostInMemory;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (memory.size() + (long) length > mostInMemory) {
      try {
        spill();
      } catch (IOException e) {
        mostInMemory = Long.MAX_VALUE; // With no disk to spare, the heap may still do.
      }
    }
    memory.write(bytes, offset, length);
  }

  public byte[] toByteArray() throws IOException {
    if (file == null) {
      return memory.toByteArray();
    }
    byte[] all = new byte[spilled + memory.size()];
    try (InputStream in = Files.newInputStream(file)) {
      in.readNBytes(all, 0, spilled);
    }
    System.arraycopy(memory.toByteArray(), 0, all, spilled, memory.size());
    return all;
  }

  @Override
  public void close() throws IOException {
    if (folder != null) {
      folder.close();
    }
  }

  private void spill() throws IOException {
    if (file == null) {
      folder = folders.run();
      file = folder.newFile();
    }
    try (OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      memory.writeTo(out);
    }
    spilled += memory.size();
    memory.reset();
  }
}

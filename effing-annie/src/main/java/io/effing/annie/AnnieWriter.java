package io.effing.annie;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;

/**
 * Writes an archive. Headers come from commons-compress; its TarArchiveOutputStream is not used
 * because that hands a frame to the output 512 bytes at a time.
 */
final class AnnieWriter {
  private static final int BLOCK = 512;

  /** 2000-01-01. Some versions of tar warn about a time of zero. */
  private static final long MODIFIED_MILLIS = 946_684_800_000L;

  private final OutputStream out;
  private int count;

  private AnnieWriter(OutputStream out) {
    this.out = new BufferedOutputStream(out, 16 * BLOCK);
  }

  static void write(Stream<byte[]> frames, OutputStream out) throws IOException {
    AnnieWriter writer = new AnnieWriter(out);
    try (frames) {
      frames.sequential().forEachOrdered(writer::add);
    } catch (OutputFailure e) {
      throw e.failure;
    }
    writer.out.write(new byte[2 * BLOCK]);
    writer.out.flush();
  }

  private void add(byte[] frame) {
    String name = String.format(Locale.ROOT, "frame_%05d", count++);
    if (requireNonNull(frame, () -> name + " is null").length > Annie.MAX_FRAME_BYTES) {
      throw new IllegalArgumentException(
          name + " has " + frame.length + " bytes; a frame may have 64 MiB");
    }
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(frame.length);
    entry.setModTime(MODIFIED_MILLIS);
    byte[] header = new byte[BLOCK];
    entry.writeEntryHeader(header);
    try {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted before " + name);
      }
      out.write(header);
      out.write(frame);
      out.write(new byte[Math.floorMod(-frame.length, BLOCK)]);
      out.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Carries a failure of the output through the stream, apart from failures of the frames. */
  private static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    final IOException failure;

    OutputFailure(IOException failure) {
      super(failure);
      this.failure = failure;
    }
  }
}

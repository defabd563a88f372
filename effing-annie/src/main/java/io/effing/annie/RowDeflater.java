package io.effing.annie;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Makes the zlib stream of an image in which blank rows come in long runs.
 *
 * <p>Deflate blocks that end in a full flush can be strung together freely. So a batch of blank
 * rows is compressed once and its bytes are copied for each further batch, and the checksum steps
 * over the batch by arithmetic. Only the other rows pass through zlib.
 */
final class RowDeflater implements AutoCloseable {
  private static final int BATCH_ROWS = 32;
  private static final int ADLER_MODULUS = 65521;

  /** Level 6 makes text and photos a fifth smaller, in three to four times the time. */
  private static final int LEVEL = 2;

  private final Deflater deflater = new Deflater(LEVEL, true);
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 15);
  private final byte[] buffer = new byte[1 << 14];
  private @Nullable Blank waiting;
  private int blanksWaiting;
  private int checksum = 1;

  /** A row of zeros after a filter's number. */
  static final class Blank {
    private final byte[] row;
    private final int checksum;
    private byte @Nullable [] batch;

    Blank(byte filter, int length) {
      row = new byte[length];
      row[0] = filter;
      checksum = adler(row);
    }
  }

  RowDeflater() {
    out.write(0x78); // zlib's header for a 32 KiB window
    out.write(0x01);
  }

  void addBlankRow(Blank blank) {
    if (blank != waiting) {
      writeBlanks();
      waiting = blank;
    }
    blanksWaiting++;
    addToChecksum(blank.checksum, blank.row.length);
  }

  void addRow(byte[] row) {
    writeBlanks();
    deflate(deflater, row, Deflater.NO_FLUSH, out);
    addToChecksum(adler(row), row.length);
  }

  byte[] finish() {
    writeBlanks();
    deflater.finish();
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    out.writeBytes(ByteBuffer.allocate(4).putInt(checksum).array());
    return out.toByteArray();
  }

  @Override
  public void close() {
    deflater.end();
  }

  private void writeBlanks() {
    Blank blank = waiting;
    if (blank == null) {
      return;
    }
    if (blanksWaiting >= BATCH_ROWS) {
      deflate(deflater, new byte[0], Deflater.FULL_FLUSH, out);
      if (blank.batch == null) {
        blank.batch = compressBatch(blank.row);
      }
      for (; blanksWaiting >= BATCH_ROWS; blanksWaiting -= BATCH_ROWS) {
        out.writeBytes(blank.batch);
      }
    }
    for (; blanksWaiting > 0; blanksWaiting--) {
      deflate(deflater, blank.row, Deflater.NO_FLUSH, out);
    }
  }

  private byte[] compressBatch(byte[] blank) {
    Deflater thorough = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int row = 1; row <= BATCH_ROWS; row++) {
        deflate(thorough, blank, row < BATCH_ROWS ? Deflater.NO_FLUSH : Deflater.FULL_FLUSH, bytes);
      }
      return bytes.toByteArray();
    } finally {
      thorough.end();
    }
  }

  private void deflate(Deflater with, byte[] input, int flush, ByteArrayOutputStream into) {
    with.setInput(input);
    int count;
    do {
      count = with.deflate(buffer, 0, buffer.length, flush);
      into.write(buffer, 0, count);
    } while (count == buffer.length || !with.needsInput());
  }

  /** Extends the checksum by one row, given the Adler-32 of that row alone. */
  private void addToChecksum(int row, int length) {
    long sumSoFar = (checksum & 0xffffL) + ADLER_MODULUS - 1;
    long sum = (sumSoFar + (row & 0xffff)) % ADLER_MODULUS;
    long sumOfSums = ((checksum >>> 16) + (row >>> 16) + sumSoFar * length) % ADLER_MODULUS;
    checksum = (int) (sumOfSums << 16 | sum);
  }

  private static int adler(byte[] bytes) {
    Adler32 adler = new Adler32();
    adler.update(bytes);
    return (int) adler.getValue();
  }
}

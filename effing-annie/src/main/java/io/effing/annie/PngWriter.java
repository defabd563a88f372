package io.effing.annie;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Filters rows of pixels and wraps them in a PNG's chunks. */
final class PngWriter implements AutoCloseable {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte FILTER_NONE = 0;
  private static final byte FILTER_SUB = 1;
  private static final byte FILTER_UP = 2;
  private static final int HIGH_BITS = 0x80808080;

  private final int width;
  private final int height;
  private final boolean hasAlpha;
  private final RowDeflater deflater = new RowDeflater();
  private final RowDeflater.Blank unchanged;

  /** With no filter byte to break their run of zeros, empty rows take 40% less room. */
  private final RowDeflater.Blank empty;

  private final int[] above;
  private final int[] filtered;
  private final byte[] line;
  private boolean isAboveEmpty;

  PngWriter(int width, int height, boolean hasAlpha) {
    this.width = width;
    this.height = height;
    this.hasAlpha = hasAlpha;
    above = new int[width];
    filtered = new int[width];
    line = new byte[1 + width * (hasAlpha ? 4 : 3)];
    unchanged = new RowDeflater.Blank(FILTER_UP, line.length);
    empty = new RowDeflater.Blank(FILTER_NONE, line.length);
  }

  void repeatRow() {
    deflater.addBlankRow(isAboveEmpty ? empty : unchanged);
  }

  /** Adds a row of {@code 0xAABBGGRR} pixels. */
  void addRow(int[] row) {
    if (isFlatWithEdges(row)) {
      line[0] = FILTER_NONE;
      System.arraycopy(row, 0, filtered, 0, width);
    } else if (isCloserToAbove(row)) {
      line[0] = FILTER_UP;
      for (int x = 0; x < width; x++) {
        filtered[x] = subtract(row[x], above[x]);
      }
    } else {
      line[0] = FILTER_SUB;
      filtered[0] = row[0];
      for (int x = 1; x < width; x++) {
        filtered[x] = subtract(row[x], row[x - 1]);
      }
    }
    System.arraycopy(row, 0, above, 0, width);
    isAboveEmpty = row[0] == 0 && Arrays.equals(row, 1, width, row, 0, width - 1);
    if (hasAlpha) {
      ByteBuffer.wrap(line, 1, 4 * width)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asIntBuffer()
          .put(filtered);
    } else {
      for (int x = 0; x < width; x++) {
        line[3 * x + 1] = (byte) filtered[x];
        line[3 * x + 2] = (byte) (filtered[x] >>> 8);
        line[3 * x + 3] = (byte) (filtered[x] >>> 16);
      }
    }
    deflater.addRow(line);
  }

  byte[] finish() {
    byte[] data = deflater.finish();
    byte colourType = (byte) (hasAlpha ? 6 : 2);
    byte[] header =
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put(colourType).array();
    ByteBuffer png =
        ByteBuffer.allocate(SIGNATURE.length + 3 * 12 + header.length + data.length).put(SIGNATURE);
    putChunk(png, "IHDR", header);
    putChunk(png, "IDAT", data);
    putChunk(png, "IEND", new byte[0]);
    return png.array();
  }

  @Override
  public void close() {
    deflater.close();
  }

  /** Letters on a flat ground pack a third tighter unfiltered: a filter doubles each edge. */
  private boolean isFlatWithEdges(int[] row) {
    int changes = 0;
    int edges = 0;
    for (int x = 1; x < width; x += 3) {
      if (row[x] != row[x - 1]) {
        changes++;
        // Whether a channel differs by about 16 or more.
        edges += (subtract(subtract(row[x], row[x - 1]), 0xf0f0f0f0) & 0xe0e0e0e0) == 0 ? 0 : 1;
        if (changes > width / 10) {
          return false;
        }
      }
    }
    return 2 * edges > changes;
  }

  /** Judges by a sample of the pixels which neighbour predicts them better. */
  private boolean isCloserToAbove(int[] row) {
    int lead = 0;
    for (int x = 1; x < width; x += 3) {
      lead += Integer.bitCount(row[x] ^ row[x - 1]) - Integer.bitCount(row[x] ^ above[x]);
    }
    return lead >= 0;
  }

  /** Subtracts four bytes at once, each modulo 256. */
  private static int subtract(int a, int b) {
    return ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
  }

  private static void putChunk(ByteBuffer png, String type, byte[] data) {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(US_ASCII));
    checksum.update(data);
    png.putInt(data.length)
        .put(type.getBytes(US_ASCII))
        .put(data)
        .putInt((int) checksum.getValue());
  }
}

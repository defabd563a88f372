package io.effing.annie;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** Turns rows of pixels into a baseline JFIF file, with colour at half size both ways. */
final class JpegWriter {
  static final int MAX_SIDE = 65_500;

  /** The standard's example step sizes (T.81, tables K.1 and K.2), which stand for quality 50. */
  private static final String LUMA_STEPS =
      """
      16 11 10 16 24 40 51 61
      12 12 14 19 26 58 60 55
      14 13 16 24 40 57 69 56
      14 17 22 29 51 87 80 62
      18 22 37 56 68 109 103 77
      24 35 55 64 81 104 113 92
      49 64 78 87 103 121 120 101
      72 92 95 98 112 100 103 99
      """;

  private static final String CHROMA_STEPS =
      """
      17 18 24 47 99 99 99 99
      18 21 26 66 99 99 99 99
      24 26 56 99 99 99 99 99
      47 66 99 99 99 99 99 99
      """
          + "99 ".repeat(32);

  private static final int[][] STEPS = {numbers(LUMA_STEPS), numbers(CHROMA_STEPS)};

  private final int width;
  private final int height;
  private final int[][] steps;
  private final BlockRow[] luma;
  private final BlockRow blue;
  private final BlockRow red;
  private final JpegScan scan = new JpegScan();
  private final int[] row;
  private final int[] above;
  private final int[] redsAndBlues;
  private final int[] greens;
  private int rowCount;

  JpegWriter(int width, int height, int quality) {
    this.width = width;
    this.height = height;
    steps = new int[][] {scaled(STEPS[0], quality), scaled(STEPS[1], quality)};
    int units = (width + 15) / 16;
    luma = new BlockRow[] {new BlockRow(2 * units, steps[0]), new BlockRow(2 * units, steps[0])};
    blue = new BlockRow(units, steps[1]);
    red = new BlockRow(units, steps[1]);
    row = new int[16 * units];
    above = new int[16 * units];
    redsAndBlues = new int[8 * units];
    greens = new int[8 * units];
  }

  /** Adds a row of {@code 0x..RRGGBB} pixels. */
  void addRow(int[] pixels) {
    System.arraycopy(pixels, 0, row, 0, width);
    Arrays.fill(row, width, row.length, pixels[width - 1]);
    takeRow();
  }

  byte[] finish() {
    while (rowCount % 16 != 0) {
      takeRow();
    }
    ByteBuffer head = ByteBuffer.allocate(2048).putShort((short) 0xffd8);
    segment(head, 0xe0, new byte[] {'J', 'F', 'I', 'F', 0, 1, 1, 0, 0, 1, 0, 1, 0, 0});
    for (int table = 0; table < 2; table++) {
      ByteBuffer body = ByteBuffer.allocate(65).put((byte) table);
      for (int place : BlockRow.ZIGZAG) {
        body.put((byte) steps[table][place]);
      }
      segment(head, 0xdb, body.array());
    }
    ByteBuffer frame = ByteBuffer.allocate(15).put((byte) 8);
    frame.putShort((short) height).putShort((short) width);
    segment(head, 0xc0, frame.put(new byte[] {3, 1, 0x22, 0, 2, 0x11, 1, 3, 0x11, 1}).array());
    HuffmanCode[] codes = scan.codes();
    for (int table = 0; table < codes.length; table++) {
      segment(head, 0xc4, codes[table].definition((table & 1) << 4 | table >> 1));
    }
    segment(head, 0xda, new byte[] {3, 1, 0, 2, 0x11, 3, 0x11, 0, 63, 0});
    return scan.finish(head.flip(), codes);
  }

  private void takeRow() {
    int y = rowCount++ % 16;
    toLuma(row, luma[y / 8].samples(y % 8));
    if (y % 2 == 0) {
      System.arraycopy(row, 0, above, 0, row.length);
    } else {
      sumSquares(above, row, redsAndBlues, greens);
      toChroma(redsAndBlues, greens, -11_059, -21_709, 32_768, blue.samples(y / 2));
      toChroma(redsAndBlues, greens, 32_768, -27_439, -5_329, red.samples(y / 2));
    }
    if (y == 15) {
      codeStrip();
    }
  }

  private void codeStrip() {
    luma[0].transform();
    luma[1].transform();
    blue.transform();
    red.transform();
    for (int unit = 0; unit < greens.length / 8; unit++) {
      for (int block = 0; block < 4; block++) {
        scan.addBlock(0, luma[block / 2], 2 * unit + block % 2);
      }
      scan.addBlock(1, blue, unit);
      scan.addBlock(2, red, unit);
    }
  }

  /** BT.601, about zero and in eighths. The weights are in 65,536ths. */
  private static void toLuma(int[] pixels, int[] into) {
    for (int x = 0; x < into.length; x++) {
      int pixel = pixels[x];
      int sum = 19_595 * (pixel >> 16 & 255) + 38_470 * (pixel >> 8 & 255) + 7_471 * (pixel & 255);
      into[x] = (sum + (4096 - (128 << 16))) >> 13;
    }
  }

  /** Adds up each square of four pixels, with red and blue side by side in one int. */
  private static void sumSquares(int[] top, int[] bottom, int[] redsAndBlues, int[] greens) {
    for (int x = 0; x < greens.length; x++) {
      int a = top[2 * x];
      int b = top[2 * x + 1];
      int c = bottom[2 * x];
      int d = bottom[2 * x + 1];
      redsAndBlues[x] = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
      greens[x] = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
    }
  }

  private static void toChroma(int[] redsAndBlues, int[] greens, int r, int g, int b, int[] into) {
    for (int x = 0; x < into.length; x++) {
      int pair = redsAndBlues[x];
      into[x] = (r * (pair >> 16) + g * greens[x] + b * (pair & 0xffff) + (1 << 14)) >> 15;
    }
  }

  /** Gives a quality the meaning that it has in libjpeg, and so in most tools. */
  private static int[] scaled(int[] steps, int quality) {
    int percent = quality < 50 ? 5000 / quality : 200 - 2 * quality;
    int[] scaled = new int[64];
    Arrays.setAll(scaled, i -> Math.max(1, Math.min(255, (steps[i] * percent + 50) / 100)));
    return scaled;
  }

  private static int[] numbers(String table) {
    return Stream.of(table.split("\\s+")).mapToInt(Integer::parseInt).toArray();
  }

  private static void segment(ByteBuffer into, int marker, byte[] body) {
    into.putShort((short) (0xff00 | marker)).putShort((short) (body.length + 2)).put(body);
  }
}

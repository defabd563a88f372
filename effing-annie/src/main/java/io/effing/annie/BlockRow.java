package io.effing.annie;

import java.util.Arrays;

/**
 * A row of a JPEG's 8x8 blocks, which are transformed and quantised all at once.
 *
 * <p>Each step of the cosine transform (Arai, Agui and Nakajima's) is a short loop along the whole
 * row. The JIT compiler turns such loops into vector instructions, but not one loop that has all
 * the steps, nor one that reads an array at two offsets.
 */
final class BlockRow {
  /** The places in a block, {@code 8 * row + column}, in the order in which a file has them. */
  static final int[] ZIGZAG = zigzag();

  /** For a row of a block and a set of its columns, the same set in zigzag order. */
  private static final long[] ZIGZAG_SETS = zigzagSets();

  /** Which of its eight arrays holds each frequency after {@link #cosines}. */
  private static final int[] HOLDER = {0, 7, 3, 4, 1, 5, 2, 6};

  private static final int RECIPROCAL_BITS = 20;

  private final int blocks;

  /** By row; along an array, pixels. */
  private final int[][] samples;

  /** By column; along an array, row 0 of every block, then row 1 of every block, and so on. */
  private final int[][] columns;

  private final int[][] reciprocals;

  /** Laid out as a column: a bit for each column whose coefficient is not zero. */
  private final int[] used;

  BlockRow(int blocks, int[] steps) {
    this.blocks = blocks;
    samples = new int[8][8 * blocks];
    columns = new int[8][8 * blocks];
    reciprocals = new int[8][8 * blocks];
    used = new int[8 * blocks];
    for (int place = 0; place < 64; place++) {
      int row = place / 8;
      double divisor = 64 * gain(row) * gain(place % 8) * steps[place];
      int reciprocal = (int) Math.round((1 << RECIPROCAL_BITS) / divisor);
      Arrays.fill(reciprocals[place % 8], row * blocks, (row + 1) * blocks, reciprocal);
    }
  }

  /** One of the eight rows, to be filled with samples about zero, in eighths. */
  int[] samples(int row) {
    return samples[row];
  }

  void transform() {
    cosines(samples);
    for (int row = 0; row < 8; row++) {
      deal(samples[HOLDER[row]], row * blocks);
    }
    cosines(columns);
    Arrays.fill(used, 0);
    for (int column = 0; column < 8; column++) {
      quantise(columns[HOLDER[column]], reciprocals[column]);
      mark(columns[HOLDER[column]], 1 << column, used);
    }
  }

  /** A bit for each coefficient of a block that is not zero, in zigzag order from the lowest. */
  long nonZero(int block) {
    long set = 0;
    for (int row = 0; row < 8; row++) {
      set |= ZIGZAG_SETS[row << 8 | used[row * blocks + block]];
    }
    return set;
  }

  int coefficient(int block, int zigzagIndex) {
    int place = ZIGZAG[zigzagIndex];
    return columns[HOLDER[place & 7]][(place >> 3) * blocks + block];
  }

  private void deal(int[] row, int start) {
    for (int column = 0; column < 8; column += 2) {
      int[] even = columns[column];
      int[] odd = columns[column + 1];
      for (int block = 0; block < blocks; block++) {
        even[start + block] = row[8 * block + column];
        odd[start + block] = row[8 * block + column + 1];
      }
    }
  }

  /** Transforms across eight arrays, in place. The factors are in 4,096ths. */
  private static void cosines(int[][] v) {
    for (int i = 0; i < 4; i++) {
      butterfly(v[i], v[7 - i]);
    }
    butterfly(v[0], v[3]);
    butterfly(v[1], v[2]);
    butterfly(v[0], v[1]);
    addAndHalveRoot(v[2], v[3]);
    butterfly(v[3], v[2]);

    add(v[4], v[5]);
    addAndHalveRoot(v[5], v[6]);
    add(v[6], v[7]);
    rotate(v[4], v[6]);
    butterfly(v[7], v[5]);
    butterfly(v[7], v[6]);
    butterfly(v[5], v[4]);
  }

  private static void butterfly(int[] sums, int[] differences) {
    for (int i = 0; i < sums.length; i++) {
      int a = sums[i];
      int b = differences[i];
      sums[i] = a + b;
      differences[i] = a - b;
    }
  }

  private static void add(int[] to, int[] values) {
    for (int i = 0; i < to.length; i++) {
      to[i] += values[i];
    }
  }

  private static void addAndHalveRoot(int[] to, int[] values) {
    for (int i = 0; i < to.length; i++) {
      to[i] = ((to[i] + values[i]) * 2896 + 2048) >> 12;
    }
  }

  private static void rotate(int[] xs, int[] ys) {
    for (int i = 0; i < xs.length; i++) {
      int x = xs[i];
      int y = ys[i];
      xs[i] = (x * 3784 - y * 1567 + 2048) >> 12;
      ys[i] = (x * 1567 + y * 3784 + 2048) >> 12;
    }
  }

  private static void quantise(int[] values, int[] reciprocals) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] * reciprocals[i] + (1 << (RECIPROCAL_BITS - 1))) >> RECIPROCAL_BITS;
    }
  }

  private static void mark(int[] values, int bit, int[] used) {
    for (int i = 0; i < values.length; i++) {
      // Rounds every value but zero to -1, with no branch.
      used[i] |= ((0 - values[i] * values[i]) >> 31) & bit;
    }
  }

  /** The transform leaves each frequency this much too large, which quantising undoes. */
  private static double gain(int frequency) {
    return frequency == 0 ? 1 : Math.sqrt(2) * Math.cos(frequency * Math.PI / 16);
  }

  private static int[] zigzag() {
    int[] order = new int[64];
    int count = 0;
    for (int diagonal = 0; diagonal < 15; diagonal++) {
      for (int i = Math.max(0, diagonal - 7); i <= Math.min(7, diagonal); i++) {
        order[count++] = diagonal % 2 == 1 ? 8 * i + diagonal - i : 8 * (diagonal - i) + i;
      }
    }
    return order;
  }

  private static long[] zigzagSets() {
    long[] sets = new long[8 << 8];
    for (int index = 0; index < 64; index++) {
      for (int set = 0; set < 256; set++) {
        long hasColumn = (set >> (ZIGZAG[index] % 8)) & 1;
        sets[(ZIGZAG[index] / 8) << 8 | set] |= hasColumn << index;
      }
    }
    return sets;
  }
}

package io.effing.annie;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A JPEG's coefficients as symbols. They are kept until all are counted, and then written in the
 * shortest code.
 */
final class JpegScan {
  private static final int END_OF_BLOCK = 0x00;
  private static final int SIXTEEN_ZEROS = 0xf0;
  private static final int CHUNK = 1 << 15;

  /** By table and symbol. The tables are luma's DC and AC, then chroma's. */
  private final int[] counts = new int[4 << 8];

  private final int[] lastDc = new int[3];
  private final List<IntBuffer> chunks = new ArrayList<>();

  /** In each, a table and a symbol stand above 16 bits of amplitude. */
  private int[] tokens = new int[CHUNK];

  private int size;

  void addBlock(int component, BlockRow row, int block) {
    if (size > CHUNK - 65) {
      chunks.add(IntBuffer.wrap(tokens, 0, size));
      tokens = new int[CHUNK];
      size = 0;
    }
    int dcTable = component == 0 ? 0 : 2 << 8;
    int acTable = dcTable + (1 << 8);
    int dc = row.coefficient(block, 0);
    add(dcTable, dc - lastDc[component]);
    lastDc[component] = dc;
    int last = 0;
    for (long left = row.nonZero(block) & ~1L; left != 0; left &= left - 1) {
      int index = Long.numberOfTrailingZeros(left);
      int zeros = index - last - 1;
      for (; zeros >= 16; zeros -= 16) {
        add(acTable | SIXTEEN_ZEROS, 0);
      }
      add(acTable | zeros << 4, row.coefficient(block, index));
      last = index;
    }
    if (last < 63) {
      add(acTable | END_OF_BLOCK, 0);
    }
  }

  HuffmanCode[] codes() {
    HuffmanCode[] codes = new HuffmanCode[4];
    Arrays.setAll(codes, i -> new HuffmanCode(Arrays.copyOfRange(counts, i << 8, (i + 1) << 8)));
    return codes;
  }

  /** Returns the whole file: its head, this scan, and the marker of its end. */
  byte[] finish(ByteBuffer head, HuffmanCode[] codes) {
    chunks.add(IntBuffer.wrap(tokens, 0, size));
    int[] words = new int[counts.length];
    int[] lengths = new int[counts.length];
    long bits = 0;
    for (int i = 0; i < counts.length; i++) {
      words[i] = codes[i >> 8].word(i & 255) << (i & 15);
      lengths[i] = codes[i >> 8].length(i & 255) + (i & 15);
      bits += (long) counts[i] * lengths[i];
    }
    Bits out = new Bits(Math.toIntExact((bits + 7) / 8));
    for (IntBuffer chunk : chunks) {
      out.write(chunk.array(), chunk.limit(), words, lengths);
    }
    return out.stuffedAfter(head);
  }

  /** The low four bits of a symbol are the number of bits in its amplitude. */
  private void add(int tableAndZeros, int value) {
    int length = 32 - Integer.numberOfLeadingZeros(Math.abs(value));
    int symbol = tableAndZeros | length;
    counts[symbol]++;
    tokens[size++] = symbol << 16 | ((value + (value >> 31)) & ((1 << length) - 1));
  }

  private static final class Bits {
    private final ByteBuffer bytes;
    private final int length;
    private long waiting;
    private int waitingCount;
    private int position;

    Bits(int length) {
      this.length = length;
      bytes = ByteBuffer.allocate(length + Long.BYTES);
    }

    void write(int[] tokens, int count, int[] words, int[] lengths) {
      for (int i = 0; i < count; i++) {
        int symbol = tokens[i] >> 16;
        waiting = waiting << lengths[symbol] | words[symbol] | (tokens[i] & 0xffff);
        waitingCount += lengths[symbol];
        bytes.putLong(position, waiting << (64 - waitingCount));
        position += waitingCount >> 3;
        waitingCount &= 7;
      }
    }

    /** Pads with ones, and puts a zero after each 0xff, which would otherwise start a marker. */
    byte[] stuffedAfter(ByteBuffer head) {
      byte[] plain = bytes.array();
      plain[position] |= (byte) (0xff >> waitingCount);
      int stuffed = length;
      for (int i = 0; i < length; i++) {
        stuffed += ((plain[i] & 0xff) + 1) >> 8;
      }
      int at = head.remaining();
      byte[] file = new byte[at + stuffed + 2];
      head.get(file, 0, at);
      for (int i = 0; i < length; i++) {
        file[at] = plain[i];
        at += plain[i] == -1 ? 2 : 1;
      }
      file[at] = (byte) 0xff;
      file[at + 1] = (byte) 0xd9;
      return file;
    }
  }
}

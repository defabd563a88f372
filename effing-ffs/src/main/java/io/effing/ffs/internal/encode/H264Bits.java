package io.effing.ffs.internal.encode;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/** The bits of an H.264 unit, in which a 3 after two zero bytes is there only to break the run. */
final class H264Bits {
  private H264Bits() {}

  static final class Reader {
    private final byte[] bytes;
    private int position;

    /** The unit's content starts at this byte, after its start code and its header. */
    Reader(byte[] bytes, int start) {
      this.bytes = bytes;
      position = 8 * start;
    }

    int bits(int count) {
      int value = 0;
      for (int i = 0; i < count; i++, position++) {
        int at = position / 8;
        if (position % 8 == 0 && bytes[at] == 3 && bytes[at - 1] == 0 && bytes[at - 2] == 0) {
          position += 8;
        }
        value = value << 1 | (bytes[position / 8] >> (7 - position % 8) & 1);
      }
      return value;
    }

    /** Reads an Exp-Golomb code. */
    int number() {
      int zeros = 0;
      while (bits(1) == 0) {
        zeros++;
      }
      return (1 << zeros) - 1 + bits(zeros);
    }

    int signed() {
      int code = number();
      return code % 2 == 1 ? (code + 1) / 2 : -code / 2;
    }
  }

  static final class Writer {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int zeroBytes;

    /** The bits of the unfinished byte, after a leading 1. */
    private int pending = 1;

    /** Starts with these bytes as they are. */
    Writer(int... prefix) {
      IntStream.of(prefix).forEach(bytes::write);
    }

    /** Writes the lowest bits of a value. */
    Writer bits(int count, int value) {
      for (int i = count - 1; i >= 0; i--) {
        pending = pending << 1 | (value >> i & 1);
        if (pending > 0xff) {
          put(pending & 0xff);
          pending = 1;
        }
      }
      return this;
    }

    Writer number(int value) {
      int length = Integer.SIZE - Integer.numberOfLeadingZeros(value + 1);
      return bits(2 * length - 1, value + 1);
    }

    Writer signed(int value) {
      return number(value > 0 ? 2 * value - 1 : -2 * value);
    }

    Writer fillByte(int bit) {
      while (pending != 1) {
        bits(1, bit);
      }
      return this;
    }

    byte[] toBytes() {
      return bytes.toByteArray();
    }

    private void put(int value) {
      if (zeroBytes == 2 && value <= 3) {
        bytes.write(3);
        zeroBytes = 0;
      }
      bytes.write(value);
      zeroBytes = value == 0 ? zeroBytes + 1 : 0;
    }
  }
}

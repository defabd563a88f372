package io.effing.annie;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.PriorityQueue;

/** A prefix code for bytes that JPEG allows: no word is over 16 bits long, and none is all ones. */
final class HuffmanCode {
  private static final int MAX_LENGTH = 16;

  /** A symbol that never occurs. As the last of the longest, it takes the word of all ones. */
  private static final int SPARE = 256;

  private final int[] lengths;
  private final int[] words = new int[256];
  private final byte[] wordsOfLength = new byte[MAX_LENGTH];
  private final ByteArrayOutputStream symbols = new ByteArrayOutputStream();

  HuffmanCode(int[] counts) {
    int[] tried = lengths(counts, 1);
    // Taking rare symbols as less rare flattens the tree.
    for (int floor = 2; tried[SPARE] > MAX_LENGTH; floor *= 2) {
      tried = lengths(counts, floor);
    }
    lengths = tried;
    int word = 0;
    for (int length = 1; length <= MAX_LENGTH; length++, word *= 2) {
      for (int symbol = 0; symbol < SPARE; symbol++) {
        if (lengths[symbol] == length) {
          words[symbol] = word++;
          wordsOfLength[length - 1]++;
          symbols.write(symbol);
        }
      }
    }
  }

  int word(int symbol) {
    return words[symbol];
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** The body of the segment that defines this code in a file. */
  byte[] definition(int classAndNumber) {
    return ByteBuffer.allocate(1 + MAX_LENGTH + symbols.size())
        .put((byte) classAndNumber)
        .put(wordsOfLength)
        .put(symbols.toByteArray())
        .array();
  }

  private static int[] lengths(int[] counts, int floor) {
    // A node is its weight above ten bits of its number.
    PriorityQueue<Long> lightest = new PriorityQueue<>(List.of((long) SPARE));
    for (int symbol = 0; symbol < SPARE; symbol++) {
      if (counts[symbol] > 0) {
        lightest.add((long) Math.max(floor, counts[symbol]) << 10 | symbol);
      }
    }
    int[] parents = new int[2 * SPARE + 1];
    int root = SPARE;
    while (lightest.size() > 1) {
      long a = lightest.remove();
      long b = lightest.remove();
      root++;
      parents[(int) (a & 1023)] = root;
      parents[(int) (b & 1023)] = root;
      lightest.add(((a >> 10) + (b >> 10)) << 10 | root);
    }
    int[] depths = new int[parents.length];
    for (int node = root - 1; node >= 0; node--) {
      depths[node] = parents[node] == 0 ? 0 : depths[parents[node]] + 1;
    }
    return depths;
  }
}

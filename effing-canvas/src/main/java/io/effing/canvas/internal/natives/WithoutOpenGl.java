package io.effing.canvas.internal.natives;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies Skija's Linux library so that it loads on a machine with no OpenGL.
 *
 * <p>The library is linked against libGL and libEGL, which servers and containers seldom have, and
 * which drawing into memory never calls. In the copy those two are not asked for, and their
 * functions are weak symbols, which the loader may leave unresolved. The offsets are ELF64's.
 */
final class WithoutOpenGl {
  private static final int DYNAMIC_SECTION = 6;
  private static final int SYMBOL_SECTION = 11;
  private static final long NEEDED = 1;
  private static final int WEAK = 2 << 4;

  private WithoutOpenGl() {}

  static void copy(Path library, Path target) throws IOException {
    try (OutputStream out = Files.newOutputStream(target)) {
      Files.copy(library, out);
    }
    try (FileChannel file =
        FileChannel.open(target, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer elf =
          file.map(FileChannel.MapMode.READ_WRITE, 0, file.size()).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < elf.getShort(0x3c); i++) {
        int section = header(elf, i);
        int type = elf.getInt(section + 4);
        if (type == DYNAMIC_SECTION || type == SYMBOL_SECTION) {
          int start = elf.getInt(section + 0x18);
          int end = start + elf.getInt(section + 0x20);
          int names = elf.getInt(header(elf, elf.getInt(section + 0x28)) + 0x18);
          if (type == DYNAMIC_SECTION) {
            dropLibraries(elf, start, end, names);
          } else {
            weakenFunctions(elf, start, end, names);
          }
        }
      }
    }
  }

  /** Asks once more for a library that is needed anyway, in the place of each. */
  private static void dropLibraries(ByteBuffer elf, int start, int end, int names) {
    List<Integer> dropped = new ArrayList<>();
    long kept = 0;
    for (int entry = start; entry < end; entry += 16) {
      if (elf.getLong(entry) == NEEDED) {
        if (text(elf, names + elf.getInt(entry + 8)).matches("libE?GL\\..*")) {
          dropped.add(entry);
        } else {
          kept = elf.getLong(entry + 8);
        }
      }
    }
    for (int entry : dropped) {
      elf.putLong(entry + 8, kept);
    }
  }

  private static void weakenFunctions(ByteBuffer elf, int start, int end, int names) {
    for (int symbol = start; symbol < end; symbol += 24) {
      boolean isImported = elf.getShort(symbol + 6) == 0;
      if (isImported && text(elf, names + elf.getInt(symbol)).matches("e?gl[A-Z].*")) {
        elf.put(symbol + 4, (byte) (WEAK | (elf.get(symbol + 4) & 0xf)));
      }
    }
  }

  private static int header(ByteBuffer elf, int section) {
    return elf.getInt(0x28) + section * elf.getShort(0x3a);
  }

  private static String text(ByteBuffer elf, int start) {
    StringBuilder text = new StringBuilder();
    for (int at = start; elf.get(at) != 0; at++) {
      text.append((char) elf.get(at));
    }
    return text.toString();
  }
}

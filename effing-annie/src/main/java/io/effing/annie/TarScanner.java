package io.effing.annie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the entries of a TAR.
 *
 * <p>Headers are parsed by commons-compress. The walk is ours, because its TarArchiveInputStream
 * takes a cut for the end, has no limit on extended headers, and reads what could be skipped.
 */
final class TarScanner {
  private static final int BLOCK = 512;
  private static final int MAX_EXTENSION_BYTES = 1 << 20;

  private final InputStream in;
  private final boolean allowMissingEnd;

  /** Bytes consumed so far. */
  private long position;

  private @Nullable Entry current;

  /** An entry, whose data starts at {@code offset} in the archive. */
  record Entry(String name, TarArchiveEntry header, long offset, long size) {
    /** The header cannot tell, as it may hold only the start of a long name. */
    boolean isDirectory() {
      return header.getLinkFlag() == TarConstants.LF_DIR || name.endsWith("/");
    }
  }

  TarScanner(InputStream in, boolean allowMissingEnd) {
    this.in = in;
    this.allowMissingEnd = allowMissingEnd;
  }

  /** Returns the next entry with its extended headers applied, or null at the end. */
  @Nullable Entry next() throws IOException {
    Map<String, String> extended = new HashMap<>();
    for (TarArchiveEntry header; (header = nextHeader()) != null; ) {
      Entry plain = new Entry(header.getName(), header, position, header.getSize());
      current = plain;
      if (header.isPaxHeader()) {
        readPax(extension(plain), extended);
      } else if (header.isGNULongNameEntry()) {
        extended.put("path", extension(plain).replace("\0", ""));
      } else if (!header.isGlobalPaxHeader() && !header.isGNULongLinkEntry()) {
        long size = extended.containsKey("size") ? number(extended.get("size")) : plain.size();
        current = new Entry(extended.getOrDefault("path", plain.name()), header, position, size);
        return current;
      }
    }
    return null;
  }

  /** Reads the data of the entry that was just returned, whose size the caller has checked. */
  byte[] data(Entry entry) throws IOException {
    byte[] data = read((int) entry.size()); // grows with what arrives, whatever the header claims
    if (data.length < entry.size()) {
      throw cutInside(entry);
    }
    return data;
  }

  private @Nullable TarArchiveEntry nextHeader() throws IOException {
    skipRest();
    byte[] block = read(BLOCK);
    if (isZero(block)) {
      checkEnd(block);
      return null;
    }
    try {
      if (block.length == BLOCK && TarUtils.verifyCheckSum(block)) {
        return new TarArchiveEntry(block);
      }
    } catch (IllegalArgumentException | UncheckedIOException e) { // neither is about reading
      throw new InvalidAnnieException(notAHeader(block), e);
    }
    throw new InvalidAnnieException(notAHeader(block));
  }

  private void checkEnd(byte[] first) throws IOException {
    byte[] second = read(BLOCK);
    if (!isZero(second)) {
      throw new InvalidAnnieException(
          "the annie is damaged: a blank header" + after() + " is followed by more data");
    }
    if (first.length + second.length < 2 * BLOCK && !allowMissingEnd) {
      throw new InvalidAnnieException(
          position == 0
              ? "the annie is empty"
              : "the annie is cut short" + after() + ": its end blocks are missing");
    }
  }

  private void skipRest() throws IOException {
    if (current == null) {
      return;
    }
    long rest =
        current.offset() + current.size() + Math.floorMod(-current.size(), BLOCK) - position;
    if (rest > 0) {
      try {
        in.skipNBytes(rest - 1);
      } catch (EOFException e) {
        throw cutInside(current);
      }
      position += rest - 1;
      if (read(1).length == 0) { // a file lets itself be skipped past its end
        throw cutInside(current);
      }
    }
  }

  private String extension(Entry entry) throws IOException {
    if (entry.size() > MAX_EXTENSION_BYTES) {
      throw new InvalidAnnieException(
          "the annie has an extended header of " + entry.size() + " bytes; it may have 1 MiB");
    }
    return new String(data(entry), ISO_8859_1); // lengths in it count bytes
  }

  /** Each record is its own length, a space, {@code key=value} and a newline. */
  private static void readPax(String records, Map<String, String> into) {
    for (int start = 0, space; (space = records.indexOf(' ', start)) >= 0; ) {
      long length = number(records.substring(start, space));
      if (length < space - start + 2 || length > records.length() - start) {
        throw new InvalidAnnieException("the annie has a damaged pax header");
      }
      start += (int) length;
      String[] pair = records.substring(space + 1, start - 1).split("=", 2);
      if (pair.length == 2 && (pair[0].equals("path") || pair[0].equals("size"))) {
        into.put(pair[0], pair[1]);
      }
    }
  }

  private static long number(String digits) {
    if (!digits.matches("[0-9]{1,18}")) {
      throw new InvalidAnnieException("the annie has a damaged pax header");
    }
    return Long.parseLong(digits);
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    position += bytes.length;
    return bytes;
  }

  private String notAHeader(byte[] block) {
    if (current == null) {
      String type = AnnieFrame.contentTypeOf(block);
      return "this is not an annie: it "
          + (type.startsWith("image/")
              ? "is a single " + type
              : "does not start with a TAR header");
    }
    return "the annie is "
        + (block.length < BLOCK ? "cut short" : "damaged")
        + " in the header"
        + after();
  }

  private String after() {
    return current == null ? "" : " after " + current.name();
  }

  private static InvalidAnnieException cutInside(Entry entry) {
    return new InvalidAnnieException("the annie is cut short inside " + entry.name());
  }

  private static boolean isZero(byte[] bytes) {
    return Arrays.equals(bytes, new byte[bytes.length]);
  }
}

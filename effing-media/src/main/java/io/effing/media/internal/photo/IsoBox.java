package io.effing.media.internal.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A box of an ISO media file: a name of four letters, and data that may be more boxes. */
record IsoBox(String type, ByteBuffer content) {
  /** Reads boxes from a buffer's position to its end. The last may be cut short. */
  static List<IsoBox> all(ByteBuffer in) {
    List<IsoBox> boxes = new ArrayList<>();
    while (in.remaining() >= 8) {
      int start = in.position();
      long size = number(in, 4);
      String type = name(in);
      size = size == 1 ? in.getLong() : size == 0 ? Integer.MAX_VALUE : size;
      int end = start + (int) Math.max(0, Math.min(in.limit() - start, size));
      if (end < in.position()) {
        break;
      }
      boxes.add(new IsoBox(type, in.slice(in.position(), end - in.position())));
      in.position(end);
    }
    return boxes;
  }

  /** Returns the data of the first of a type. */
  static Optional<ByteBuffer> find(List<IsoBox> boxes, String type) {
    return boxes.stream().filter(box -> box.type.equals(type)).findFirst().map(IsoBox::data);
  }

  static String name(ByteBuffer in) {
    return ISO_8859_1.decode(take(in, 4)).toString();
  }

  /** Reads an unsigned number, which may have no bytes. */
  static long number(ByteBuffer in, int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value = (value << 8) | (in.get() & 0xff);
    }
    return value;
  }

  static ByteBuffer take(ByteBuffer in, int bytes) {
    ByteBuffer part = in.slice(in.position(), bytes);
    in.position(in.position() + bytes);
    return part;
  }

  /** Returns its content, to be read from the start. */
  ByteBuffer data() {
    return content.duplicate();
  }
}

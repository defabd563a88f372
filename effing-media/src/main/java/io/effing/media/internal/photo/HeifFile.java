package io.effing.media.internal.photo;

import static io.effing.media.internal.photo.IsoBox.number;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The items of a HEIC or an AVIF, as ISO/IEC 23008-12 lays them out. FFmpeg reads too little of
 * that: no tiles before version 7, and no alpha. Damage shows as an unchecked exception of a
 * buffer.
 */
final class HeifFile {
  private static final int IN_META = 1;

  /** A picture, or a recipe for one from others. */
  static final class Item {
    String type = "";

    /** In the order in which they apply. */
    final List<IsoBox> properties = new ArrayList<>();

    private final List<ByteBuffer> extents = new ArrayList<>();
    private final Map<String, List<Item>> references = new HashMap<>();

    /**
     * Returns the items that it refers to in some way, such as {@code dimg} for what it is made
     * from.
     */
    List<Item> referred(String kind) {
      return references.getOrDefault(kind, List.of());
    }

    Size size() {
      ByteBuffer ispe = IsoBox.find(properties, "ispe").orElseThrow();
      return new Size(ispe.getInt(4), ispe.getInt(8));
    }

    ByteBuffer data() throws MediaException {
      long bytes = extents.stream().mapToLong(ByteBuffer::limit).sum();
      PhotoReader.checkBytes(bytes);
      ByteBuffer all = ByteBuffer.allocate((int) bytes);
      extents.forEach(extent -> all.put(extent.duplicate()));
      return all.flip();
    }
  }

  final Item primary;
  private final Map<Long, Item> items = new LinkedHashMap<>();

  HeifFile(byte[] file) {
    List<IsoBox> meta =
        IsoBox.all(
            IsoBox.find(IsoBox.all(ByteBuffer.wrap(file)), "meta").orElseThrow().position(4));
    ByteBuffer pitm = IsoBox.find(meta, "pitm").orElseThrow();
    primary = item(pitm, version(pitm) > 0);
    readTypes(IsoBox.find(meta, "iinf").orElseThrow());
    readPlaces(
        IsoBox.find(meta, "iloc").orElseThrow(),
        ByteBuffer.wrap(file),
        IsoBox.find(meta, "idat").orElse(ByteBuffer.allocate(0)));
    IsoBox.find(meta, "iref").ifPresent(this::readReferences);
    readProperties(IsoBox.all(IsoBox.find(meta, "iprp").orElseThrow()));
  }

  /** Takes the first bytes of a file. */
  static boolean is(String start) {
    return start.matches("(?s)....ftyp(....){0,12}(mif[12]|hei[cx]|avif).*");
  }

  /**
   * Returns the item that holds the alpha of another. Depth maps and gain maps are attached in the
   * same way.
   */
  Optional<Item> alphaOf(Item picture) {
    return items.values().stream()
        .filter(item -> item.referred("auxl").contains(picture))
        .filter(
            item ->
                IsoBox.find(item.properties, "auxC")
                    .filter(
                        kind ->
                            ISO_8859_1
                                .decode(kind)
                                .toString()
                                .matches("(?s).*(auxiliary:alpha|2015:auxid:1)\0.*"))
                    .isPresent())
        .findFirst();
  }

  private Item item(ByteBuffer in, boolean isWide) {
    return items.computeIfAbsent(number(in, isWide ? 4 : 2), id -> new Item());
  }

  private static int version(ByteBuffer in) {
    return in.getInt() >>> 24;
  }

  private void readTypes(ByteBuffer iinf) {
    for (IsoBox box : IsoBox.all(iinf.position(version(iinf) == 0 ? 6 : 8))) {
      ByteBuffer entry = box.data();
      Item item = item(entry, version(entry) > 2);
      item.type = IsoBox.name(entry.position(entry.position() + 2));
    }
  }

  private void readPlaces(ByteBuffer iloc, ByteBuffer file, ByteBuffer inMeta) {
    int version = version(iloc);
    int widths = iloc.getChar();
    for (long count = number(iloc, version < 2 ? 2 : 4); count > 0; count--) {
      Item item = item(iloc, version >= 2);
      ByteBuffer holder = version > 0 && (iloc.getChar() & 0xf) == IN_META ? inMeta : file;
      iloc.position(iloc.position() + 2);
      long base = number(iloc, (widths >> 4) & 0xf);
      for (int extents = iloc.getChar(); extents > 0; extents--) {
        iloc.position(iloc.position() + (version > 0 ? widths & 0xf : 0));
        int offset = Math.toIntExact(base + number(iloc, widths >> 12));
        int length = Math.toIntExact(number(iloc, (widths >> 8) & 0xf));
        item.extents.add(holder.slice(offset, length == 0 ? holder.limit() - offset : length));
        if (length == 0) { // it has all the rest
          break;
        }
      }
    }
  }

  private void readReferences(ByteBuffer iref) {
    boolean isWide = version(iref) > 0;
    for (IsoBox box : IsoBox.all(iref)) {
      ByteBuffer in = box.data();
      List<Item> to =
          item(in, isWide).references.computeIfAbsent(box.type(), kind -> new ArrayList<>());
      for (int count = in.getChar(); count > 0; count--) {
        to.add(item(in, isWide));
      }
    }
  }

  private void readProperties(List<IsoBox> iprp) {
    List<IsoBox> all = IsoBox.all(IsoBox.find(iprp, "ipco").orElseThrow());
    for (IsoBox box : iprp.stream().filter(each -> each.type().equals("ipma")).toList()) {
      ByteBuffer in = box.data();
      int head = in.getInt();
      for (long count = number(in, 4); count > 0; count--) {
        Item item = item(in, head >>> 24 > 0);
        for (long links = number(in, 1); links > 0; links--) {
          int index = (head & 1) == 0 ? in.get() & 0x7f : in.getChar() & 0x7fff;
          if (index > 0) {
            item.properties.add(all.get(index - 1));
          }
        }
      }
    }
  }
}

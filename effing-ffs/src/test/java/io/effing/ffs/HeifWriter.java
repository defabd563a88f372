package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Boxes what FFmpeg's encoders make as a HEIC or an AVIF. The peer tests have libheif read it too.
 */
public final class HeifWriter {
  private static final int HIDDEN = 1;
  private static final byte[] FULL = new byte[4];

  private record Item(String type, int bytes, List<byte[]> properties) {}

  private final Lab lab;
  private final boolean isAvif;
  private final List<Item> items = new ArrayList<>();
  private final List<byte[]> references = new ArrayList<>();
  private final ByteArrayOutputStream stored = new ByteArrayOutputStream();
  private int primary;

  /**
   * Cuts a PNG into tiles of 64 pixels, of which the last reach past its edges. With a side of 64,
   * it is one picture.
   */
  public HeifWriter(Lab lab, boolean isAvif, int width, int height, IntBinaryOperator rgb)
      throws IOException {
    this.lab = lab;
    this.isAvif = isAvif;
    primary = picture(width, height, rgb);
  }

  public static byte[] box(String type, byte[]... parts) {
    byte[] content = joined(parts);
    return joined(ints(8 + content.length), type.getBytes(ISO_8859_1), content);
  }

  public static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] shorts(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    IntStream.of(values).forEach(value -> bytes.putShort((short) value));
    return bytes.array();
  }

  /** Adds a property to the picture. */
  public HeifWriter with(String type, byte... data) {
    items.get(primary - 1).properties().add(box(type, data));
    return this;
  }

  /** Attaches a grey picture, such as "alpha" or "depth". */
  public HeifWriter withAuxiliary(String kind, int width, int height, IntBinaryOperator grey)
      throws IOException {
    int id = picture(width, height, grey);
    items
        .get(id - 1)
        .properties()
        .add(
            box(
                "auxC",
                FULL,
                ("urn:mpeg:mpegB:cicp:systems:auxiliary:" + kind + "\0").getBytes(ISO_8859_1)));
    references.add(box("auxl", shorts(id, 1, primary)));
    return this;
  }

  /** The data comes before its description, and the primary item is named last. */
  public byte[] toBytes() {
    byte[] start =
        box("ftyp", ((isAvif ? "avif" : "heic") + "\0\0\0\0mif1miaf").getBytes(ISO_8859_1));
    List<byte[]> places = new ArrayList<>(List.of(FULL, shorts(0x4400, items.size())));
    List<byte[]> types = new ArrayList<>(List.of(FULL, shorts(items.size())));
    List<byte[]> links = new ArrayList<>(List.of(FULL, ints(items.size())));
    List<byte[]> properties = new ArrayList<>();
    int offset = start.length + 8;
    for (int id = 1; id <= items.size(); id++) {
      Item item = items.get(id - 1);
      places.add(joined(shorts(id, 0, 1), ints(offset, item.bytes())));
      offset += item.bytes();
      types.add(
          box(
              "infe",
              ints((2 << 24) | (id == primary ? 0 : HIDDEN)),
              shorts(id, 0),
              (item.type() + "\0").getBytes(ISO_8859_1)));
      links.add(joined(shorts(id), new byte[] {(byte) item.properties().size()}));
      for (byte[] property : item.properties()) {
        properties.add(property);
        links.add(new byte[] {(byte) properties.size()});
      }
    }
    return joined(
        start,
        box("mdat", stored.toByteArray()),
        box(
            "meta",
            FULL,
            box("hdlr", FULL, FULL, "pict".getBytes(ISO_8859_1), new byte[13]),
            box(
                "iprp",
                box("ipco", properties.toArray(byte[][]::new)),
                box("ipma", links.toArray(byte[][]::new))),
            box("iloc", places.toArray(byte[][]::new)),
            box("iinf", types.toArray(byte[][]::new)),
            box("iref", FULL, joined(references.toArray(byte[][]::new))),
            box("pitm", FULL, shorts(primary))));
  }

  private int picture(int width, int height, IntBinaryOperator rgb) throws IOException {
    int columns = (width + 63) / 64;
    int rows = (height + 63) / 64;
    int first = items.size() + 1;
    for (int i = 0; i < columns * rows; i++) {
      int left = i % columns * 64;
      int top = i / columns * 64;
      tile((x, y) -> Lab.SOLID | rgb.applyAsInt(left + x, top + y));
    }
    if (columns * rows > 1) {
      add(
          "grid",
          shorts(0, (rows - 1) * 256 + columns - 1, width, height),
          box("ispe", FULL, ints(width, height)));
      references.add(
          box(
              "dimg",
              shorts(items.size(), columns * rows),
              shorts(IntStream.range(first, items.size()).toArray())));
    }
    return items.size();
  }

  private void tile(IntBinaryOperator argb) throws IOException {
    Path mp4 = lab.file(".mp4");
    lab.ffmpeg(
        "-i",
        Files.write(lab.file(".png"), Lab.png(64, 64, argb)),
        "-vf scale=out_range=pc:out_color_matrix=bt601,format=yuv420p -color_range pc -colorspace smpte170m -crf 5",
        isAvif
            ? "-c:v libaom-av1 -cpu-used 8"
            : "-c:v libx265 -x265-params log-level=none:info=0 -tag:v hvc1",
        mp4);
    String setup = isAvif ? "av1C" : "hvcC";
    add(
        isAvif ? "av01" : "hvc1",
        inside(mp4, "mdat"),
        box("ispe", FULL, ints(64, 64)),
        box(setup, inside(mp4, setup)));
  }

  private void add(String type, byte[] data, byte[]... properties) {
    stored.writeBytes(data);
    items.add(new Item(type, data.length, new ArrayList<>(List.of(properties))));
  }

  private static byte[] inside(Path mp4, String type) throws IOException {
    byte[] file = Files.readAllBytes(mp4);
    int at = new String(file, ISO_8859_1).indexOf(type);
    return Arrays.copyOfRange(file, at + 4, at - 4 + ByteBuffer.wrap(file).getInt(at - 4));
  }
}

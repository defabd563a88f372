package io.effing.canvas;

import static io.effing.canvas.Element.text;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.RED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** DejaVu Sans with the tables of other kinds of font. The peer tests have real ones. */
class FontTablesTest {
  private static final int EM = 2048;

  /** The glyphs of "A" and of the letter that it is drawn as. */
  private static final int A = 36;

  private static final int I = 44;

  /** Returns the font with tables added or replaced. */
  private static Font with(Map<String, byte[]> changed) {
    ByteBuffer old = ByteBuffer.wrap(Samples.read(Samples.dejavuFile("Sans")));
    Map<String, byte[]> tables = new TreeMap<>(changed);
    for (int at = 12; at < 12 + 16 * old.getChar(4); at += 16) {
      int start = old.getInt(at + 8);
      tables.putIfAbsent(
          new String(old.array(), at, 4, ISO_8859_1),
          Arrays.copyOfRange(old.array(), start, start + old.getInt(at + 12)));
    }
    ByteBuffer file =
        ByteBuffer.allocate(2 * old.limit())
            .putInt(0x10000)
            .putChar((char) tables.size())
            .position(12);
    int end = 12 + 16 * tables.size();
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      file.put(table.getKey().getBytes(ISO_8859_1))
          .putInt(0)
          .putInt(end)
          .putInt(table.getValue().length)
          .put(end, table.getValue());
      end += (table.getValue().length + 3) & ~3;
    }
    return Font.load(Asset.bytes(Arrays.copyOf(file.array(), end)));
  }

  private static byte[] shorts(int... values) {
    ByteBuffer table = ByteBuffer.allocate(2 * values.length);
    IntStream.of(values).forEach(value -> table.putChar((char) value));
    return table.array();
  }

  private static byte[] joined(byte[] head, byte[] rest) {
    return ByteBuffer.allocate(head.length + rest.length).put(head).put(rest).array();
  }

  private static Shot shot(Font font, String letter) {
    return Shot.of(
        Canvas.of(200, 200).withFonts(font).toPng(text(letter).fontSize(128).lineHeight(1)));
  }

  @Test
  void theSecondVersionOfColrIsDrawn() {
    // A header, a list of one glyph, and its paint: another glyph, filled from the palette.
    byte[] header = shorts(1, 0, 0, 0, 0, 0, 0, 0, 34, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, A, 0, 10);
    byte[] paint = {10, 0, 0, 6, 0, I, 2, 0, 0, 0x40, 0};
    Font font =
        with(
            Map.of("COLR", joined(header, paint), "CPAL", shorts(0, 1, 1, 1, 0, 14, 0, 0, 0xffff)));

    assertThat(shot(font, "A").bounds(RED)).isEqualTo(shot(font, "I").bounds(Shot.BLACK));
    assertThat(shot(font, "A").count(RED)).isGreaterThan(500);
  }

  @Test
  void glyphsInSvgAreDrawn() {
    byte[] svg =
        ("<svg xmlns='http://www.w3.org/2000/svg'><rect id='glyph"
                + A
                + "' y='-1024' width='512' height='1024' fill='blue'/></svg>")
            .getBytes(UTF_8);
    Font font =
        with(Map.of("SVG ", joined(shorts(0, 0, 10, 0, 0, 1, A, A, 0, 14, 0, svg.length), svg)));

    assertThat(shot(font, "A").bounds(BLUE).width).isEqualTo(512 * 128 / EM);
    assertThat(shot(font, "A").ink().height).isEqualTo(1024 * 128 / EM);
  }

  @Test
  void aFamilyIsFoundWithoutTheWeightInItsName() {
    byte[] name = "Brand Medium".getBytes(StandardCharsets.UTF_16BE);
    Font medium =
        with(Map.of("name", joined(shorts(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name)));
    Canvas canvas = Canvas.of(9, 9).withFonts(Samples.dejavu("SansMono"), medium);

    assertThat(List.of("Brand", "Brand Medium"))
        .map(family -> canvas.measure(text("iii").fontFamily(family)).width())
        .containsOnly(Canvas.of(9, 9).withFonts(Samples.DEJAVU).measure(text("iii")).width());
  }

  @Test
  void aLineMakesRoomForATallFontThatFillsIn() {
    byte[] tall = shorts(1, 0, 2 * EM, -EM, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 3000);
    Canvas canvas = Canvas.of(9, 9).withFonts(with(Map.of("hhea", tall)));
    Element hebrew = text("ש").fontFamily("Inter").fontSize(20);

    assertThat(canvas.measure(hebrew).height()).isEqualTo(60);
    assertThat(canvas.measure(hebrew.lineHeight(1)).height()).isEqualTo(20);
  }
}

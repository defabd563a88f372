package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static io.effing.canvas.Shot.WHITE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
  private static final Image QUARTERS = Samples.load(Samples.quarters());

  private static Shot shown(byte[] file) {
    return Shot.of(64, 64, image(Samples.load(file)).fit(Fit.FILL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
  void eachFormatShows(String format) {
    shown(Samples.file(Samples.quarters(), format))
        .has(4, 2, RED)
        .has(60, 2, GREEN)
        .has(4, 62, BLUE)
        .has(60, 62, WHITE);
  }

  /** FFmpeg made these of a red square. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "UklGRjwAAABXRUJQVlA4IDAAAADQAQCdASoIAAgAAgA0JaACdLoB+AADsAD+8MQL/yC5YXXI1/8gP+QH/ID/+PIAAAA=",
        "UklGRhwAAABXRUJQVlA4TA8AAAAvB8ABAAcQ/Y/+ByKi/wEA"
      })
  void lossyAndLosslessWebpShow(String base64) {
    shown(Base64.getDecoder().decode(base64)).has(32, 32, RED);
  }

  /** What each orientation shows at the top left and the top right, as 0 to 3 of the quarters. */
  @ParameterizedTest
  @CsvSource({"1,0,1", "2,1,0", "3,3,2", "4,2,3", "5,0,2", "6,2,0", "7,3,1", "8,1,3"})
  void aPhotoIsTurnedUprightOnce(int orientation, int topLeft, int topRight) {
    int[] colors = {RED, GREEN, BLUE, WHITE};
    String exif =
        "4578696600004d4d002a00000008000101120003000000010" + "00" + orientation + "000000000000";
    Image photo =
        Samples.load(
            Samples.withSegment(
                Samples.file(Samples.quarters(), "jpeg"), 0xe1, HexFormat.of().parseHex(exif)));

    assertThat(photo.width()).isEqualTo(orientation < 5 ? 80 : 40);
    for (Element element : List.of(image(photo), box().background(photo))) {
      Shot.of(80, 80, element.fit(Fit.FILL))
          .has(2, 2, colors[topLeft])
          .has(77, 2, colors[topRight]);
    }
  }

  @Test
  void cmykYcckAndProgressiveJpegsAreRed() {
    shown(Samples.inks(0, 255, 0, 0, 255)).has(9, 9, RED);
    shown(Samples.inks(2, 179, 171, 1, 255)).has(9, 9, RED);
    shown(Samples.progressive(Samples.quarters())).has(4, 2, RED);
  }

  @Test
  void aColourProfileIsConvertedToSrgb() {
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    byte[] segment =
        ByteBuffer.allocate(14 + profile.length)
            .put("ICC_PROFILE\0\1\1".getBytes(US_ASCII))
            .put(profile)
            .array();
    byte[] grey =
        Samples.file(Samples.painted(BufferedImage.TYPE_INT_RGB, 8, 8, (x, y) -> 0x808080), "jpeg");

    shown(grey).has(9, 9, 0xff808080);
    shown(Samples.withSegment(grey, 0xe2, segment)).has(9, 9, 0xffbcbcbc);
  }

  @Test
  void aPalettesTransparencyShowsTheBackground() {
    var palette = new java.awt.image.IndexColorModel(1, 2, new int[] {0, RED}, 0, true, 0, 0);
    BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY, palette);
    image.setRGB(0, 0, RED);

    Shot.of(8, 8, image(Samples.load(image)).background("blue")).has(0, 0, RED).has(4, 4, BLUE);
  }

  @Test
  void aTransparentEdgeDoesNotDarkenWhenScaled() {
    Image dot =
        Samples.load(
            Samples.painted(BufferedImage.TYPE_INT_ARGB, 9, 9, (x, y) -> x == 4 ? WHITE : CLEAR));

    for (int size : new int[] {3, 50}) {
      assertThat(Shot.of(size, size, image(dot).background("white")).count(WHITE))
          .isEqualTo((long) size * size);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "COVER,0,0,160,160",
    "CONTAIN,0,40,160,80",
    "FILL,0,0,160,160",
    "NONE,40,60,80,40",
    "SCALE_DOWN,40,60,80,40"
  })
  void anImageIsFittedToItsBox(Fit fit, int x, int y, int width, int height) {
    Element fitted = image(QUARTERS).size(160, 160).fit(fit);

    assertThat(Shot.of(200, 200, fitted).ink()).isEqualTo(new Rectangle(x, y, width, height));
  }

  @Test
  void theFocusStaysInViewAndCornersAreRound() {
    Shot.of(40, 40, image(QUARTERS).focus(1, 0).radius(12))
        .has(20, 5, GREEN)
        .has(5, 25, WHITE)
        .has(0, 0, CLEAR);
  }

  @Test
  void fineStripesDrawnSmallAreAnEvenGrey() {
    Image stripes =
        Samples.load(Samples.painted(BufferedImage.TYPE_INT_RGB, 1024, 64, (x, y) -> -(x % 2)));

    assertThat(Shot.of(97, 6, image(stripes)).count(0xff808080)).isEqualTo(97 * 6);
  }

  static Stream<Arguments> badFiles() {
    byte[] png = Samples.file(Samples.quarters(), "png");
    byte[] jpeg = Samples.file(Samples.quarters(), "jpeg");
    ByteBuffer huge = ByteBuffer.wrap(png.clone()).putInt(16, 60_000).putInt(20, 60_000);
    CRC32 checksum = new CRC32();
    checksum.update(huge.array(), 12, 17);
    return Stream.of(
        Arguments.of("it is damaged or cut short", Arrays.copyOf(png, 40)),
        Arguments.of("it is damaged or cut short", Arrays.copyOf(png, png.length - 40)),
        Arguments.of("it is damaged or cut short", Arrays.copyOf(jpeg, jpeg.length - 150)),
        Arguments.of("it is empty", new byte[0]),
        Arguments.of("it is an HTML page", "<!DOCTYPE html><html><p>Not found<br>".getBytes(UTF_8)),
        Arguments.of("it is not a PNG, JPEG", "{\"error\": 1}".getBytes(UTF_8)),
        Arguments.of(
            "it has 60000x60000 pixels, and the limit is 128,000,000",
            huge.putInt(29, (int) checksum.getValue()).array()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badFiles")
  void aBadFileIsNamedWithItsFault(String fault, byte[] bytes, @TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve("photo.png"), bytes);

    assertThatThrownBy(() -> Image.load(file))
        .isInstanceOf(AssetException.class)
        .hasMessageStartingWith("cannot load " + file + ": " + fault);
  }

  @Test
  void theLimitOnPixelsCanBeSet() {
    Asset asset = Asset.bytes(Samples.file(Samples.quarters(), "png"));

    assertThat(Image.load(asset.withMaxPixels(3200)).height()).isEqualTo(40);
    assertThatThrownBy(() -> Image.load(asset.withMaxPixels(3199))).hasMessageContaining("80x40");
  }

  @Test
  void aJpegThatLacksOnlyItsEndMarkerShows() {
    for (byte[] whole :
        List.of(
            Samples.file(Samples.quarters(), "jpeg"), Samples.progressive(Samples.quarters()))) {
      assertThat(
              Shot.of(80, 40, image(Samples.load(Arrays.copyOf(whole, whole.length - 2)))).pixels())
          .isEqualTo(Shot.of(80, 40, image(Samples.load(whole))).pixels());
    }
  }

  @Test
  void aDamagedHeicIsNamed() {
    assertThatThrownBy(() -> Samples.load("\0\0\0\30ftypheic\0\0\0\0mif1heic".getBytes(UTF_8)))
        .isInstanceOf(AssetException.class)
        .hasMessageEndingWith("it is a HEIC or AVIF that is cut short or damaged");
  }

  @Test
  void aPngIsTurnedByItsExif() {
    byte[] png = Samples.file(Samples.quarters(), "png");
    ByteBuffer chunk =
        ByteBuffer.allocate(38)
            .putInt(26)
            .put("eXIfMM\0*".getBytes(UTF_8))
            .putInt(8)
            .putInt(0x10112)
            .putInt(0x30000)
            .putInt(0x10006);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.slice(4, 30));
    Image photo =
        Samples.load(
            ByteBuffer.allocate(png.length + 38)
                .put(png, 0, 33)
                .put(chunk.putInt(34, (int) checksum.getValue()).rewind())
                .put(png, 33, png.length - 33)
                .array());

    assertThat(photo.width()).isEqualTo(40);
    Shot.of(40, 80, image(photo)).has(30, 10, Shot.RED);
  }
}

package io.effing.ffs;

import static io.effing.ffs.Lab.BLACK;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.encode;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.image;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static io.effing.ffs.Lab.url;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.effing.annie.Annie;
import io.effing.effie.Background;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.work.MediaException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures as cameras and editors make them, and as broken servers send them. */
class ImageTest {
  @RegisterExtension final Lab lab = new Lab();

  /** Returns the picture as a layer and as a background, both over blue. */
  private List<Frame> bothWays(byte[] image, int width, int height) throws IOException {
    String url = lab.store(image);
    return lab.render(
        effie(width, height, 1)
            .background(Background.color("blue"))
            .segment(Segment.of(1, Layer.image(url)))
            .segment(Segment.of(1).withBackground(Background.image(url))));
  }

  @Test
  void oneGreenIsTheSameFromEveryKindOfSource() throws IOException {
    IntBinaryOperator green = (x, y) -> 0xff008800;
    String video =
        url(
            lab.make(
                ".mp4",
                "color=0x008800:s=64x64:d=1,format=rgb24,scale=out_color_matrix=bt709,format=yuv420p",
                "-colorspace bt709"));
    List<Segment> segments =
        new ArrayList<>(
            List.of(Segment.of(1), Segment.of(1).withBackground(Background.video(video))));
    for (byte[] image : List.of(png(64, 64, green), jpeg(64, 64, green))) {
      segments.add(Segment.of(1).withBackground(Background.image(lab.store(image))));
      segments.add(
          Segment.of(1, Layer.animation(lab.annie(Stream.of(image))))
              .withBackground(Background.color("red")));
    }

    Path file =
        lab.renderFile(
            effie(64, 64, 10).background(Background.color("#008800")).segments(segments),
            RenderOptions.defaults());

    assertThat(lab.frames(file))
        .hasSize(60)
        .allSatisfy(frame -> frame.assertColor(32, 32, 0x008800, 3));
    String tags = new String(lab.ffmpeg("-i", file, "-frames 1 -f yuv4mpegpipe -"), ISO_8859_1);
    assertThat(tags.lines().findFirst().orElseThrow()).contains("C420", "XCOLORRANGE=LIMITED");
    assertThat(Files.readString(file, ISO_8859_1))
        .contains("nclx\0\1\0\1\0\1")
        .matches("(?s).{4}ftyp.{1,64}moov.*");
  }

  @ParameterizedTest
  @CsvSource({"1081,607,1,1080,606", "1080,1350,0.5,540,674", "100,100,0.58,58,58"})
  void sizesRoundDownToEvenWithNoStrayEdge(
      int width, int height, double scale, int evenWidth, int evenHeight) throws IOException {
    Layer layer = Layer.image(lab.store(png(width, height, (x, y) -> SOLID | RED)));

    Frame frame =
        lab.frames(
                lab.renderFile(
                    effie(width, height, 1)
                        .background(Background.color("lime"))
                        .segment(Segment.of(1, layer)),
                    FINE.withScale(scale)))
            .get(0);

    assertThat(List.of(frame.width, frame.height)).containsExactly(evenWidth, evenHeight);
    frame.assertColor(evenWidth - 1, evenHeight - 1, RED, 4);
  }

  @Test
  void aBackgroundCoversAndIsCroppedAboutItsCentre() throws IOException {
    IntBinaryOperator middleThird =
        (x, y) -> x < 101 || x >= 202 ? 0xff808080 : quarters(303, 101).applyAsInt(x, y);

    for (byte[] image : List.of(png(303, 101, middleThird), jpeg(303, 101, middleThird))) {
      Frame frame = bothWays(image, 64, 64).get(1);
      frame.assertQuarters(RED, GREEN, BLUE, WHITE);
      frame.assertColor(60, 60, WHITE, 12);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,RGBW", "2,GRWB", "3,WBGR", "4,BWRG", "5,RBGW", "6,BRWG", "7,WGBR", "8,GWRB"})
  void exifOrientationTurnsAPhotoOnce(int orientation, String quarters) throws IOException {
    ByteOrder order = orientation % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer exif =
        ByteBuffer.allocate(32)
            .put((orientation % 2 == 0 ? "Exif\0\0II" : "Exif\0\0MM").getBytes(US_ASCII))
            .order(order);
    exif.putShort((short) 42)
        .putInt(8)
        .putShort((short) 1)
        .putShort((short) 0x112)
        .putShort((short) 3)
        .putInt(1)
        .putShort((short) orientation);
    byte[] photo = withSegment(jpeg(96, 64, quarters(96, 64)), 0xe1, exif.array());

    for (Frame frame : bothWays(photo, orientation < 5 ? 96 : 64, orientation < 5 ? 64 : 96)) {
      frame.assertQuarters(
          quarters
              .chars()
              .map(letter -> List.of(RED, GREEN, BLUE, WHITE).get("RGBW".indexOf(letter)))
              .toArray());
    }
  }

  @Test
  void cmykYcckProgressiveAndMotionPhotoJpegsAreRed() throws IOException {
    byte[] plain = jpeg(64, 64, (x, y) -> RED);
    byte[] trailer = jpeg(8, 8, (x, y) -> BLUE);
    // Adobe's files hold the inks inverted; in YCCK the first three are the inks themselves.
    byte[] cmyk =
        withSegment(fourChannels(255, 0, 0, 255), 0xee, "Adobe\0d\0\0\0\0\0".getBytes(US_ASCII));
    byte[] ycck =
        withSegment(fourChannels(179, 171, 1, 255), 0xee, "Adobe\0d\0\0\0\0\2".getBytes(US_ASCII));
    byte[] progressive =
        write(
            new IIOImage(image(BufferedImage.TYPE_INT_RGB, 64, 64, (x, y) -> RED), null, null),
            ImageWriteParam.MODE_DEFAULT);
    byte[] withTrailer =
        ByteBuffer.allocate(plain.length + trailer.length + 99).put(plain).put(trailer).array();

    for (byte[] photo : List.of(cmyk, ycck, progressive, withTrailer)) {
      assertThat(bothWays(photo, 64, 64)).hasSize(2).allSatisfy(frame -> frame.assertCentre(RED));
    }
  }

  @ParameterizedTest
  @CsvSource({
    ".png,-pix_fmt rgba64be",
    ".png,-pix_fmt rgba -flags +ildct",
    ".jpg,-pix_fmt yuvj444p",
    ".jpg,-pix_fmt yuvj422p",
    ".webp,-lossless 1",
    ".bmp,-pix_fmt bgr24",
    ".tiff,-pix_fmt rgb24",
    ".gif,-pix_fmt rgb8"
  })
  void otherLayoutsAndFormatsShow(String extension, String options) throws IOException {
    Path file = lab.file(extension);
    byte[] image =
        lab.ffmpeg(
            "-i",
            Files.write(file, png(64, 64, quarters(64, 64))),
            "-c:v " + codecOf(extension),
            options,
            extension.equals(".gif") ? "-f gif -" : "-f image2pipe -");

    assertThat(bothWays(image, 64, 64))
        .hasSize(2)
        .allSatisfy(frame -> frame.assertQuarters(RED, GREEN, BLUE, WHITE));
  }

  private static String codecOf(String extension) {
    return extension.substring(1).replace("jpg", "mjpeg").replace("webp", "libwebp");
  }

  @Test
  void aPalettesTransparencyShowsWhatIsBehind() throws IOException {
    IndexColorModel palette =
        new IndexColorModel(1, 2, new byte[] {0, -1}, new byte[] {-1, 0}, new byte[2], 0);
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_BYTE_BINARY, palette);
    image.getRaster().setPixels(0, 0, 64, 32, IntStream.range(0, 64 * 32).map(i -> 1).toArray());

    List<Frame> frames = bothWays(encode("png", image), 64, 64);

    frames.get(0).assertQuarters(RED, RED, BLUE, BLUE);
    frames.get(1).assertQuarters(RED, RED, BLACK, BLACK);
  }

  @Test
  void anAnnieMayMixFormatsButNotSizes() throws IOException {
    byte[] rgba = png(32, 32, (x, y) -> 0x80ff0000);
    byte[] grey = encode("jpeg", image(BufferedImage.TYPE_BYTE_GRAY, 32, 32, (x, y) -> -1));
    byte[] rgb = encode("png", image(BufferedImage.TYPE_INT_RGB, 32, 32, (x, y) -> GREEN));

    List<Frame> frames =
        lab.render(
            effie(32, 32, 10)
                .segment(
                    Segment.of(
                        0.5, Layer.animation(lab.annie(Stream.of(rgba, grey, grey, rgb, rgba))))));
    RenderException failure =
        lab.failure(
            effie(32, 32, 10)
                .segment(
                    Segment.of(
                        1,
                        Layer.animation(
                            lab.annie(Stream.of(rgba, grey, png(34, 32, (x, y) -> 0)))))));

    IntStream.range(0, 5)
        .forEach(
            i ->
                frames
                    .get(i)
                    .assertCentre(List.of(0x800000, WHITE, WHITE, GREEN, 0x800000).get(i)));
    assertThat(failure)
        .hasMessageEndingWith("frame_00002 is 34x32, but the frames before it are 32x32");
  }

  @Test
  void aBrokenImageIsNamedWithItsCause() throws IOException {
    byte[] png = png(64, 64, quarters(64, 64));
    byte[] jpeg = jpeg(64, 64, quarters(64, 64));
    byte[] flipped = png.clone();
    flipped[60]++;
    byte[] annie = Annie.toBytes(Stream.of(png, png));

    assertRefused("image", Arrays.copyOf(png, 40), "it is a PNG that is cut short or damaged");
    assertRefused("image", flipped, "it is a PNG that is cut short or damaged");
    assertRefused("image", resized(png, 64, 6400), "it is damaged");
    assertRefused(
        "image",
        resized(png, 60_000, 60_000),
        "it is 60000x60000, over the limit of 128000000 pixels (maxPixels)");
    assertRefused(
        "image",
        Arrays.copyOf(jpeg, jpeg.length - 50),
        "it is a JPEG that is cut short or damaged");
    assertRefused("image", new byte[0], "it is empty");
    assertRefused("image", "\n<!DOCTYPE html><p>Gone".getBytes(UTF_8), "it is an HTML or XML page");
    assertRefused("image", "<svg/>".getBytes(UTF_8), "it is SVG");
    assertRefused(
        "image",
        "\0\0\0\30ftypheic".repeat(9).getBytes(UTF_8),
        "it is a HEIC or AVIF that is cut short or damaged");
    assertRefused("image", "just some words".getBytes(UTF_8), "it is not an image");
    assertRefused("image", annie, "it is an annie");
    assertRefused("animation", png, "it is a single image/png");
    assertRefused("animation", Arrays.copyOf(annie, annie.length - 1024), "end blocks are missing");
    assertRefused(
        "animation",
        Annie.toBytes(Stream.of(png, new byte[9])),
        "frame_00001: it is neither a PNG nor a JPEG");
  }

  @Test
  void randomDamageToAHeaderIsRefusedOrRead() {
    Random random = new Random(1);
    for (byte[] whole : List.of(png(9, 9, quarters(9, 9)), jpeg(9, 9, quarters(9, 9)))) {
      for (int round = 0; round < 5000; round++) {
        byte[] damaged =
            Arrays.copyOf(
                whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

        assertThat(catchThrowable(() -> ImageHeader.read(damaged)))
            .satisfiesAnyOf(
                e -> assertThat(e).isNull(), e -> assertThat(e).isInstanceOf(MediaException.class));
      }
    }
  }

  private void assertRefused(String type, byte[] source, String reason) throws IOException {
    String url = lab.store(source);
    Layer layer = type.equals("image") ? Layer.image(url) : Layer.animation(url);

    RenderException failure =
        lab.failure(effie(64, 64, 10).segment(Segment.of(1)).segment(Segment.of(1, layer)));

    assertThat(failure)
        .as(reason)
        .hasMessageStartingWith("/segments/1/layers/0/source: " + url + ": ")
        .hasMessageContaining(reason);
    assertThat(failure.pointer()).contains("/segments/1/layers/0/source");
  }

  /** Returns a PNG whose header claims another size, with a checksum to match. */
  private static byte[] resized(byte[] png, int width, int height) {
    ByteBuffer copy = ByteBuffer.wrap(png.clone()).putInt(16, width).putInt(20, height);
    CRC32 checksum = new CRC32();
    checksum.update(copy.slice(12, 17));
    return copy.putInt(29, (int) checksum.getValue()).array();
  }

  static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
    return ByteBuffer.allocate(jpeg.length + 4 + data.length)
        .put(jpeg, 0, 2)
        .putShort((short) (0xff00 | marker))
        .putShort((short) (data.length + 2))
        .put(data)
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }

  private static byte[] fourChannels(int... pixel) throws IOException {
    WritableRaster raster = Raster.createInterleavedRaster(0, 64, 64, 4, null);
    raster.setPixels(
        0, 0, 64, 64, IntStream.range(0, 4 * 64 * 64).map(i -> pixel[i % 4]).toArray());
    return write(new IIOImage(raster, null, null), ImageWriteParam.MODE_DISABLED);
  }

  private static byte[] write(IIOImage image, int progressiveMode) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(progressiveMode);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, image, settings);
    }
    return bytes.toByteArray();
  }
}

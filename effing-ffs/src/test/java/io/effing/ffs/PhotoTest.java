package io.effing.ffs;

import static io.effing.ffs.HeifWriter.ints;
import static io.effing.ffs.HeifWriter.joined;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static io.effing.ffs.Lab.url;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Background;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.media.Media;
import io.effing.media.Video;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.work.MediaException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Photos with profiles, in HEIC and AVIF, and files that move where a still is asked for, and the
 * other way round.
 */
class PhotoTest {
  /** In linear light, and what that is in sRGB. */
  private static final int LINEAR = 0x0a8037;

  private static final int SHOWN = 0x38bc80;

  @RegisterExtension final Lab lab = new Lab();

  private static byte[] profile(int space) {
    return ICC_Profile.getInstance(space).getData();
  }

  /** The profile is in two segments, of which the second comes first. */
  private static byte[] withProfile(byte[] jpeg, byte[] icc) {
    byte[] label = "ICC_PROFILE\0".getBytes(ISO_8859_1);
    byte[] half =
        ImageTest.withSegment(
            jpeg, 0xe2, joined(label, new byte[] {1, 2}, Arrays.copyOf(icc, 200)));
    return ImageTest.withSegment(
        half, 0xe2, joined(label, new byte[] {2, 2}, Arrays.copyOfRange(icc, 200, icc.length)));
  }

  private static byte[] withChunk(byte[] png, String type, byte[] data) {
    byte[] chunk = joined(type.getBytes(ISO_8859_1), data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk);
    return joined(
        Arrays.copyOf(png, 33),
        ints(data.length),
        chunk,
        ints((int) checksum.getValue()),
        Arrays.copyOfRange(png, 33, png.length));
  }

  /** Returns it as a layer over blue, and as a background. */
  private List<Frame> shown(byte[] photo, int width, int height) throws IOException {
    String url = lab.store(photo);
    assertThat(Media.probe(URI.create(url)))
        .matches(
            media -> media.width() == width && media.height() == height && media.duration() == 0);
    return lab.render(
        effie(width, height, 1)
            .background(Background.color("blue"))
            .segment(Segment.of(1, Layer.image(url)))
            .segment(Segment.of(1).withBackground(Background.image(url))));
  }

  @Test
  void aProfileIsAppliedWhereverItIsKept() throws IOException {
    byte[] icc = profile(ColorSpace.CS_LINEAR_RGB);
    byte[] png = png(64, 64, (x, y) -> SOLID | LINEAR);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(icc);
    }
    byte[] tiff =
        Lab.encode("tiff", Lab.image(BufferedImage.TYPE_INT_RGB, 64, 64, (x, y) -> LINEAR));

    for (byte[] photo :
        List.of(
            withProfile(jpeg(64, 64, (x, y) -> LINEAR), icc),
            withChunk(png, "iCCP", joined(new byte[] {'a', 0, 0}, packed.toByteArray())),
            withChunk(png, "gAMA", ints(100_000)),
            withChunk(png, "cICP", new byte[] {1, 8, 0, 1}),
            joined(tiff, icc),
            new HeifWriter(lab, false, 64, 64, (x, y) -> LINEAR)
                .with("colr", joined("prof".getBytes(ISO_8859_1), icc))
                .toBytes())) {
      assertThat(shown(photo, 64, 64)).allSatisfy(frame -> frame.assertCentre(SHOWN));
    }
  }

  @Test
  void aProfileIsAppliedToAnImageThatPlaysAsAVideo() throws IOException {
    byte[] still = withProfile(jpeg(64, 64, (x, y) -> LINEAR), profile(ColorSpace.CS_LINEAR_RGB));
    byte[] animated =
        withChunk(
            Files.readAllBytes(
                lab.make(
                    ".apng", "color=0x%06x:s=64x64:r=5:d=1,format=rgb24".formatted(LINEAR), "")),
            "gAMA",
            ints(100_000));

    List<Frame> frames =
        lab.render(
            effie(64, 64, 5)
                .segment(Segment.of(1).withBackground(Background.video(lab.store(still))))
                .segment(Segment.of(1, Layer.video(lab.store(animated))))
                .segment(Segment.of(1, Layer.animation(lab.store(animated)))));

    assertThat(frames).hasSize(15).allSatisfy(frame -> frame.assertCentre(SHOWN));
  }

  @Test
  void anAnimatedAvifKeepsItsAlpha() throws IOException {
    Path avif =
        lab.make(
            ".avif",
            "color=red:s=64x64:r=5:d=1",
            "-f lavfi -i color=s=64x64:r=5:d=1,format=gray,geq=lum='255*eq(lt(X,32),lt(N,3))' -map 0 -map 1 -c:v libaom-av1 -cpu-used 8 -crf 5");

    List<Frame> frames =
        lab.render(
            effie(64, 64, 5)
                .background(Background.color("blue"))
                .segment(Segment.of(1, Layer.video(Lab.url(avif)))));

    frames.get(2).assertQuarters(RED, BLUE, RED, BLUE);
    frames.get(3).assertQuarters(BLUE, RED, BLUE, RED);
  }

  @Test
  void aLargePhotoAGreyOneAndTheFramesOfAnAnnieAreConvertedToo() throws IOException {
    byte[] large =
        withProfile(jpeg(2048, 1536, (x, y) -> LINEAR), profile(ColorSpace.CS_LINEAR_RGB));
    BufferedImage grey = new BufferedImage(64, 64, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, 64, 64, IntStream.range(0, 64 * 64).map(i -> 0x80).toArray());

    lab.render(
            effie(64, 64, 1).segment(Segment.of(1, Layer.animation(lab.annie(Stream.of(large))))))
        .get(0)
        .assertCentre(SHOWN);
    shown(withProfile(Lab.encode("jpeg", grey), profile(ColorSpace.CS_GRAY)), 64, 64)
        .get(0)
        .assertCentre(0xbcbcbc);
  }

  @Test
  void aProfileThatIsDamagedOrForOtherChannelsIsPassedOver() throws IOException {
    for (byte[] icc :
        List.of(
            new byte[500],
            Arrays.copyOf(profile(ColorSpace.CS_LINEAR_RGB), 300),
            profile(ColorSpace.CS_GRAY))) {
      shown(withProfile(jpeg(64, 64, (x, y) -> LINEAR), icc), 64, 64).get(0).assertCentre(LINEAR);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "false,,0,RGBW",
    "true,,0,RGBW",
    "false,irot,1,GWRB",
    "true,irot,3,BRWG",
    "false,irot,2,WBGR",
    "true,imir,0,BWRG",
    "false,imir,1,GRWB"
  })
  void tilesAreJoinedCroppedAndTurned(boolean isAvif, String change, byte by, String quarters)
      throws IOException {
    HeifWriter photo =
        new HeifWriter(
            lab,
            isAvif,
            160,
            100,
            (x, y) -> x >= 160 || y >= 100 ? 0 : quarters(160, 100).applyAsInt(x, y));
    boolean isSideways = "irot".equals(change) && by % 2 == 1;

    for (Frame frame :
        shown(
            (change == null ? photo : photo.with(change, by)).toBytes(),
            isSideways ? 100 : 160,
            isSideways ? 160 : 100)) {
      frame.assertQuarters(
          quarters
              .chars()
              .map(letter -> List.of(RED, GREEN, BLUE, WHITE).get("RGBW".indexOf(letter)))
              .toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void alphaTurnsWithItsPictureAndDepthIsNoAlpha(boolean isAvif) throws IOException {
    byte[] logo =
        new HeifWriter(lab, isAvif, 128, 64, (x, y) -> RED)
            .withAuxiliary("depth", 64, 64, (x, y) -> 0)
            .withAuxiliary("alpha", 128, 64, (x, y) -> x < 64 ? WHITE : y < 32 ? 0 : 0x404040)
            .with("irot", (byte) 2)
            .toBytes();

    shown(logo, 128, 64).get(0).assertQuarters(0x4000bf, RED, BLUE, RED);
  }

  @Test
  void aCropAndCodedPrimariesAreApplied() throws IOException {
    byte[] photo =
        new HeifWriter(lab, true, 64, 64, (x, y) -> x >= 32 ? 0xc06050 : 0)
            .with(
                "colr",
                (byte) 'n',
                (byte) 'c',
                (byte) 'l',
                (byte) 'x',
                (byte) 0,
                (byte) 12,
                (byte) 0,
                (byte) 13,
                (byte) 0,
                (byte) 6,
                (byte) 0x80)
            .with("clap", ints(24, 1, 40, 1, 40, 2, 0, 1))
            .toBytes();

    shown(photo, 24, 40).get(0).assertColor(2, 20, 0xce594a, 5);
  }

  @Test
  void damageToAHeicIsRefusedByNameOrDoesNoHarm() throws IOException {
    byte[] whole =
        new HeifWriter(lab, false, 128, 64, quarters(128, 64)).with("irot", (byte) 1).toBytes();
    int meta = new String(whole, ISO_8859_1).indexOf("meta");
    Random random = new Random(1);

    assertThatThrownBy(
            () -> MediaSession.convertPhoto(Arrays.copyOf(whole, whole.length - 30), 1 << 20))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> MediaSession.convertPhoto(whole, 5000))
        .hasMessageContaining("128x64, over the limit");
    for (int round = 0; round < 60; round++) {
      byte[] damaged = whole.clone();
      damaged[meta + random.nextInt(whole.length - meta)] = (byte) random.nextInt();
      assertThat(Assertions.catchThrowable(() -> MediaSession.convertPhoto(damaged, 1 << 20)))
          .satisfiesAnyOf(
              e -> assertThat(e).isNull(), e -> assertThat(e).isInstanceOf(MediaException.class));
    }
  }

  @Test
  void aJpegThatLacksOnlyItsEndMarkerShows() throws IOException {
    byte[] whole = jpeg(64, 64, quarters(64, 64));

    shown(Arrays.copyOf(whole, whole.length - 2), 64, 64)
        .get(0)
        .assertQuarters(RED, GREEN, BLUE, WHITE);
  }

  @Test
  void aLocalJpegIsProbedWhateverItsName() throws IOException {
    Random noise = new Random(1);
    Path photo = Files.write(lab.file(" %d.jpg"), jpeg(1600, 1200, (x, y) -> noise.nextInt()));

    assertThat(List.of(Media.probe(photo).width(), Video.load(photo).width())).containsOnly(1600);
  }

  @ParameterizedTest
  @CsvSource({".gif,-loop 0", ".webp,-c:v libwebp -lossless 1", ".apng,-plays 0"})
  void anAnimatedImageIsItsFirstFrameOrPlaysAtItsOwnPace(String extension, String options)
      throws IOException {
    String file =
        url(
            lab.make(
                extension,
                "color=red:s=32x32:r=5:d=0.8,drawbox=c=blue:t=fill:enable='gte(t,0.4)'",
                options));

    List<Frame> frames =
        lab.render(
            effie(32, 32, 20)
                .segment(Segment.of(1, Layer.image(file)))
                .segment(Segment.of(1, Layer.animation(file))));

    assertThat(frames)
        .map(frame -> frame.channel(16, 16, 0) > 128)
        .isEqualTo(IntStream.range(0, 40).mapToObj(i -> i < 28).toList());
  }

  @Test
  void aVideoAsAnImageIsWarnedOf() throws IOException {
    assertThat(
            lab.warnings(
                effie(32, 32, 10).segment(Segment.of(1, Layer.image(lab.counting(10, 1))))))
        .containsExactly(
            "/segments/0/layers/0/source: it is a video, of which an image shows only the first frame; use the type video");
  }

  @ParameterizedTest
  @CsvSource({"JPEG,false", "LZW,true"})
  void aTiffMayHoldJpegOrTiles(String compression, boolean isTiled) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(compression);
    if (isTiled) {
      settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setTiling(16, 16, 0, 0);
    }
    ByteArrayOutputStream tiff = new ByteArrayOutputStream();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(tiff)) {
      writer.setOutput(out);
      writer.write(
          null,
          new IIOImage(
              Lab.image(BufferedImage.TYPE_3BYTE_BGR, 64, 64, quarters(64, 64)), null, null),
          settings);
    }

    shown(tiff.toByteArray(), 64, 64).get(0).assertQuarters(RED, GREEN, BLUE, WHITE);
  }

  @Test
  void aWebpIsTurnedByItsExifAndAPngMayLackItsEnd() throws IOException {
    byte[] png = png(96, 64, quarters(96, 64));
    byte[] exif = joined("MM\0*".getBytes(ISO_8859_1), ints(8, 0x10112, 0x30000, 0x10006, 0, 0));
    byte[] plain =
        lab.ffmpeg(
            "-i", Files.write(lab.file(".png"), png), "-c:v libwebp -lossless 1 -f image2pipe -");
    byte[] webp =
        joined(
            Arrays.copyOf(plain, 12),
            "VP8X\n\0\0\0\b\0\0\0_\0\0?\0\0".getBytes(ISO_8859_1),
            Arrays.copyOfRange(plain, 12, plain.length),
            "EXIF".getBytes(ISO_8859_1),
            ints(exif.length << 24),
            exif);
    ByteBuffer.wrap(webp).order(ByteOrder.LITTLE_ENDIAN).putInt(4, webp.length - 8);

    shown(webp, 64, 96).get(0).assertQuarters(BLUE, RED, WHITE, GREEN);
    lab.render(
            effie(96, 64, 1)
                .segment(
                    Segment.of(1, Layer.image(lab.store(Arrays.copyOf(png, png.length - 12))))))
        .get(0)
        .assertQuarters(RED, GREEN, BLUE, WHITE);
  }

  @Test
  void aGifThatAsksForNoTimePlaysAsInBrowsers() throws IOException {
    Path gif = lab.make(".gif", "testsrc=s=32x32:r=100:d=0.05", "");
    Path instant =
        Files.writeString(
            lab.file(".gif"),
            Files.readString(gif, ISO_8859_1).replaceAll("(?s)(!\u00f9\4.)\1\0", "$1\0\0"),
            ISO_8859_1);

    assertThat(List.of(Media.probe(gif).duration(), Media.probe(instant).duration()))
        .allSatisfy(seconds -> assertThat(seconds).isCloseTo(0.5, within(0.001)));
  }
}

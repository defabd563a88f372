package io.effing.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.effie.Effie;
import io.effing.fn.Bounds;
import io.effing.fn.FnCall;
import io.effing.fn.FnContext;
import io.effing.fn.FnHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.serde.Serde;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Functions need no server to be tested: call {@code run} and look at what it returns. */
class ExamplesTest {
  private static final FnContext SMALL = FnContext.of(new Bounds(320, 180));

  @TempDir Path folder;

  private static BufferedImage decode(byte[] image) {
    try {
      return ImageIO.read(new ByteArrayInputStream(image));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long whitePixels(BufferedImage image) {
    return Arrays.stream(image.getRGB(0, 0, 320, 180, null, 0, 320))
        .filter(pixel -> pixel == -1)
        .count();
  }

  @Test
  void aSlideshowsSourcesAreSignedCallsOfTheOtherFunctions() {
    Serde serde = Serde.of("secret");
    FnRuntime runtime =
        FnRuntime.of(FnLoader.services(), FnUrlBuilder.signed(serde, "https://example.com"));
    Slideshow.Props props =
        new Slideshow.Props(
            List.of(
                new Slideshow.Slide("One", "https://example.com/1.jpg", 2),
                new Slideshow.Slide("Two", null, 0.5)));

    Effie video = new Slideshow().run(props, FnContext.of(runtime, SMALL.bounds()));

    List<FnCall> calls =
        video.sourceUrls().stream()
            .map(url -> FnHandler.of(runtime, serde).verify(URI.create(url).getPath()))
            .toList();
    assertThat(calls)
        .map(FnCall::id)
        .containsExactly(
            "title-card", "photo-zoom", "text-typewriter", "photo-zoom", "text-typewriter");
    assertThat(calls.get(1).props())
        .containsEntry("imageUrl", "https://example.com/1.jpg")
        .containsEntry("frameCount", 60);
    assertThat(video.duration()).isEqualTo(2.25);
    assertThat(video.warnings()).isEmpty();
  }

  @Test
  void theTypewriterAddsLettersToATransparentFrame() {
    try (Stream<byte[]> frames =
        new TextTypewriter().run(new TextTypewriter.Props("Hello", 40, 5), SMALL)) {
      List<BufferedImage> images = frames.map(ExamplesTest::decode).toList();

      assertThat(images)
          .map(ExamplesTest::whitePixels)
          .hasSize(5)
          .isSorted()
          .doesNotHaveDuplicates();
      assertThat(images).allMatch(image -> image.getRGB(0, 0) == 0);
    }
  }

  @Test
  void aLongTitleShrinksToStayInsideItsCard() {
    BufferedImage card =
        decode(
            new TitleCard()
                .run(new TitleCard.Props("Far too many words. ".repeat(12), null), SMALL));

    assertThat(whitePixels(card)).isPositive();
    assertThat(card.getRGB(0, 0, 320, 10, null, 0, 320)).doesNotContain(-1);
    assertThat(card.getRGB(0, 0, 15, 180, null, 0, 15)).doesNotContain(-1);
  }

  @Test
  void theZoomShowsAPhonePhotoUprightAndMovesIn() throws IOException {
    // Stored on its side: the white quarter at the left is the top once it is turned.
    BufferedImage stored = new BufferedImage(900, 1600, BufferedImage.TYPE_INT_RGB);
    stored.createGraphics().fillRect(0, 0, 225, 1600);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(
        HexFormat.of()
            .parseHex(
                "ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpeg", jpeg);
    file.write(jpeg.toByteArray(), 2, jpeg.size() - 2);
    String url = Files.write(folder.resolve("my photo.jpg"), file.toByteArray()).toUri().toString();

    try (Stream<byte[]> frames = new PhotoZoom().run(new PhotoZoom.Props(url, 10, 0), SMALL)) {
      List<Long> whiteRows =
          frames
              .map(ExamplesTest::decode)
              .map(
                  image ->
                      IntStream.range(0, 180)
                          .takeWhile(y -> (image.getRGB(160, y) & 0xff) > 128)
                          .count())
              .toList();

      assertThat(whiteRows)
          .isSortedAccordingTo(Comparator.reverseOrder())
          .startsWith(45L)
          .endsWith(38L);
    }
  }

  @Test
  void theRevealUncoversAllOfThePhotoAndThenTheHeadline() {
    String green =
        "data:image/svg+xml,<svg viewBox='0 0 1 1'><path d='M0 0h1v1H0' fill='lime'/></svg>";
    ToLongFunction<BufferedImage> uncovered =
        image ->
            Arrays.stream(image.getRGB(0, 0, 320, 180, null, 0, 320))
                .filter(pixel -> (pixel & 0xe0e0e0) == 0x00e000)
                .count();

    List<BufferedImage> plain =
        new PhotoReveal()
            .run(new PhotoReveal.Props("", green, 30), SMALL)
            .map(ExamplesTest::decode)
            .toList();
    List<BufferedImage> titled =
        new PhotoReveal()
            .run(new PhotoReveal.Props("Hello", green, 30), SMALL)
            .map(ExamplesTest::decode)
            .toList();

    assertThat(plain.stream().mapToLong(uncovered)).isSorted().endsWith(320L * 180);
    assertThat(uncovered.applyAsLong(plain.get(0))).isLessThan(320 * 180 / 10);
    assertThat(uncovered.applyAsLong(titled.get(14)))
        .isEqualTo(uncovered.applyAsLong(plain.get(14)));
    assertThat(uncovered.applyAsLong(titled.get(29))).isLessThan(320 * 180 - 300);
  }

  @Test
  void aPhotoThatCannotBeLoadedIsNamed() throws IOException {
    Path text = Files.writeString(folder.resolve("a.jpg"), "words");

    assertThatThrownBy(() -> Photos.load(text.toString(), 0, SMALL.bounds()))
        .hasMessageContainingAll("a.jpg", "it is not a PNG, JPEG");
    assertThatThrownBy(() -> Photos.load(text + "x", 0, SMALL.bounds()))
        .hasMessageEndingWith("a.jpgx: it was not found");
  }
}

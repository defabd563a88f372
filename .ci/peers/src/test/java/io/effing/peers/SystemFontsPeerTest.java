package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that needs Debian's Noto fonts, which the canvas finds by itself. */
class SystemFontsPeerTest {
  private static final Canvas CANVAS = Canvas.of(320, 300);

  private static int[] drawn(Canvas canvas, Element text) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(canvas.toPng(text.fontSize(32))))
        .getRGB(0, 0, 320, 300, null, 0, 320);
  }

  private static long colourful(int[] pixels) {
    return IntStream.of(pixels).filter(pixel -> pixel < 0 && (pixel & 0xffffff) != 0).count();
  }

  private static double width(String text) {
    return CANVAS.measure(Element.text(text).fontSize(32)).width();
  }

  @ParameterizedTest
  @ValueSource(strings = {"⚡", "👍🏽", "👨‍👩‍👧‍👦", "🇧🇪", "❤️", "1️⃣", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"})
  void anEmojiIsOneGlyphInColour(String emoji) throws IOException {
    assertThat(colourful(drawn(CANVAS, Element.text(emoji)))).isGreaterThan(100);
    assertThat(width(emoji)).isCloseTo(width("😀"), within(0.01));
    assertThat(width(emoji + "Hello")).isCloseTo(width(emoji) + width("Hello"), within(0.01));
    assertThat(
            CANVAS
                .measure(Element.text(emoji.repeat(20)).fontSize(32).lineClamp(2).maxWidth(130))
                .lines())
        .containsExactly(emoji.repeat(3), emoji.repeat(2) + "…");
  }

  @Test
  void aRegisteredEmojiFontLeavesDigitsSpacesAndPlainSignsAlone() throws IOException {
    Canvas canvas =
        CANVAS.withFonts(Font.load(Path.of("/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf")));
    Element text = Element.text("1 #2 ©").lineHeight(1.5);

    assertThat(drawn(canvas, text)).isEqualTo(drawn(CANVAS, text));
    assertThat(colourful(drawn(canvas, Element.text("🎉")))).isGreaterThan(100);
  }

  @Test
  void aLongParagraphWithColourEmojiIsShapedInPartsThatJoinUp() {
    Element text = Element.text("مرحبا 😀 office ".repeat(8000)).fontSize(32);

    assertThat(CANVAS.measure(text.width(width("مرحبا 😀 office") + 4)).lines())
        .hasSize(8000)
        .containsOnly("مرحبا 😀 office");
  }

  @Test
  void fortyChineseCharactersAndEnglishStayInTheirBox() throws IOException {
    Element text = Element.text("天地玄黄宇宙洪荒日月".repeat(4) + "then English words").width(300);

    assertThat(CANVAS.measure(text.fontSize(32)).lines())
        .startsWith("天地玄黄宇宙洪荒日")
        .endsWith("洪荒日月then", "English words");
    int[] pixels = drawn(CANVAS, text);
    assertThat(
            IntStream.range(0, pixels.length)
                .filter(i -> pixels[i] != 0)
                .map(i -> i % 320)
                .max()
                .orElseThrow())
        .isBetween(280, 299);
  }

  @Test
  void theLanguagePicksTheFormOfAHanCharacter() throws IOException {
    Element bone = Element.text("骨直");

    assertThat(drawn(CANVAS, bone.language(Locale.JAPAN)))
        .isNotEqualTo(drawn(CANVAS, bone.language(Locale.CHINA)));
  }

  @Test
  void aVariableFontGivesEveryWeight() {
    Canvas canvas =
        CANVAS.withFonts(
            Font.load(Path.of("/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf")));

    assertThat(
            IntStream.rangeClosed(1, 9)
                .mapToObj(i -> canvas.measure(Element.text("Weight").fontWeight(100 * i)).width()))
        .isSorted()
        .doesNotHaveDuplicates();
  }
}

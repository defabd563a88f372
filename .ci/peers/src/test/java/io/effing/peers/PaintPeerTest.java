package io.effing.peers;

import static io.effing.canvas.Length.percent;
import static io.effing.canvas.Length.pixels;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.canvas.Blend;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.canvas.Image;
import io.effing.canvas.Side;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A box with one style looks as it does in Chromium. */
class PaintPeerTest {
  private static final int SIDE = 160;
  private static final int COLUMNS = 8;
  private static final Path PHOTO = Path.of("/usr/share/backgrounds/mate/nature/Garden.jpg");
  private static final String PLAIN =
      "width:90px;height:60px;background:linear-gradient(90deg,#e33,#3a5,#35d);";

  private record Look(String css, UnaryOperator<Element> style) {}

  private static List<Look> looks() {
    Image photo = Image.load(PHOTO);
    String url = "url(" + PHOTO.toUri() + ")";
    List<Look> looks = new ArrayList<>();
    BiConsumer<String, UnaryOperator<Element>> look =
        (css, style) -> looks.add(new Look(css, style));
    look.accept(
        "background:linear-gradient(33deg,red,gold 20%,teal,navy 90%)",
        e -> e.background(Gradient.linear(33, "red", "gold 20%", "teal", "navy 90%")));
    look.accept(
        "background:radial-gradient(at 20% 70%,white,navy)",
        e -> e.background(Gradient.radial("white", "navy").withCenter(percent(20), percent(70))));
    look.accept(
        "background:conic-gradient(from 90deg,red,white,blue)",
        e -> e.background(Gradient.conic(90, "red", "white", "blue")));
    look.accept(
        "background:" + url + " 20% 0/cover;height:120px",
        e -> e.height(120).background(photo).focus(0.2, 0));
    look.accept("background:" + url + " 0 0/40px 25px", e -> e.backgroundTiles(photo, 40, 25));
    look.accept("border-radius:50%", e -> e.radius(percent(50)));
    look.accept("border-radius:99px 0 30px 60px", e -> e.radius(99, 0, 30, 60));
    look.accept(
        "background-origin:border-box;border:9px solid #0008;border-radius:24px",
        e -> e.border(9, "#0008").radius(24));
    look.accept(
        "background-origin:border-box;border:8px solid gold;border-left:20px solid navy",
        e -> e.border(8, "gold").border(Side.LEFT, 20, "navy"));
    look.accept(
        "border-radius:12px;box-shadow:8px 12px 16px 6px black",
        e -> e.radius(12).shadow(8, 12, 16, 6, "black"));
    look.accept(
        "box-shadow:0 0 0 8px gold,9px 9px 0 8px navy",
        e -> e.shadow(0, 0, 0, 8, "gold").shadow(9, 9, 0, 8, "navy"));
    look.accept(
        "box-shadow:inset 8px 8px 12px 4px black", e -> e.insetShadow(8, 8, 12, 4, "black"));
    for (String gradient :
        List.of(
            "linear-gradient(to top right,red,gold 20px,teal,navy 120%)",
            "linear-gradient(to left top,red 40%,20%,navy)",
            "linear-gradient(-1.2rad,gold,15%,navy)",
            "linear-gradient(to right in oklab,blue,#ffe,#f008),white",
            "linear-gradient(in oklch 90deg,#c55,#59a)",
            "repeating-linear-gradient(45deg,navy 5px,gold 15px,navy 25px)",
            "radial-gradient(circle,white,navy)",
            "radial-gradient(circle closest-side at 30% 20px,white,navy 150%)",
            "radial-gradient(closest-corner at right 70%,white,navy),teal",
            "radial-gradient(farthest-side at top,white -40%,red 30%,navy)",
            "radial-gradient(80% 40% at 50% 100%,white,navy)",
            "repeating-radial-gradient(30px at -10px 0,navy 30px,gold 40px,navy 50px)",
            "conic-gradient(from 0.5turn at 30% 50%,red -45deg,white 180deg,navy 400deg)",
            "repeating-conic-gradient(navy 10%,gold 20%,navy 30%)",
            "linear-gradient(#f008,transparent),radial-gradient(white,#0000),navy")) {
      look.accept(
          "background:" + gradient,
          e ->
              e.background("linear-gradient(#c9a26b,#c9a26b)")
                  .background(gradient.replaceFirst(",(\\w+)$", ",linear-gradient($1,$1)")));
    }
    String shadows = "0 9px 14px -2px #000,inset 0 0 0 .25rem gold,-9px -9px navy";
    look.accept("box-shadow:" + shadows, e -> e.shadow(shadows));
    look.accept(
        "filter:drop-shadow(-9px 9px 4px navy)",
        e -> e.dropShadow("drop-shadow(-9px 9px 4px navy)"));
    look.accept("opacity:0.4", e -> e.opacity(0.4));
    look.accept(
        "transform:rotate(25deg) translate(10%,9px) scale(1.2,0.7)",
        e -> e.rotate(25).translate(percent(10), pixels(9)).scale(1.2, 0.7));
    look.accept(
        "transform:skew(20deg,10deg);transform-origin:0 100%",
        e -> e.skew(20, 10).origin(percent(0), percent(100)));
    look.accept("filter:blur(6px)", e -> e.blur(6));
    look.accept("filter:brightness(1.4) contrast(0.6)", e -> e.brightness(1.4).contrast(0.6));
    look.accept("filter:saturate(0.3) hue-rotate(100deg)", e -> e.saturate(0.3).hueRotate(100));
    look.accept(
        "filter:sepia(0.7) invert(0.9) grayscale(0.2)",
        e -> e.sepia(0.7).invert(0.9).grayscale(0.2));
    look.accept("filter:drop-shadow(9px 9px 5px black)", e -> e.dropShadow(9, 9, 10, "black"));
    for (Blend blend : EnumSet.complementOf(EnumSet.of(Blend.NORMAL))) {
      look.accept(
          "mix-blend-mode:" + blend.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          e -> e.blend(blend));
    }
    return looks;
  }

  @TestFactory
  Stream<DynamicTest> looksAgree(@TempDir Path folder) throws IOException {
    List<Look> looks = looks();
    String page =
        looks.stream()
            .map(look -> "<div><p style=\"" + PLAIN + look.css() + "\"></p></div>")
            .collect(
                joining(
                    "",
                    "<style>* { margin: 0; box-sizing: border-box } body { display: flex; flex-wrap: wrap }"
                        + "div { width: 160px; height: 160px; background: #c9a26b; display: grid; place-items: center }</style>",
                    ""));
    BufferedImage all =
        Chromium.screenshot(folder, page, COLUMNS * SIDE, (looks.size() / COLUMNS + 1) * SIDE);
    return IntStream.range(0, looks.size())
        .mapToObj(
            i ->
                dynamicTest(
                    looks.get(i).css(),
                    () -> {
                      int[] theirs =
                          all.getRGB(
                              i % COLUMNS * SIDE, i / COLUMNS * SIDE, SIDE, SIDE, null, 0, SIDE);
                      double styled = difference(looks.get(i).style(), theirs);
                      assertThat(styled).as(looks.get(i).css()).isLessThan(1);
                      // The comparison must be able to tell that the style is there.
                      assertThat(difference(e -> e, theirs))
                          .as(looks.get(i).css())
                          .isGreaterThan(3 * styled);
                    }));
  }

  @Test
  void coloursAgree(@TempDir Path folder) throws IOException {
    List<String> colors =
        new ArrayList<>(
            List.of("teal", "LightGoldenRodYellow", "rebeccapurple", "#c0ffee", "#c0f"));
    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      int hue = random.nextInt(720) - 180;
      int a = random.nextInt(101);
      int b = random.nextInt(101);
      colors.add("hsl(" + hue + " " + a + "% " + b + "%)");
      colors.add("hwb(" + hue + "grad " + a + "% " + b + "%)");
      colors.add("oklch(" + a + "% " + b / 400.0 + " " + hue + ")");
      colors.add("oklab(" + a / 100.0 + " " + (b - 50) + "% " + hue / 4000.0 + ")");
    }

    JsonNode theirs =
        Chromium.evaluate(
            folder,
            "",
            Peers.JSON.writeValueAsString(colors)
                + ".map(color => { const g = new OffscreenCanvas(1, 1).getContext('2d'); g.fillStyle = color;"
                + "g.fillRect(0, 0, 1, 1); return [...g.getImageData(0, 0, 1, 1).data].slice(0, 3) })");

    for (int i = 0; i < colors.size(); i++) {
      int ours = drawn(Element.box().background(colors.get(i)))[0];
      assertThat(new double[] {ours >> 16 & 255, ours >> 8 & 255, ours & 255})
          .as(colors.get(i))
          .containsExactly(Peers.JSON.treeToValue(theirs.get(i), double[].class), within(1.0));
    }
  }

  /** The mean over the pixels and channels, in levels. */
  private static double difference(UnaryOperator<Element> style, int[] theirs) throws IOException {
    Element plain =
        Element.box().size(90, 60).background(Gradient.linear(90, "#e33", "#3a5", "#35d"));
    int[] ours = drawn(Element.row(style.apply(plain)).center().background("#c9a26b"));
    return IntStream.range(0, 3 * ours.length)
        .map(
            i ->
                Math.abs(
                    (ours[i / 3] >> (8 * (i % 3)) & 255) - (theirs[i / 3] >> (8 * (i % 3)) & 255)))
        .average()
        .orElseThrow();
  }

  private static int[] drawn(Element element) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Canvas.of(SIDE, SIDE).toPng(element)))
        .getRGB(0, 0, SIDE, SIDE, null, 0, SIDE);
  }
}

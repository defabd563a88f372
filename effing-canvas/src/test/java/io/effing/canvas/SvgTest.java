package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Shot.BLACK;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SvgTest {
  private static final String RED_BOX = "<rect width='40' height='20' fill='red'/>";

  static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='0 0 40 20'>"
        + content
        + "</svg>";
  }

  private static Image load(String svg) {
    return Samples.load(svg.getBytes(UTF_8));
  }

  static Stream<String> waysToBeRed() {
    String png = Samples.dataUrl(Samples.file(Samples.painted(1, 4, 2, (x, y) -> RED), "png"));
    return Stream.of(
        svg(RED_BOX),
        svg("<style>.a { fill: #f00 }</style><rect class='a' width='40' height='20'/>"),
        svg("<rect style='fill: hsl(0, 100%, 50%)' width='40' height='20'/>"),
        svg(RED_BOX.replace("red", "var(--fill-0, rgb(255 0 0 / 100%))")),
        svg(RED_BOX.replace("fill='red'", "style='fill:#f00;fill:color(display-p3 1 0 0);'")),
        svg(RED_BOX).replace("viewBox", "width='100%' height='100%' viewBox"),
        svg(RED_BOX).replace("0 0 40 20'", "0 0 20 10' height='20'"),
        svg(RED_BOX).replace("0 0 40 20'", "0,0,20,10' width='40px'"),
        svg("<symbol id='s'>" + RED_BOX + "</symbol><use href='#s'/>"),
        svg("<image width='40' height='20' xlink:href='" + png + "'/>"),
        svg("<image width='40' height='20' href='" + png + "'/>"),
        svg("<g>".repeat(60) + RED_BOX.repeat(3000) + "</g>".repeat(60)),
        "<svg width='40' height='20'>" + RED_BOX + "</svg>",
        "\n<?xml version='1.0'?><!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'no-such.dtd' [<!ENTITY c 'red'>]>"
            + svg(RED_BOX.replace("red", "&c;")));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("waysToBeRed")
  void whatEditorsExportIsDrawn(String svg) {
    assertThat(List.of(load(svg).width(), load(svg).height())).containsExactly(40.0, 20.0);
    Shot.of(80, 40, image(load(svg))).has(3, 3, RED).has(76, 36, RED);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void everyEncodingIsRead(String charset, boolean marked) {
    String text = (marked ? "\ufeff" : "") + svg("<title>café</title>\r\n" + RED_BOX);

    Shot.of(8, 4, image(Samples.load(text.getBytes(Charset.forName(charset))))).has(4, 2, RED);
  }

  @Test
  void aCompressedOneIsReadWithinTheLimit() throws IOException {
    ByteArrayOutputStream svgz = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(svgz)) {
      out.write(svg(RED_BOX + " ".repeat(9000)).getBytes(UTF_8));
    }
    Asset asset = Asset.bytes(svgz.toByteArray());

    Shot.of(8, 4, image(Image.load(asset))).has(4, 2, RED);
    assertThatThrownBy(() -> Image.load(asset.withMaxBytes(1000)))
        .hasMessageContaining("1000 bytes (withMaxBytes)");
  }

  @Test
  void itIsSharpAtAnySizeAndUnderAnyTransform() {
    Image half = load(svg("<rect width='20' height='20' fill='red'/>"));

    Shot.of(800, 400, image(half)).has(399, 9, RED).has(400, 9, CLEAR);
    Shot.of(800, 400, row(image(half).scale(20)).center()).has(399, 9, RED).has(400, 9, CLEAR);
  }

  @Test
  void anIconTakesTheColourOfTheTextAroundIt() {
    Element icon = image(load(svg(RED_BOX.replace("red", "currentColor"))));

    Shot.of(8, 4, icon).has(4, 2, BLACK);
    Shot.of(8, 4, column(icon).color("red")).has(4, 2, RED);
  }

  @Test
  void itsTextIsDrawn() {
    assertThat(
            Shot.of(200, 100, image(load(svg("<text y='16' font-size='16'>Hé</text>"))))
                .count(BLACK))
        .isGreaterThan(300);
  }

  static Stream<Arguments> colorsInTheMiddle() {
    String box = "<rect width='40' height='20' ";
    String inner = Base64.getEncoder().encodeToString(svg(RED_BOX).getBytes(UTF_8));
    return Stream.of(
        Arguments.of(
            RED,
            "<switch><foreignObject requiredExtensions='x'/><g>"
                + RED_BOX
                + "</g>"
                + box
                + "/></switch>"),
        Arguments.of(
            GREEN, box + "fill='cyan'/>" + box + "fill='yellow' style='mix-blend-mode:multiply'/>"),
        Arguments.of(
            0xff8080ff,
            box + "fill='white'/><g opacity='.5'>" + RED_BOX + box + "fill='blue'/></g>"),
        Arguments.of(
            RED,
            "<defs><rect id='a' width='2' height='2' fill='red'/></defs><use href='#a' x='9' y='4' transform='scale(2)'/>"),
        Arguments.of(
            CLEAR,
            "<clipPath id='a'><path clip-rule='evenodd' d='M0 0H40V20H0zM5 5H35V15H5z'/></clipPath>"
                + box
                + "clip-path='url(#a)'/>"),
        Arguments.of(
            RED,
            "<style>.a > rect:first-child { fill: red } rect { fill: blue }</style><g class='a'>"
                + box
                + "/></g>"),
        Arguments.of(
            RED,
            "<radialGradient id='b' href='#a'/><linearGradient id='a'><stop stop-color='red'/></linearGradient>"
                + box
                + "fill=\"url('#b')\"/>"),
        Arguments.of(
            RED, "<rect width='9' height='9' style='filter:drop-shadow(15px 5px 0 red)'/>"),
        Arguments.of(
            BLUE,
            "<filter id='a'><feFlood flood-color='blue'/><feComposite in2='SourceAlpha' operator='in'/></filter>"
                + box
                + "filter='url(#a)'/>"),
        Arguments.of(
            RED, "<image width='40' height='20' href='data:image/svg+xml;base64," + inner + "'/>"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("colorsInTheMiddle")
  void itIsDrawnAsBrowsersDrawIt(int color, String content) {
    Image picture = load(svg(content));

    Shot.of(80, 40, image(picture)).has(40, 20, color);
    assertThat(picture.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      a part that refers to itself | <g id='a'><use href='#a'/></g>
      a link to another file | <use href='other.svg#a'/>
      its foreignObject | <foreignObject width='9' height='9'><p>Hi</p></foreignObject>
      animation | <g><animate attributeName='opacity' to='0' dur='1s'/></g>
      a style sheet outside the file | <style>@import url(a.css);</style>
      the font Gotham | <text font-family='Gotham'>Hi</text>
      """)
  void whatIsLeftOutIsNamedAndTheRestIsDrawn(String what, String content) {
    Image picture = load(svg(RED_BOX + content));

    Shot.of(80, 40, image(picture)).has(70, 30, RED);
    assertThat(picture.warnings())
        .singleElement()
        .asString()
        .contains("it is drawn without " + what);
    assertThat(Canvas.of(9, 9).layout(row(box().background(picture))).warnings())
        .isEqualTo(picture.warnings());
  }

  @Test
  void itCannotReadAFile(@TempDir Path folder) throws IOException {
    URI photo =
        Files.write(folder.resolve("a.png"), Samples.file(Samples.quarters(), "png")).toUri();
    URI shapes = Files.writeString(folder.resolve("a.xml"), RED_BOX).toUri();

    assertThatThrownBy(() -> load(svg("<image href='" + photo + "'/>")))
        .hasMessageContainingAll("a.png", "export it with its images embedded");
    Image entity = load("<!DOCTYPE svg [<!ENTITY x SYSTEM '" + shapes + "'>]>" + svg("&x;"));
    assertThat(Shot.of(8, 4, image(entity)).count(RED)).isZero();
  }

  static Stream<Arguments> badFiles() {
    String laughs =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(joining("", "<!DOCTYPE svg [<!ENTITY e0 'ha'>", "]>"));
    String copies =
        IntStream.range(1, 12)
            .mapToObj(
                i ->
                    "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(10) + "</g>")
            .collect(joining("", "<path id='g0' d='M0 0h1v1z'/>", ""));
    return Stream.of(
        Arguments.of("its XML is not valid", svg(RED_BOX).substring(0, 120)),
        Arguments.of("its XML is not valid", laughs + svg("<title>&e11;</title>")),
        Arguments.of("nest over 100 deep", svg("<g>".repeat(50_000))),
        Arguments.of("over 500,000 shapes", svg(copies)),
        Arguments.of("it is not a PNG", "<Error><Code>AccessDenied</Code></Error>"),
        Arguments.of("its size is 0.0 by 0.0", "<svg width='0' height='0'/>"),
        Arguments.of("for an image in it", svg("<image href='data:image/png;base64,AAAA'/>")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badFiles")
  void aBadFileIsRefused(String fault, String svg) {
    assertThatThrownBy(() -> load(svg))
        .isInstanceOf(AssetException.class)
        .hasMessageContaining(fault);
  }
}

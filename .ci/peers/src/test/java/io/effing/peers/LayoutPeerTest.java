package io.effing.peers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.canvas.Align;
import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.canvas.Justify;
import io.effing.canvas.Length;
import io.effing.canvas.Placement;
import io.effing.canvas.Side;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Node;

/** The layouts of layouts.xml have the same boxes as in Chromium, within a pixel. */
class LayoutPeerTest {
  private static final Canvas CANVAS = Canvas.of(400, 300);
  private static final byte[] PICTURE = Canvas.of(120, 80).toPng(Element.box().background("teal"));

  /** Where our defaults are not those of CSS. */
  private static final String DEFAULTS =
      """
      * { box-sizing: border-box; position: relative; border: 0 solid }
      body { margin: 0; font-family: Bundled } body > * { width: 400px; height: 300px }
      row, column { display: flex } column { flex-direction: column }
      """;

  @TestFactory
  Stream<DynamicTest> boxesAgree(@TempDir Path folder) throws Exception {
    List<Node> layouts =
        children(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(getClass().getResourceAsStream("/layouts.xml"))
                .getDocumentElement());
    String page =
        "<style>"
            + font(400, "Regular")
            + font(700, "Bold")
            + DEFAULTS
            + "</style><body>"
            + layouts.stream().map(LayoutPeerTest::html).collect(joining())
            + "</body>";
    JsonNode theirs =
        Chromium.evaluate(
            folder,
            page,
            """
            [...document.querySelectorAll('body > :not(script)')].map(root =>
              [root, ...root.querySelectorAll('*')].flatMap(each => {
                const box = each.getBoundingClientRect(), frame = root.getBoundingClientRect();
                return [box.x - frame.x, box.y - frame.y, box.width, box.height];
              }))
            """);

    assertThat(theirs).hasSameSizeAs(layouts).hasSizeGreaterThan(40);
    return IntStream.range(0, layouts.size())
        .mapToObj(
            i ->
                dynamicTest(
                    attribute(layouts.get(i), "id"),
                    () ->
                        assertThat(numbers(CANVAS.layout(element(layouts.get(i)))).toArray())
                            .as(attribute(layouts.get(i), "id"))
                            .containsExactly(
                                Peers.JSON.treeToValue(theirs.get(i), double[].class),
                                within(1.0))));
  }

  private static DoubleStream numbers(Placement box) {
    return DoubleStream.concat(
        DoubleStream.of(box.x(), box.y(), box.width(), box.height()),
        box.children().stream().flatMapToDouble(LayoutPeerTest::numbers));
  }

  private static String font(int weight, String name) throws IOException {
    try (InputStream in =
        Canvas.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/inter/Inter-" + name + ".otf")) {
      return "@font-face { font-family: Bundled; font-weight: "
          + weight
          + "; src: url(data:font/otf;base64,"
          + Base64.getEncoder().encodeToString(in.readAllBytes())
          + ") }";
    }
  }

  private static String html(Node node) {
    String tag = node.getNodeName();
    String css =
        attribute(node, "s")
            .replaceAll("(?<!grow|shrink|ratio|weight|line-height):(-?[\\d.]+)(?=;|$)", ":$1px")
            .replace("border:", "border-width:")
            .replaceAll("(^|;)(left|top|right|bottom):", "$1position:absolute;$2:");
    if (tag.equals("img")) {
      return "<img style='"
          + css
          + "' src='data:image/png;base64,"
          + Base64.getEncoder().encodeToString(PICTURE)
          + "'>";
    }
    String inside =
        tag.equals("text")
            ? node.getTextContent()
            : children(node).stream().map(LayoutPeerTest::html).collect(joining());
    return "<" + tag + " style='" + css + "'>" + inside + "</" + tag + ">";
  }

  private static Element element(Node node) {
    List<Element> children = children(node).stream().map(LayoutPeerTest::element).toList();
    Element element =
        switch (node.getNodeName()) {
          case "row" -> Element.row(children);
          case "column" -> Element.column(children);
          case "text" -> Element.text(node.getTextContent());
          default -> Element.image(Image.load(Asset.bytes(PICTURE)));
        };
    for (Matcher rule = Pattern.compile("([^:;]+):([^;]+)").matcher(attribute(node, "s"));
        rule.find(); ) {
      element = styled(element, rule.group(1), rule.group(2));
    }
    return element;
  }

  private static Element styled(Element e, String name, String value) {
    double number = value.matches("-?[\\d.]+%?") ? Double.parseDouble(value.replace("%", "")) : 0;
    Length length =
        value.equals("auto")
            ? Length.AUTO
            : value.endsWith("%") ? Length.percent(number) : Length.pixels(number);
    String constant = value.replace("flex-", "").replace('-', '_').toUpperCase(Locale.ROOT);
    Supplier<Side> side = () -> Side.valueOf(name.replaceFirst(".*-", "").toUpperCase(Locale.ROOT));
    return switch (name) {
      case "width" -> e.width(length);
      case "height" -> e.height(length);
      case "min-width" -> e.minWidth(length);
      case "max-width" -> e.maxWidth(length);
      case "min-height" -> e.minHeight(length);
      case "max-height" -> e.maxHeight(length);
      case "aspect-ratio" -> e.aspectRatio(number);
      case "flex-direction" -> e.reversed();
      case "flex-wrap" -> e.wrap();
      case "flex-grow" -> e.grow(number);
      case "flex-shrink" -> e.shrink(number);
      case "flex-basis" -> e.basis(length);
      case "justify-content" -> e.justify(Justify.valueOf(constant));
      case "align-content" -> e.alignContent(Justify.valueOf(constant));
      case "align-items" -> e.align(Align.valueOf(constant));
      case "align-self" -> e.alignSelf(Align.valueOf(constant));
      case "gap" -> e.gap(number);
      case "margin" -> e.margin(number);
      case "padding" -> e.padding(number);
      case "border" -> e.border(number, "black");
      case "margin-top", "margin-right", "margin-bottom", "margin-left" ->
          e.margin(side.get(), length);
      case "padding-left" -> e.padding(side.get(), length);
      case "top", "right", "bottom", "left" -> e.absolute(side.get(), length);
      case "font-size" -> e.fontSize(number);
      case "font-weight" -> e.fontWeight((int) number);
      case "line-height" -> e.lineHeight(number);
      case "letter-spacing" -> e.letterSpacing(number);
      default -> throw new AssertionError(name);
    };
  }

  private static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(child -> child.getNodeType() == Node.ELEMENT_NODE)
        .toList();
  }

  private static String attribute(Node node, String name) {
    return ((org.w3c.dom.Element) node).getAttribute(name);
  }
}

package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Length.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is ours in layout. Flexbox itself is checked against Chromium, with the peers. */
class LayoutTest {
  private static final Canvas CANVAS = Canvas.of(200, 100);
  private static final Image WIDE = Samples.load(Samples.quarters());

  private static List<String> places(Element parent) {
    return CANVAS.layout(parent).children().stream().map(Placement::toString).toList();
  }

  @Test
  void theRootFillsTheFrameUnlessItHasASize() {
    assertThat(CANVAS.layout(box().margin(10))).hasToString("180.0 x 80.0 at 10.0, 10.0");
    assertThat(CANVAS.layout(box().size(300, 400))).hasToString("300.0 x 400.0 at 0.0, 0.0");
    assertThat(CANVAS.layout(column(box().height(500)))).hasToString("200.0 x 100.0 at 0.0, 0.0");
  }

  @Test
  void measuringGivesTheSizeOfTheContent() {
    assertThat(CANVAS.measure(row(box().size(30, 400), box().width(20)).gap(5).padding(1)))
        .hasToString("57.0 x 402.0 at 0.0, 0.0");
  }

  @Test
  void childrenShareTheSpaceAndHiddenOnesTakeNone() {
    assertThat(
            places(
                row(box().grow(1), box().hidden(true), box().grow(3).maxHeight(percent(50)))
                    .gap(40)))
        .containsExactly("40.0 x 100.0 at 0.0, 0.0", "120.0 x 50.0 at 80.0, 0.0");
  }

  @Test
  void aBoxIsFoundByItsIdInTheFramesCoordinates() {
    Placement root =
        CANVAS.layout(row(column(box().id("dot").size(4, 4).at(1, 2)).margin(10)).padding(5));

    assertThat(root.find("dot")).get().hasToString("4.0 x 4.0 at 16.0, 17.0");
    assertThat(root.find("other")).isEmpty();
  }

  @Test
  void anImageKeepsItsProportions() {
    assertThat(
            places(
                row(image(WIDE), image(WIDE).width(20), image(WIDE).height(30)).align(Align.START)))
        .containsExactly(
            "80.0 x 40.0 at 0.0, 0.0", "20.0 x 10.0 at 80.0, 0.0", "60.0 x 30.0 at 100.0, 0.0");
    assertThat(places(column(image(WIDE)).width(100))).containsExactly("100.0 x 50.0 at 0.0, 0.0");
    assertThat(CANVAS.measure(image(WIDE).maxWidth(40))).hasToString("40.0 x 20.0 at 0.0, 0.0");
  }

  @Test
  void aLongTextDoesNotSqueezeTheImageBesideIt() {
    Placement row = CANVAS.layout(row(image(WIDE).size(50, 50), text("word ".repeat(40))));

    assertThat(row.children()).map(Placement::width).containsExactly(50.0, 150.0);
  }

  @Test
  void textsInAColumnThatIsTooShortDoNotOverlap() {
    Element line = text("One").fontSize(80).lineHeight(1);

    assertThat(CANVAS.layout(column(line, line)).children())
        .map(Placement::y)
        .containsExactly(0.0, 80.0);
  }

  @Test
  void aShortTextBesideALongOneKeepsItsWordsWhole() {
    Placement row =
        CANVAS.layout(
            row(text("word ".repeat(40)), column(text("Only €1,299").fontSize(40)).padding(5)));

    assertThat(row.children().get(1).children().get(0).lines()).containsExactly("Only", "€1,299");
    assertThat(row.children().stream().mapToDouble(Placement::width).sum())
        .isCloseTo(200, within(0.1));
    assertThat(CANVAS.layout(row(text("W".repeat(40)))).children().get(0).lines()).hasSize(4);
  }

  @Test
  void aLargePhotoGivesWayToTheRowsAroundIt() {
    Element bar = row(text("Bar").fontSize(30).lineHeight(1));

    assertThat(CANVAS.layout(column(bar, image(WIDE).grow(1), bar)).children())
        .map(box -> Math.round(box.height()))
        .containsExactly(30L, 40L, 30L);
  }

  @Test
  void anImageWithOneSideIsNeitherStretchedNorSqueezed() {
    assertThat(places(column(image(WIDE).height(20)))).containsExactly("40.0 x 20.0 at 0.0, 0.0");
    assertThat(places(row(image(WIDE).height(50), text("word ".repeat(40)))))
        .startsWith("100.0 x 50.0 at 0.0, 0.0");
  }

  @Test
  void anAbsoluteTextWrapsInTheRoomThatIsLeft() {
    Element text = text("word ".repeat(20)).at(80, 0);

    for (Element parent : List.of(row(text), column(text))) {
      assertThat(CANVAS.layout(parent).children().get(0).width()).isBetween(100.0, 120.0);
    }
  }

  @Test
  void neighboursAtFractionsOfAPixelLeaveNoSeam() {
    Element third = box().grow(1).background("red");

    assertThat(Shot.of(100, 10, row(third, third, third)).count(Shot.RED)).isEqualTo(1000);
  }

  @Test
  void clippingCutsChildrenAtTheInsideOfTheBorder() {
    Element parent =
        row(box().size(90, 90).at(-20, -20).background("red")).size(40, 40).border(5, "blue");

    assertThat(Shot.of(100, 100, parent).bounds(Shot.RED)).isEqualTo(new Rectangle(0, 0, 75, 75));
    assertThat(Shot.of(100, 100, parent.clip()).bounds(Shot.RED))
        .isEqualTo(new Rectangle(5, 5, 30, 30));
  }

  @Test
  void theDeepestTreeAllowedIsLaidOut() {
    Element tree = text("deep").id("leaf");
    for (int depth = 0; depth < 100; depth++) {
      tree = (depth % 2 == 0 ? row(tree) : column(tree)).padding(Side.LEFT, 1);
    }

    assertThat(CANVAS.layout(tree).find("leaf").orElseThrow().x()).isEqualTo(100);
  }
}

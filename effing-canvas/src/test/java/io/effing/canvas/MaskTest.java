package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.RED;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskTest {
  private static final Element SHEET = box().fillParent().background("red");
  private static final Element LEFT = box().size(30, 100).at(0, 0).background("black").asMask();
  private static final Element RIGHT = LEFT.at(70, 0);

  /** An image whose alpha is its x. */
  private static final Element RAMP =
      image(Samples.load(Samples.painted(BufferedImage.TYPE_INT_ARGB, 256, 4, (x, y) -> x << 24)))
          .at(0, 0);

  private static Shot shot(Element... children) {
    return Shot.of(100, 100, row(children));
  }

  @ParameterizedTest
  @CsvSource({"0,256", "0.001,255", "0.25,192", "0.5,128", "1,1", "1.001,0"})
  void pixelsBelowTheCutoffAreDiscardedAndTheRestCountInFull(double cutoff, int columns) {
    Shot inside = Shot.of(300, 8, row(SHEET.visibleInsideMasks(), RAMP.asMask(cutoff)));
    Shot outside = Shot.of(300, 8, row(SHEET.visibleOutsideMasks(), RAMP.asMask(cutoff)));

    assertThat(inside.count(RED)).isEqualTo(4L * columns).isEqualTo(outside.count(CLEAR));
    assertThat(inside.count(CLEAR)).isEqualTo(2400 - 4L * columns).isEqualTo(outside.count(RED));
    inside.has(255, 0, columns > 0 ? RED : CLEAR);
  }

  @Test
  void aSoftEdgeFadesInAboveTheCutoff() {
    Shot.of(256, 4, row(SHEET.visibleInsideMasks(), RAMP.asMask(0.5, 0.25)))
        .has(127, 1, CLEAR)
        .has(159, 1, 0x7eff0000)
        .has(192, 1, RED);
    Shot.of(256, 4, row(SHEET.visibleInsideMasks(), RAMP.asMask())).has(64, 1, 0x40ff0000);
  }

  @Test
  void aMaskIsNotDrawnAndLeavesOtherElementsAlone() {
    assertThat(shot(SHEET, LEFT).count(RED)).isEqualTo(10_000);
  }

  @Test
  void masksOnASharedLayerAddUp() {
    shot(LEFT, SHEET.visibleInsideMasks(), RIGHT).has(10, 9, RED).has(50, 9, CLEAR).has(90, 9, RED);
  }

  @Test
  void aMaskActsOnlyWhereTheLayerSetsIntersect() {
    Element masks = row(LEFT.maskLayers(1, 2), RIGHT.maskLayers(63)).fillParent();

    shot(masks, SHEET.visibleInsideMasks().maskLayers(2, 5)).has(10, 9, RED).has(90, 9, CLEAR);
    shot(masks, SHEET.visibleOutsideMasks().maskLayers(63)).has(10, 9, RED).has(90, 9, CLEAR);
    shot(masks, SHEET.visibleInsideMasks()).has(10, 9, RED).has(90, 9, RED);
    assertThat(shot(masks, SHEET.visibleInsideMasks().maskLayers(7)).count(RED)).isZero();
    assertThat(shot(masks, SHEET.visibleOutsideMasks().maskLayers(7)).count(RED)).isEqualTo(10_000);
  }

  @Test
  void aMaskMovesWithItsParentsAndNotWithWhatItMasks() {
    Element moved = row(LEFT.scale(1, 0.5)).fillParent().translate(20, 0);

    assertThat(shot(moved, SHEET.visibleInsideMasks().rotate(90)).ink())
        .isEqualTo(new Rectangle(20, 25, 30, 50));
  }

  @Test
  void textIsMaskedAndMasks() {
    Element word = text("HHHH").fontSize(30).at(0, 0);
    Rectangle letters = shot(word).ink();

    assertThat(shot(word.visibleOutsideMasks(), LEFT).ink().x).isGreaterThanOrEqualTo(30);
    assertThat(shot(row(SHEET, word.asMask()).fillParent().visibleInsideMasks()).ink())
        .isEqualTo(letters);
  }
}

package io.effing.canvas;

import static io.effing.canvas.Element.drawing;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Frames;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeTest {
  private static final Shape RING = Shape.circle(50, 50, 40).stroke(10, "red");

  private static Shot of(Shape... shapes) {
    return Shot.of(100, 100, drawing(100, 100, shapes));
  }

  @Test
  void aRingIsDrawnClockwiseFromItsTop() {
    of(RING).has(50, 10, RED).has(10, 50, RED).has(50, 50, CLEAR);
    assertThat(of(RING.drawn(0.25)).ink()).isEqualTo(new Rectangle(50, 5, 45, 45));
    assertThat(of(RING.drawn(0.5, 0.75)).ink()).isEqualTo(new Rectangle(5, 50, 45, 45));
    assertThat(of(Shape.arc(50, 50, 40, 0, -90).stroke(10, "red")).ink())
        .isEqualTo(new Rectangle(5, 5, 45, 45));
  }

  @Test
  void aFractionIsClampedAndNothingOfItIsNoDot() {
    assertThat(of(RING.rounded().drawn(-0.1)).count(CLEAR)).isEqualTo(10_000);
    assertThat(of(RING.drawn(1.1)).pixels()).isEqualTo(of(RING).pixels());
  }

  @Test
  void aFractionRunsOnThroughTheStrokesOfAPath() {
    of(Shape.path("M0 20 H100 M0 60 H100").stroke(4, "red").drawn(0.75))
        .has(95, 20, RED)
        .has(45, 60, RED)
        .has(55, 60, CLEAR);
  }

  @Test
  void dashesStayInPlaceWhileTheirStartMoves() {
    Shape dashed = Shape.line(0, 50, 100, 50).stroke(4, "red").dashes(10);

    of(dashed).has(5, 50, RED).has(15, 50, CLEAR).has(45, 50, RED);
    of(dashed.drawn(0.35, 1)).has(25, 50, CLEAR).has(37, 50, CLEAR).has(45, 50, RED);
    of(dashed.dashes(0, 20).stroke(10, "red").rounded()).has(40, 50, RED).has(50, 50, CLEAR);
  }

  @Test
  void aSectorIsASliceOfAPieOrOfARing() {
    of(Shape.sector(50, 50, 0, 50, 90, 90).fill("red"))
        .has(55, 55, RED)
        .has(45, 55, CLEAR)
        .has(55, 45, CLEAR);
    of(Shape.sector(50, 50, 30, 50, 0, 270).fill("red"))
        .has(22, 78, RED)
        .has(22, 22, CLEAR)
        .has(55, 55, CLEAR);
    of(Shape.sector(50, 50, 30, 50, 45, 360).fill("red")).has(22, 22, RED).has(50, 50, CLEAR);
  }

  @Test
  void aCurveStaysWithinItsPointsAndCanBeFilledDownToALine() {
    Shape curve = Shape.curve(new double[] {0, 30, 60, 100}, new double[] {80, 20, 20, 80});

    assertThat(of(curve.stroke(2, "red")).ink().y).isEqualTo(19);
    of(curve.closedAt(90).fill("blue"))
        .has(45, 25, BLUE)
        .has(2, 85, BLUE)
        .has(45, 95, CLEAR)
        .has(5, 20, CLEAR);
  }

  @Test
  void aGradientSpansTheDrawingAndAPlainShapeHasTheElementsColour() {
    of(Shape.line(0, 50, 100, 50).stroke(8, Gradient.linear(90, "red 50%", "blue 50%")))
        .has(45, 50, RED)
        .has(55, 50, BLUE);
    Shot.of(9, 9, row(drawing(9, 9, Shape.line(0, 4, 9, 4))).color("blue")).has(4, 4, BLUE);
  }

  @Test
  void aStrokeShowsOutsideItsBoxAlsoWhenFadedOrScaled() {
    Element line =
        drawing(20, 20, Shape.line(0, 0, 20, 0).stroke(10, "red")).size(40, 40).opacity(0.99);
    Frames.Frame frame =
        Canvas.of(100, 100).frames(1, (interval, index) -> row(line).center()).frame(0);

    assertThat(Shot.of(frame.draw().toPng()).ink()).isEqualTo(new Rectangle(30, 20, 40, 20));
    assertThat(frame.ink().orElseThrow().y()).isLessThanOrEqualTo(20);
  }

  @Test
  void everyStyleIsInTheKey() {
    List<Shape> all =
        List.of(
            RING,
            RING.drawn(0.5),
            RING.rounded(),
            RING.dashes(3),
            RING.fill("red"),
            RING.stroke(10, "blue"),
            RING.closedAt(0),
            RING.fill(Gradient.linear(0, "red", "blue")),
            RING.fill(Gradient.linear(0, "red", "lime")),
            Shape.circle(50, 50, 40).stroke(10, "red"));
    Frames frames =
        Canvas.of(9, 9).frames(all.size(), (interval, index) -> drawing(9, 9, all.get(index)));

    assertThat(
            IntStream.range(0, all.size())
                .mapToObj(i -> frames.frame(i).key().orElseThrow())
                .distinct())
        .hasSize(all.size() - 1);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Shape.path("M0 0 L10 10 Q5")).hasMessageEndingWith("wrong from: Q5");
    assertThatThrownBy(() -> Shape.path("L10 10")).hasMessageEndingWith("wrong from: L10 10");
    assertThatThrownBy(() -> Shape.line(0, Double.NaN, 1, 1)).hasMessageContaining("got NaN");
    assertThatThrownBy(() -> Shape.curve(new double[2], new double[3]))
        .hasMessageContaining("got 2 and 3");
    assertThatThrownBy(() -> RING.dashes(-1)).hasMessageContaining("a dash must be");
  }
}

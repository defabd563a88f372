package io.effing.tween;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Easing.named("easeOut"))
        .withMessageContainingAll("\"easeOut\"", "easeOutQuad");
  }

  @Test
  void aBezierWithEvenlySpacedControlsIsThePolynomialOfItsHeights() {
    Easing square = Easing.cubicBezier(1 / 3.0, 0, 2 / 3.0, 1 / 3.0);

    for (double t : Tween.steps(50)) {
      assertThat(square.apply(t)).isCloseTo(t * t, within(1e-12));
    }
  }

  @Test
  void beziersMatchCssAndSurviveAnUprightMiddle() {
    Easing ease = Easing.cubicBezier(0.25, 0.1, 0.25, 1);

    assertThat(ease.apply(0.5)).isCloseTo(0.8024, within(1e-4));
    assertThat(List.of(ease.apply(-1), ease.apply(0), ease.apply(1), ease.apply(2)))
        .containsExactly(0.0, 0.0, 1.0, 1.0);
    assertThat(Easing.cubicBezier(1, 0, 0, 1).apply(0.5)).isEqualTo(0.5);
    assertThatIllegalArgumentException().isThrownBy(() -> Easing.cubicBezier(1.1, 0, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.7})
  void aSpringOvershootsAsItsDampingPredictsAndEndsAtRest(double bounce) {
    Easing spring = Easing.spring(bounce);
    double damping = 1 - bounce;
    double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));

    assertThat(Arrays.stream(Tween.steps(2000)).map(spring::apply).max().orElseThrow())
        .isCloseTo(1 + overshoot, within(1e-3));
    assertThat(spring.apply(1e-4)).isCloseTo(0, within(1e-4));
    assertThat(spring.apply(0.999)).isCloseTo(1, within(1e-4));
    assertThat(spring.apply(1)).isEqualTo(1);
  }

  @Test
  void keyframesEaseJumpAndHold() {
    Keyframes path =
        Keyframes.from(1, 10).to(3, 30).to(5, 130, Easings::easeInQuad).to(5, -1).to(6, 0);

    assertThat(DoubleStream.of(0, 1, 2, 3, 4, 5, 5.5, 6, 9).map(path::at).toArray())
        .containsExactly(10, 10, 20, 30, 55, -1, -0.5, 0, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> path.to(2, 0))
        .withMessageContaining("2.0 after 6.0");
    assertThatIllegalArgumentException().isThrownBy(() -> path.to(Double.NaN, 0));
  }
}

package io.effing.peers;

import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Ease;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Orientation;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.ffs.Frame;
import io.effing.ffs.Lab;
import io.effing.ffs.Renderer;
import io.effing.ffs.Site;
import io.effing.tween.Tween;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Every transition, effect and motion, frame by frame beside @effing/ffs.
 *
 * <p>Each test also proves its own tolerance: upstream's frames must fail it when they are two
 * frames early or late, and so must those of every other variant.
 */
class RenderPeerTest {
  private static final int WIDTH = 192;
  private static final int HEIGHT = 128;
  private static final int FPS = 20;

  /** The mean difference of a channel, in levels, in the frame that differs most. */
  private static final double TOLERANCE = 5;

  /** Upstream rounds motion down to even pixels, which puts a whole edge up to two pixels off. */
  private static final double MOTION_TOLERANCE = 6.5;

  @RegisterExtension final Lab lab = new Lab();

  private final Site site = new Site();

  RenderPeerTest() throws IOException {}

  @AfterEach
  void closeSite() {
    site.close();
  }

  /**
   * Smooth, so that a pixel's rounding does not count, and unlike itself under any flip or shift.
   */
  private String picture(String name, int width, int height, double phase) {
    IntBinaryOperator waves =
        (x, y) -> {
          int red = wave(x / 23.0 + y / 60.0 + phase);
          int blue = wave(y / 17.0 - x / 90.0 + phase);
          // With this green, the luma is the same in BT.601, which upstream mixes in, and BT.709.
          return Lab.SOLID | red << 16 | ((2 * red + blue) / 3) << 8 | blue;
        };
    return site.serve("/" + name + ".png", Lab.png(width, height, waves));
  }

  private static int wave(double angle) {
    return (int) (128 + 120 * Math.sin(angle));
  }

  @Test
  void transitions() throws IOException {
    double d = 0.5;
    List<Transition> all =
        new ArrayList<>(
            List.of(
                Transition.fade(d),
                Transition.fade(Ease.IN, d),
                Transition.fade(Ease.OUT, d),
                Transition.fadeThroughBlack(d),
                Transition.fadeThroughWhite(d),
                Transition.fadeThroughGrays(d),
                Transition.circleOpen(d),
                Transition.circleClose(d),
                Transition.circleCrop(d),
                Transition.zoom(d),
                Transition.dissolve(d),
                Transition.radial(d)));
    for (Orientation way : Orientation.values()) {
      all.addAll(List.of(Transition.barnOpen(way, d), Transition.barnClose(way, d)));
    }
    for (Direction way : Direction.values()) {
      all.addAll(
          List.of(
              Transition.wipe(way, d),
              Transition.slide(way, d),
              Transition.smooth(way, d),
              Transition.slice(way, d)));
    }
    Segment first = Segment.of(1, Layer.image(picture("first", WIDTH, HEIGHT, 0)));
    Segment second = Segment.of(1, Layer.image(picture("second", WIDTH, HEIGHT, Math.PI)));

    // Upstream loses the last frame of each segment, and so ends the transition a frame early.
    compare(
        all,
        Set.of(19),
        TOLERANCE,
        transition -> List.of(first, second.withTransition(transition)));
  }

  /** On a smooth picture it would look like a fade. */
  @Test
  void pixelize() throws IOException {
    Segment first =
        Segment.of(
            1,
            Layer.image(
                site.serve(
                    "/checks.png",
                    Lab.png(
                        WIDTH,
                        HEIGHT,
                        (x, y) -> Lab.SOLID | Lab.grey((x / 3 + y / 3) % 2 * 200)))));
    Segment second = Segment.of(1, Layer.image(picture("second", WIDTH, HEIGHT, Math.PI)));

    compare(
        List.of(Transition.fade(0.5), Transition.pixelize(0.5)),
        Set.of(19),
        TOLERANCE,
        transition -> List.of(first, second.withTransition(transition)));
  }

  @Test
  void effects() throws IOException {
    List<Effect> all =
        new ArrayList<>(
            List.of(
                Effect.fadeIn(0.2, 0.5),
                Effect.fadeOut(0.2, 0.5),
                Effect.saturateIn(0.2, 0.5),
                Effect.saturateOut(0.2, 0.5)));
    Stream.of(Direction.values()).forEach(way -> all.add(Effect.scroll(way, 0.5, 0.8)));
    Layer large = Layer.image(picture("large", WIDTH * 3 / 2, HEIGHT * 3 / 2, 0));
    Layer delayed = Layer.image(picture("delayed", WIDTH, HEIGHT, 0)).withDelay(0.2);

    // Upstream leaves a layer out of the frame at which its delay ends, and fails on a delayed
    // layer that is not the size of the frame.
    compare(
        all,
        Set.of(4),
        TOLERANCE,
        effect ->
            List.of(
                Segment.of(
                    1.5, (effect instanceof Effect.Scroll ? large : delayed).withEffects(effect))));
  }

  @Test
  void motions() throws IOException {
    List<Motion> all =
        new ArrayList<>(
            List.of(
                Motion.bounce(),
                Motion.bounce().withAmplitude(0.9),
                // These land on even pixels in every frame.
                Motion.shake().withIntensity(10.4).withFrequency(10),
                Motion.shake().withIntensity(14.4).withFrequency(5)));
    for (Direction way : Direction.values()) {
      all.addAll(List.of(Motion.slide(way), Motion.slide(way).withReverse(true).withDistance(0.5)));
    }
    Stream.of(Ease.IN, Ease.OUT, Ease.IN_OUT)
        .forEach(ease -> all.add(Motion.slide(Direction.LEFT).withEasing(ease)));
    Layer layer = Layer.image(picture("layer", WIDTH, HEIGHT, 0)).withDelay(0.1);

    // As above, upstream is a frame late after the delay.
    compare(
        all,
        Set.of(2),
        MOTION_TOLERANCE,
        motion ->
            List.of(Segment.of(1.5, layer.withMotion(motion.withStart(0.2).withDuration(0.8)))));
  }

  private <T> void compare(
      List<T> variants,
      Set<Integer> wrongUpstream,
      double tolerance,
      Function<T, List<Segment>> segments)
      throws IOException {
    Renderer renderer = lab.renderer().allowPrivateAddresses(true).build();
    record Pair(List<Frame> ours, List<Frame> theirs) {}
    List<Pair> pairs =
        Tween.of(variants.size())
            .toList(
                (interval, index) -> {
                  Effie effie =
                      Lab.effie(WIDTH, HEIGHT, FPS)
                          .background(Background.color("gray"))
                          .segments(segments.apply(variants.get(index)))
                          .build();
                  Path ours = lab.file(".mp4");
                  Path theirs = lab.file(".mp4");
                  renderer.render(effie, ours, Lab.FINE);
                  Peers.render(
                      Files.writeString(lab.file(".json"), effie.toJson()).toString(), theirs);
                  return new Pair(lab.frames(ours), lab.frames(theirs));
                });

    int[] compared =
        IntStream.range(0, 29).filter(frame -> !wrongUpstream.contains(frame)).toArray();
    SoftAssertions softly = new SoftAssertions();
    for (int i = 0; i < pairs.size(); i++) {
      List<Frame> ours = pairs.get(i).ours();
      List<Frame> theirs = pairs.get(i).theirs();
      softly.assertThat(ours).hasSize(30);
      softly.assertThat(theirs).as("upstream loses a frame at times").hasSizeBetween(29, 30);
      softly
          .assertThat(worst(ours, 0, theirs, compared))
          .as("%s", variants.get(i))
          .isLessThan(tolerance);
      softly
          .assertThat(worst(ours, 2, theirs, compared))
          .as("%s, early", variants.get(i))
          .isGreaterThan(tolerance);
      softly
          .assertThat(worst(ours, -2, theirs, compared))
          .as("%s, late", variants.get(i))
          .isGreaterThan(tolerance);
      for (int other = 0; other < i; other++) {
        softly
            .assertThat(worst(ours, 0, pairs.get(other).theirs(), compared))
            .as("%s beside %s", variants.get(i), variants.get(other))
            .isGreaterThan(tolerance);
      }
    }
    softly.assertAll();
  }

  private static double worst(List<Frame> ours, int shift, List<Frame> theirs, int[] frames) {
    return IntStream.of(frames)
        .filter(i -> i + shift >= 0 && i + shift < ours.size())
        .mapToDouble(i -> ours.get(i + shift).distance(theirs.get(i)))
        .max()
        .orElseThrow();
  }
}

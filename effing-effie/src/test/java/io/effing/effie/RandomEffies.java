package io.effing.effie;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Builds valid compositions from every factory and wither. */
public final class RandomEffies {
  private final Random random;

  private RandomEffies(Random random) {
    this.random = random;
  }

  public static Effie next(Random random) {
    return new RandomEffies(random).effie();
  }

  private Effie effie() {
    Effie.Builder builder =
        Effie.builder(random.nextInt(1, 4000), random.nextInt(1, 4000), oneOf(24.0, 29.97, 60.0))
            .cover("https://example.com/cover.png")
            .source("named", "http://example.com/é");
    maybe(builder, b -> b.background(background()));
    maybe(builder, b -> b.audio(audio()));
    return builder.segments(some(1, this::segment)).build();
  }

  private Segment segment() {
    Segment segment = Segment.of(1 + 5 * fraction(), some(0, this::layer));
    segment = maybe(segment, s -> s.withBackground(background()));
    segment = maybe(segment, s -> s.withAudio(audio()));
    return maybe(segment, s -> s.withTransition(transition()));
  }

  private Layer layer() {
    Layer layer = oneOf(Layer.image(source()), Layer.animation(source()));
    layer = maybe(layer, l -> l.withDelay(fraction()));
    layer = maybe(layer, l -> l.withFrom(fraction()));
    layer = maybe(layer, l -> l.withUntil(fraction()));
    layer = maybe(layer, l -> l.withEffects(some(0, this::effect)));
    return maybe(layer, l -> l.withMotion(motion()));
  }

  private Effect effect() {
    return oneOf(
        Effect.fadeIn(fraction(), fraction()),
        Effect.fadeOut(fraction(), fraction()),
        Effect.saturateIn(fraction(), fraction()),
        Effect.saturateOut(fraction(), fraction()),
        Effect.scroll(direction(), fraction(), 1 + fraction()));
  }

  private Motion motion() {
    Ease ease = oneOf(Ease.LINEAR, Ease.IN, Ease.OUT, Ease.IN_OUT);
    Motion motion =
        oneOf(
            maybe(Motion.bounce(), m -> m.withAmplitude(fraction())),
            maybe(Motion.shake(), m -> m.withIntensity(fraction()).withFrequency(fraction())),
            maybe(
                Motion.slide(direction()),
                m ->
                    m.withDistance(fraction()).withReverse(random.nextBoolean()).withEasing(ease)));
    return maybe(motion, m -> m.withStart(fraction()).withDuration(fraction()));
  }

  private Transition transition() {
    double d = fraction();
    Orientation orientation = oneOf(Orientation.values());
    return oneOf(
        Transition.fade(d),
        Transition.fade(oneOf(Ease.LINEAR, Ease.IN, Ease.OUT), d),
        Transition.fadeThroughBlack(d),
        Transition.fadeThroughWhite(d),
        Transition.fadeThroughGrays(d),
        Transition.barnOpen(orientation, d),
        Transition.barnClose(orientation, d),
        Transition.circleOpen(d),
        Transition.circleClose(d),
        Transition.circleCrop(d),
        Transition.wipe(direction(), d),
        Transition.slide(direction(), d),
        Transition.smooth(direction(), d),
        Transition.slice(direction(), d),
        Transition.zoom(d),
        Transition.dissolve(d),
        Transition.pixelize(d),
        Transition.radial(d));
  }

  private Background background() {
    return oneOf(
        Background.color(oneOf("Navy", "#ff000080", "0x102030@0.25")),
        Background.image(source()),
        maybe(Background.video(source()), video -> video.withSeek(fraction())));
  }

  private Audio audio() {
    return maybe(
        Audio.of(source()),
        a ->
            a.withVolume(fraction())
                .withFadeIn(fraction())
                .withFadeOut(fraction())
                .withSeek(fraction()));
  }

  private String source() {
    return oneOf(
        "#named", "data:image/png;base64,AA==", "https://example.com/" + random.nextInt(5));
  }

  private Direction direction() {
    return oneOf(Direction.values());
  }

  private double fraction() {
    return oneOf(0.0, 1.0, 0.0005, random.nextDouble());
  }

  private <T> List<T> some(int least, Supplier<T> maker) {
    return Stream.generate(maker).limit(random.nextInt(least, 4)).toList();
  }

  private <T> T maybe(T value, UnaryOperator<T> change) {
    return random.nextBoolean() ? change.apply(value) : value;
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

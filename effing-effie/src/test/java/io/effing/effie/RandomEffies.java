package io.effing.effie;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Builds valid compositions from every factory and wither. */
public final class RandomEffies {
  private final Random random;

  private final boolean isPortable;

  private RandomEffies(Random random, boolean isPortable) {
    this.random = random;
    this.isPortable = isPortable;
  }

  /** Returns one that TypeScript Effing knows too. */
  public static Effie next(Random random) {
    return new RandomEffies(random, true).effie();
  }

  static Effie withAdditions(Random random) {
    return new RandomEffies(random, false).effie();
  }

  private Effie effie() {
    Effie.Builder builder =
        Effie.builder(random.nextInt(1, 4000), random.nextInt(1, 4000), oneOf(24.0, 29.97, 60.0))
            .cover("https://example.com/cover.png")
            .source("named", "http://example.com/é");
    maybe(builder, b -> b.background(background()));
    maybe(builder, b -> b.audio(audio()));
    addition(builder, b -> b.sounds(some(0, this::audio)).overlays(some(0, this::layer)));
    addition(
        builder,
        b -> b.subtitleTrack(maybe(SubtitleTrack.of(source()), t -> t.withLanguage("pt-BR"))));
    return builder.segments(some(1, this::segment)).build();
  }

  private Segment segment() {
    Segment segment = Segment.of(1 + 5 * fraction(), some(0, this::layer));
    segment = maybe(segment, s -> s.withBackground(background()));
    segment = maybe(segment, s -> s.withAudio(audio()));
    segment = addition(segment, s -> s.withSounds(some(0, this::audio)));
    return maybe(segment, s -> s.withTransition(transition()));
  }

  private Layer layer() {
    Layer layer = oneOf(Layer.image(source()), Layer.animation(source()));
    layer =
        addition(
            layer,
            l ->
                oneOf(
                    Layer.animation(source()).withLoop(true),
                    Layer.video(source())
                        .withSeek(fraction())
                        .withSpeed(speed())
                        .withLoop(random.nextBoolean())
                        .withVolume(fraction())));
    layer = addition(layer, l -> l.withPlace(oneOf(Anchor.values()), 99 * fraction(), -fraction()));
    layer =
        addition(
            layer, l -> oneOf(l.withWidth(1 + fraction()), l.withHeight(99), l.withSize(40, 30)));
    layer =
        addition(
            layer,
            l ->
                l.withFit(oneOf(Fitting.COVER, Fitting.CONTAIN, Fitting.FILL))
                    .withRadius(fraction())
                    .withOpacity(fraction()));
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
    motion =
        addition(
            motion,
            m ->
                Motion.keyframes(
                    Keyframe.at(fraction()).withX(-9).withOpacity(fraction()),
                    Keyframe.at(1 + fraction())
                        .withY(9)
                        .withEasing(oneOf("easeOutBack", "ease-in"))));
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
    Fitting fit = oneOf(Fitting.COVER, Fitting.CONTAIN, Fitting.BLUR);
    Background portable =
        oneOf(
            Background.color(oneOf("Navy", "#ff000080", "0x102030@0.25")),
            Background.image(source()),
            maybe(Background.video(source()), video -> video.withSeek(fraction())));
    return addition(
        portable,
        b ->
            oneOf(
                Background.none(),
                Background.image(source())
                    .withFit(fit)
                    .withFocus(fraction(), fraction())
                    .withZoom(1, 1 + fraction()),
                Background.video(source())
                    .withFit(fit)
                    .withSpeed(speed())
                    .withLoop(false)
                    .withVolume(fraction())));
  }

  private Audio audio() {
    Audio audio =
        addition(
            Audio.of(source()),
            a ->
                a.withDelay(fraction())
                    .withDuration(1 + fraction())
                    .withLoop(true)
                    .withGain(6 * fraction())
                    .withSpeed(speed()));
    return maybe(
        addition(audio, a -> a.withDuck(fraction())),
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

  private double speed() {
    return 0.5 + fraction();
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

  private <T> T addition(T value, UnaryOperator<T> change) {
    return isPortable ? value : maybe(value, change);
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

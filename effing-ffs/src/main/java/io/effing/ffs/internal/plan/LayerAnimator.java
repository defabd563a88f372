package io.effing.ffs.internal.plan;

import io.effing.effie.Direction;
import io.effing.effie.Ease;
import io.effing.effie.Effect;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.media.internal.decode.Animation;
import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.tween.Easings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out, for each frame of a scene, whether a layer shows, where, and how. */
final class LayerAnimator {
  /** A time that is a whole frame on paper may be a hair off in doubles. */
  private static final double SLACK = 1e-6;

  /** Far outside any frame, and far inside an int. */
  private static final int FAR = 1 << 20;

  private final Layer layer;
  private final List<Effect> effects;
  private final OutputFormat format;
  private final long first;
  private final int frames;

  /** The scene starts at frame {@code first} of the layer's segment. */
  LayerAnimator(Layer layer, OutputFormat format, long first, int frames) {
    this.layer = layer;
    this.effects = layer.effects();
    this.format = format;
    this.first = first;
    this.frames = frames;
  }

  boolean isEverVisible() {
    return IntStream.range(0, frames).anyMatch(this::isVisible);
  }

  Piece.Track track(Animation animation, boolean forCache) throws IOException {
    FrameValues shown =
        FrameValues.of(
            frames,
            frame -> isVisible(frame) ? pictureAt(frame, animation.count()) : Piece.Track.HIDDEN);
    Pictures pictures =
        animation.pick(
            shown.values().stream().filter(index -> index != Piece.Track.HIDDEN).toList(),
            forCache);
    Size size = pictures.size().times(format.scale());
    Motion motion = layer.motion().orElse(null);
    return new Piece.Track(
        pictures,
        size,
        shown.map(index -> index == Piece.Track.HIDDEN ? index : pictures.numberOf(index)),
        FrameValues.of(
            frames, frame -> motion == null ? 0 : pixels(offset(motion, clock(frame), size, true))),
        FrameValues.of(
            frames,
            frame -> motion == null ? 0 : pixels(offset(motion, clock(frame), size, false))),
        FrameValues.of(frames, frame -> scrolled(clock(frame), size.width(), true)),
        FrameValues.of(frames, frame -> scrolled(clock(frame), size.height(), false)),
        FrameValues.of(frames, frame -> (int) Math.round(1000 * level("saturate", clock(frame)))),
        fades());
  }

  /** Returns the time on the layer's own clock, which starts after its delay. */
  private double clock(int frame) {
    return (first + frame) / format.fps() - layer.delay();
  }

  private boolean isVisible(int frame) {
    double time = (first + frame) / format.fps();
    return time + SLACK >= Math.max(layer.delay(), layer.from().orElse(0))
        && time - SLACK <= layer.until().orElse(Double.POSITIVE_INFINITY)
        && level("fade", clock(frame)) > 0;
  }

  private int pictureAt(int frame, int count) {
    return (int) Math.max(0, Math.min(count - 1, (clock(frame) + SLACK) * format.fps()));
  }

  /** Returns the product of the fades or of the saturates, from 0 to 1. */
  private double level(String family, double time) {
    return ramps(family).mapToDouble(ramp -> level(ramp, time)).reduce(1, (a, b) -> a * b);
  }

  private Stream<Effect.Ramp> ramps(String family) {
    return effects.stream()
        .filter(effect -> effect.type().startsWith(family))
        .map(Effect.Ramp.class::cast);
  }

  private static double level(Effect.Ramp ramp, double time) {
    double progress = progress(time, ramp.start(), ramp.duration());
    return ramp.type().endsWith("-in") ? progress : 1 - progress;
  }

  /** Returns the fades that leave the layer partly transparent in some frame. */
  private List<Piece.Fade> fades() {
    return ramps("fade")
        .filter(
            ramp ->
                IntStream.range(0, frames)
                    .anyMatch(frame -> isVisible(frame) && level(ramp, clock(frame)) < 1))
        .map(
            ramp ->
                new Piece.Fade(
                    ramp.type().endsWith("-in"),
                    inFrames(ramp.start() - clock(0)),
                    inFrames(ramp.duration())))
        .toList();
  }

  /** Stops at months, beyond which FFmpeg takes no time. */
  private double inFrames(double seconds) {
    return Math.max(-1e9, Math.min(1e9, seconds * format.fps()));
  }

  private int scrolled(double time, int length, boolean horizontal) {
    double turns = 0;
    for (Effect effect : effects) {
      if (effect instanceof Effect.Scroll scroll) {
        int heading = heading(scroll.direction(), horizontal);
        double travel = scroll.distance() / (1 + scroll.distance());
        double progress = Math.max(0, time) / scroll.duration();
        turns += heading < 0 ? travel * progress : heading > 0 ? travel * (1 - progress) : 0;
      }
    }
    return Math.floorMod(Math.round(turns % 1 * length), length);
  }

  private double offset(Motion motion, double time, Size size, boolean horizontal) {
    double progress = progress(time, motion.start(), motion.duration());
    if (motion instanceof Motion.Slide slide) {
      double eased = ease(slide.easing(), progress);
      double distance =
          slide.distance() * (horizontal ? format.size().width() : format.size().height());
      return -heading(slide.direction(), horizontal)
          * distance
          * (slide.reverse() ? eased : 1 - eased);
    }
    if (motion instanceof Motion.Bounce bounce) {
      return horizontal
          ? 0
          : -bounce.amplitude() * size.height() * (1 - Easings.easeOutBounce(progress));
    }
    Motion.Shake shake = (Motion.Shake) motion;
    double angle = Math.PI * shake.frequency() * (time - shake.start());
    boolean shaking = time + SLACK >= shake.start() && progress < 1;
    return shaking
        ? shake.intensity() * format.scale() * (horizontal ? Math.sin(angle) : Math.cos(angle))
        : 0;
  }

  private static double ease(Ease ease, double progress) {
    return ease == Ease.IN
        ? Easings.easeInQuad(progress)
        : ease == Ease.OUT
            ? Easings.easeOutQuad(progress)
            : ease == Ease.IN_OUT ? Easings.easeInOutQuad(progress) : progress;
  }

  /** Returns 1 for right or down, -1 for left or up, and 0 for a direction on the other axis. */
  private static int heading(Direction direction, boolean horizontal) {
    return switch (direction) {
      case LEFT -> horizontal ? -1 : 0;
      case RIGHT -> horizontal ? 1 : 0;
      case UP -> horizontal ? 0 : -1;
      case DOWN -> horizontal ? 0 : 1;
    };
  }

  private static double progress(double time, double start, double duration) {
    return time + SLACK >= start + duration
        ? 1
        : time - SLACK <= start ? 0 : (time - start) / duration;
  }

  private static int pixels(double offset) {
    return (int) Math.max(-FAR, Math.min(FAR, Math.round(offset)));
  }
}

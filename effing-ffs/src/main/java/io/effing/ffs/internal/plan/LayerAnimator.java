package io.effing.ffs.internal.plan;

import io.effing.effie.Direction;
import io.effing.effie.Effect;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.media.internal.decode.Animation;
import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.VideoFile;
import io.effing.tween.Easings;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, for each frame of a scene, whether a layer shows, where, and how. */
final class LayerAnimator {
  /** A time that is a whole frame on paper may be a hair off in doubles. */
  static final double SLACK = 1e-6;

  /** Far outside any frame, and far inside an int. */
  private static final int FAR = 1 << 20;

  private final Layer layer;
  private final List<Effect> effects;
  private final @Nullable Motion motion;
  private final @Nullable KeyframePath path;
  private final OutputFormat format;
  private final long first;
  private final int frames;

  /**
   * The scene starts at frame {@code first} of the layer's segment, or of the video for an overlay.
   */
  LayerAnimator(Layer layer, OutputFormat format, long first, int frames) {
    this.layer = layer;
    this.effects = layer.effects();
    motion = layer.motion().orElse(null);
    path = motion instanceof Motion.Keyframes keyframes ? new KeyframePath(keyframes) : null;
    this.format = format;
    this.first = first;
    this.frames = frames;
  }

  boolean isEverVisible() {
    return IntStream.range(0, frames).anyMatch(this::isVisible);
  }

  Piece.Track track(Animation animation, LayerBox box, boolean forCache) throws IOException {
    FrameValues shown =
        FrameValues.of(
            frames,
            frame -> isVisible(frame) ? pictureAt(frame, animation.count()) : Piece.Track.HIDDEN);
    Pictures pictures =
        animation.pick(
            shown.values().stream().filter(index -> index != Piece.Track.HIDDEN).toList(),
            forCache);
    return track(
        new Content.Images(pictures),
        shown.map(index -> index == Piece.Track.HIDDEN ? index : pictures.numberOf(index)),
        box);
  }

  /** The video starts with the first frame that shows. */
  Piece.Track track(VideoFile file, LayerBox box) {
    int start = IntStream.range(0, frames).filter(this::isVisible).findFirst().orElseThrow();
    return track(
        Playback.of(layer).after(clock(start), file, format.fps()),
        FrameValues.of(frames, frame -> isVisible(frame) ? 0 : Piece.Track.HIDDEN),
        box);
  }

  /** Tells whether any of it comes into the frame while it shows. */
  boolean isEverInFrame(LayerBox box) {
    return IntStream.range(0, frames)
        .filter(this::isVisible)
        .anyMatch(frame -> isInFrame(box, frame));
  }

  private boolean isInFrame(LayerBox box, int frame) {
    int x = position(box, frame, true);
    int y = position(box, frame, false);
    return x < format.size().width()
        && y < format.size().height()
        && x + box.size().width() > 0
        && y + box.size().height() > 0;
  }

  private Piece.Track track(Content content, FrameValues shown, LayerBox box) {
    Size size = box.size();
    return new Piece.Track(
        content,
        size,
        box.crops(),
        Math.min(layer.radius() * format.scale(), Math.min(size.width(), size.height()) / 2.0),
        shown,
        FrameValues.of(frames, frame -> position(box, frame, true)),
        FrameValues.of(frames, frame -> position(box, frame, false)),
        FrameValues.of(frames, frame -> scrolled(clock(frame), size.width(), true)),
        FrameValues.of(frames, frame -> scrolled(clock(frame), size.height(), false)),
        FrameValues.of(frames, frame -> (int) Math.round(1000 * level("saturate", clock(frame)))),
        FrameValues.of(frames, this::opacity),
        fades());
  }

  private int position(LayerBox box, int frame, boolean horizontal) {
    return pixels(
        (horizontal ? box.left() : box.top())
            + (motion == null ? 0 : offset(motion, clock(frame), box.size(), horizontal)));
  }

  private int opacity(int frame) {
    return (int)
        Math.round(
            Piece.Track.OPAQUE
                * layer.opacity()
                * (path == null ? 1 : path.at(clock(frame)).opacity()));
  }

  /** Returns the time on the layer's own clock, which starts after its delay. */
  private double clock(int frame) {
    return (first + frame) / format.fps() - layer.delay();
  }

  private boolean isVisible(int frame) {
    double time = (first + frame) / format.fps();
    return time + SLACK >= Math.max(layer.delay(), layer.from().orElse(0))
        && time - SLACK <= layer.until().orElse(Double.POSITIVE_INFINITY)
        && level("fade", clock(frame)) > 0
        && opacity(frame) > 0;
  }

  private int pictureAt(int frame, int count) {
    long index = (long) Math.max(0, (clock(frame) + SLACK) * format.fps());
    return (int) (layer.loop() ? index % count : Math.min(count - 1, index));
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
    if (path != null) {
      KeyframePath.Pose pose = path.at(time);
      return format.scale() * (horizontal ? pose.x() : pose.y());
    }
    double progress = progress(time, motion.start(), motion.duration());
    if (motion instanceof Motion.Slide slide) {
      double eased = EasingNames.find(slide.easing().toString()).apply(progress);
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

package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Draws transitions, most with FFmpeg's xfade. That works in 4:4:4, so it sees only the frames that
 * they last, and the two commonest do without it.
 */
final class TransitionGraph {
  /** xfade takes no duration above a minute, which in a graph is this many frames. */
  private static final int MOST_FRAMES = 60 * FilterGraph.RATE;

  private TransitionGraph() {}

  /** Mixes two streams that start at frame {@code at} of their piece, and last {@code frames}. */
  static FilterGraph.Pad mix(
      FilterGraph.Pad from,
      FilterGraph.Pad to,
      Piece.Entrance entrance,
      Piece piece,
      int at,
      int frames)
      throws MediaException {
    if (entrance.name().startsWith("slide")) {
      return slide(
          from,
          to,
          entrance.name(),
          piece.size(),
          frames,
          frame -> (double) (at + frame - entrance.start()) / entrance.frames());
    }
    if (entrance.name().equals("fade") && !piece.hasAlpha()) {
      Piece.Fade rising =
          new Piece.Fade(true, (double) (entrance.start() - at), (double) entrance.frames());
      return from.join(
          Filter.of("overlay", "format", "yuv420"),
          fade(to.then(Filter.format("yuva420p")), rising));
    }
    if (entrance.frames() > MOST_FRAMES) {
      throw new MediaException(
          "a transition may last " + MOST_FRAMES + " frames, got " + entrance.frames());
    }
    Filter xfade =
        Filter.of(
            "xfade",
            "transition",
            entrance.name(),
            "duration",
            FilterGraph.seconds((double) entrance.frames()),
            "offset",
            FilterGraph.seconds((double) (entrance.start() - at)));
    // Straight alpha would let the colour of clear pixels into the mix.
    List<Filter> before =
        piece.hasAlpha()
            ? List.of(Filter.of("premultiply", "inplace", 1))
            : List.of(Filter.format("yuv444p"));
    Filter after =
        piece.hasAlpha() ? Filter.of("unpremultiply", "inplace", 1) : Filter.format("yuv420p");
    // Some versions stop mixing as soon as an input's end is announced, so neither is given one.
    return from.then(before).held().join(xfade, to.then(before).held()).first(frames).then(after);
  }

  /**
   * Fades alpha. The filter takes no start before 0, and rounds times to its ticks: so its clock is
   * changed.
   */
  static FilterGraph.Pad fade(FilterGraph.Pad pad, Piece.Fade fade) {
    double ahead = FilterGraph.seconds(Math.ceil(Math.max(0, -fade.start())));
    return pad.then(
        Filter.of("settb", "expr", "AVTB"),
        Filter.of("setpts", "expr", "PTS+" + Math.round(ahead * 1e6)),
        Filter.of(
            "fade",
            "type",
            fade.in() ? "in" : "out",
            "alpha",
            1,
            "start_time",
            FilterGraph.seconds(fade.start()) + ahead,
            "duration",
            Math.max(1e-6, FilterGraph.seconds(fade.frames()))),
        Filter.of("settb", "expr", "1/" + FilterGraph.RATE),
        Filter.of("setpts", "expr", "N"));
  }

  /** Puts the two side by side, and moves a window over them. */
  private static FilterGraph.Pad slide(
      FilterGraph.Pad from,
      FilterGraph.Pad to,
      String name,
      Size size,
      int frames,
      IntToDoubleFunction progress) {
    boolean horizontal = name.endsWith("left") || name.endsWith("right");
    boolean forward = name.endsWith("left") || name.endsWith("up");
    int length = horizontal ? size.width() : size.height();
    FrameValues travelled =
        FrameValues.of(frames, frame -> (int) Math.round(length * progress.applyAsDouble(frame)));
    FrameValues offset = forward ? travelled : travelled.map(pixels -> length - pixels);
    FrameValues still = offset.map(pixels -> 0);
    Filter stack = Filter.of(horizontal ? "hstack" : "vstack");
    return (forward ? from.join(stack, to) : to.join(stack, from))
        .then(Filter.window(size, horizontal ? offset : still, horizontal ? still : offset));
  }
}

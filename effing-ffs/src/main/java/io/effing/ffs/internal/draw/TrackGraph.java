package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws one layer. Each distinct picture is decoded and converted once, however long it shows. */
final class TrackGraph {
  private final Piece.Track track;
  private final Size frame;
  private final int frames;
  private final LayerInput input;

  /** The frames of the scene at which the picture changes. */
  private final List<Integer> changes = new ArrayList<>();

  /** Where the stream's pixels lie within the layer. */
  private final Box box;

  /** Draws the first {@code frames} of the track: one, if it is still. */
  TrackGraph(PieceInputs inputs, Piece.Track track, Size frame, int frames) throws IOException {
    this.track = track;
    this.frame = frame;
    this.frames = frames;
    List<Integer> pictures = new ArrayList<>();
    for (int i = 0; i < frames; i++) {
      int picture = track.picture().at(i);
      if (picture != Piece.Track.HIDDEN
          && (pictures.isEmpty()
              || !track.pictures().isSame(picture, pictures.get(pictures.size() - 1)))) {
        changes.add(pictures.isEmpty() ? 0 : i);
        pictures.add(picture);
      }
    }
    input = LayerInput.of(track, pictures, inputs);
    // The part beyond the frame's right and bottom edges can be dropped, unless it moves in.
    Size shown =
        new Size(
            Math.min(track.size().width(), frame.width() - Math.min(0, track.x().min())),
            Math.min(track.size().height(), frame.height() - Math.min(0, track.y().min())));
    box =
        Objects.requireNonNullElse(
            input.ink(), new Box(0, 0, shown.width(), shown.height()).even());
  }

  /** Returns the layer as the whole picture, for a track that hides all behind it. */
  FilterGraph.Pad alone(FilterGraph graph) {
    return content(graph, false);
  }

  FilterGraph.Pad over(FilterGraph graph, FilterGraph.Pad below) {
    FilterGraph.Pad pad = content(graph, true);
    for (Piece.Fade fade : track.fades()) {
      pad = TransitionGraph.fade(pad, fade);
    }
    FrameValues x = track.x().map(value -> value + box.left());
    FrameValues y = track.y().map(value -> value + box.top());
    FrameValues oddX = x.map(value -> value & 1);
    FrameValues oddY = y.map(value -> value & 1);
    if (!oddX.isAll(0) || !oddY.isAll(0)) {
      // In 4:2:0 an overlay lands on even pixels only, so the odd one is a shift within the layer.
      Size size = box.size();
      pad =
          pad.then(
              Filter.of(
                  "pad",
                  "w",
                  size.width() + 4,
                  "h",
                  size.height() + 4,
                  "x",
                  2,
                  "y",
                  2,
                  "color",
                  "black@0"),
              Filter.window(
                  new Size(size.width() + 2, size.height() + 2),
                  oddX.map(odd -> 2 - odd),
                  oddY.map(odd -> 2 - odd)));
    }
    FrameValues left =
        FrameValues.of(
            frames,
            i -> track.picture().at(i) == Piece.Track.HIDDEN ? frame.width() : x.at(i) & ~1);
    return below.join(
        Filter.of(
            "overlay",
            "x",
            left.byTime(),
            "y",
            y.map(value -> value & ~1).byTime(),
            "format",
            "yuv420"),
        pad);
  }

  private FilterGraph.Pad content(FilterGraph graph, boolean withAlpha) {
    FilterGraph.Pad pad = convert(graph.input(input.args()), withAlpha);
    // Two copies of the last picture, placed past the end, make it last until then.
    FrameValues times =
        FrameValues.of(
            changes.size() + 2,
            i -> i < changes.size() ? changes.get(i) : frames + i - changes.size());
    pad =
        pad.then(Filter.of("tpad", "stop", 2, "stop_mode", "clone"))
            .at(times.byCount())
            .first(frames);
    if (input.ink() == null) {
      pad =
          pad.then(Filter.window(box.size(), track.scrollX(), track.scrollY()))
              .then(clearBeyondContent());
    }
    return track.saturation().isAll(1000)
        ? pad
        : pad.then(Filter.of("hue", "s", track.saturation().byTime() + "/1000"));
  }

  private FilterGraph.Pad convert(FilterGraph.Pad read, boolean withAlpha) {
    FilterGraph.Pad pad = tile(read.then(input.filters()));
    if (input.isYuv()) {
      return withAlpha ? pad.then(Filter.format("yuva420p")) : pad;
    }
    return pad.then(Filter.of("pad", "w", "ceil(iw/2)*2", "h", "ceil(ih/2)*2", "color", "black@0"))
        .then(PixelFilters.fromRgb(withAlpha));
  }

  /** Puts a copy beside or below the content, where scrolling wraps round into view. */
  private FilterGraph.Pad tile(FilterGraph.Pad pad) {
    if (wraps(track.scrollX(), box.right(), track.size().width())) {
      pad = twice(pad, "hstack");
    }
    return wraps(track.scrollY(), box.bottom(), track.size().height()) ? twice(pad, "vstack") : pad;
  }

  private static boolean wraps(FrameValues scroll, int shown, int length) {
    return scroll.max() > 0 && scroll.max() + shown > length;
  }

  /** A window has even sides, so on tiled content of an odd size it shows one line too many. */
  private List<Filter> clearBeyondContent() {
    List<Filter> filters = new ArrayList<>();
    Size size = track.size();
    if (box.right() > size.width()) {
      filters.add(clear("x", size.width()));
    }
    if (box.bottom() > size.height()) {
      filters.add(clear("y", size.height()));
    }
    return track.scrolls() ? filters : List.of();
  }

  private static Filter clear(String axis, int from) {
    return Filter.of("drawbox", axis, from, "color", "black@0", "thickness", "fill", "replace", 1);
  }

  private static FilterGraph.Pad twice(FilterGraph.Pad pad, String stack) {
    List<FilterGraph.Pad> copies = pad.copies(2);
    return copies.get(0).join(Filter.of(stack), copies.get(1));
  }
}

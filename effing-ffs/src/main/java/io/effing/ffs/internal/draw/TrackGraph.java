package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Content;
import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.probe.VideoFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Draws one layer. Each distinct picture is decoded and converted once, however long it shows. */
final class TrackGraph {
  private final FilterGraph graph;
  private final PieceInputs inputs;
  private final Piece.Track track;
  private final Size frame;
  private final Compositing compositing;
  private final int frames;

  /** The part of the layer that may come into the frame, with even sides. */
  private final Box shown;

  /** The frames of the layer, and where their pixels lie within it. */
  private record Area(FilterGraph.Pad pad, Box box) {}

  /** Draws the first {@code frames} of the track: one, if it is still. */
  TrackGraph(FilterGraph graph, PieceInputs inputs, Piece piece, Piece.Track track, int frames) {
    this.graph = graph;
    this.inputs = inputs;
    this.track = track;
    this.frames = frames;
    frame = piece.size();
    compositing = Compositing.of(piece);
    // The part beyond the frame's right and bottom edges can be dropped, unless it moves in.
    shown =
        new Box(
                0,
                0,
                Math.min(track.size().width(), frame.width() - Math.min(0, track.x().min())),
                Math.min(track.size().height(), frame.height() - Math.min(0, track.y().min())))
            .even();
  }

  /** Returns the layer as the whole picture, for a track that hides all behind it. */
  FilterGraph.Pad alone() throws IOException {
    return content(compositing.picture).pad();
  }

  FilterGraph.Pad over(FilterGraph.Pad below) throws IOException {
    Area content = content(compositing.layer);
    Box box = content.box();
    FilterGraph.Pad pad = content.pad();
    // A video is scaled to even sides, and so may have a line too many.
    boolean isTooLarge = track.content() instanceof Content.Video && !track.size().isEven();
    if (track.radius() > 0 || !track.opacity().isAll(Piece.Track.OPAQUE) || isTooLarge) {
      pad =
          MaskGraph.apply(
              graph, pad, track, box, track.content().isOpaque(), inputs.folder, frames);
    }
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
            compositing.overlay),
        pad);
  }

  private Area content(String pixelFormat) throws IOException {
    Area area =
        track.content() instanceof Content.Images images
            ? pictures(images.pictures(), pixelFormat)
            : video((Content.Video) track.content(), pixelFormat);
    return track.saturation().isAll(1000)
        ? area
        : new Area(
            area.pad().then(Filter.of("hue", "s", track.saturation().byTime() + "/1000")),
            area.box());
  }

  private Area pictures(Pictures pictures, String pixelFormat) throws IOException {
    List<Integer> numbers = new ArrayList<>();
    List<Integer> changes = new ArrayList<>(); // the frames of the scene at which each appears
    for (int i = 0; i < frames; i++) {
      int number = track.picture().at(i);
      if (number != Piece.Track.HIDDEN
          && (numbers.isEmpty() || !pictures.isSame(number, numbers.get(numbers.size() - 1)))) {
        changes.add(numbers.isEmpty() ? 0 : i);
        numbers.add(number);
      }
    }
    LayerInput input = LayerInput.of(track, pictures, numbers, compositing, inputs);
    FilterGraph.Pad pad = tile(graph.input(input.args()).then(input.filters()));
    pad =
        input.isYuv()
            ? pad.then(Filter.format(pixelFormat))
            : pad.then(
                    Filter.of("pad", "w", "ceil(iw/2)*2", "h", "ceil(ih/2)*2", "color", "black@0"))
                .then(PixelFilters.fromRgb(pixelFormat));
    // Two copies of the last picture, placed past the end, make it last until then.
    FrameValues times =
        FrameValues.of(
            changes.size() + 2,
            i -> i < changes.size() ? changes.get(i) : frames + i - changes.size());
    pad =
        pad.then(Filter.of("tpad", "stop", 2, "stop_mode", "clone"))
            .at(times.byCount())
            .first(frames);
    Box ink = input.ink();
    return ink == null ? window(pad) : new Area(pad, ink);
  }

  /** It is decoded only from the first frame that shows to the last. */
  private Area video(Content.Video video, String pixelFormat) throws IOException {
    List<Integer> visible = track.picture().values().subList(0, frames);
    int first = visible.indexOf(0);
    VideoFile.FirstFrame kind = video.file().firstFrame();
    Size size = track.size().even();
    List<Filter> fit = new ArrayList<>(LayerInput.crop(track));
    if (video.isOpaque()) {
      fit.addAll(VideoFilters.toYuv(inputs.folder, kind, size));
      fit.add(Filter.format(pixelFormat));
    } else {
      fit.addAll(VideoFilters.toRgb(inputs.folder, kind, size));
      fit.addAll(PixelFilters.fromRgb(pixelFormat));
    }
    FilterGraph.Pad pad =
        VideoGraph.play(graph, inputs.folder, video, fit, visible.lastIndexOf(0) + 1 - first);
    return window(tile(pad).held().at("if(N,N+" + first + ",0)").first(frames));
  }

  private Area window(FilterGraph.Pad pad) {
    return new Area(
        pad.then(Filter.window(shown.size(), track.scrollX(), track.scrollY()))
            .then(clearBeyondContent()),
        shown);
  }

  /** Puts a copy beside or below the content, where scrolling wraps round into view. */
  private FilterGraph.Pad tile(FilterGraph.Pad pad) {
    if (wraps(track.scrollX(), shown.right(), track.size().width())) {
      pad = twice(pad, "hstack");
    }
    return wraps(track.scrollY(), shown.bottom(), track.size().height())
        ? twice(pad, "vstack")
        : pad;
  }

  private static boolean wraps(FrameValues scroll, int window, int length) {
    return scroll.max() > 0 && scroll.max() + window > length;
  }

  /** A window has even sides, so on tiled content of an odd size it shows one line too many. */
  private List<Filter> clearBeyondContent() {
    List<Filter> filters = new ArrayList<>();
    Size size = track.size();
    if (shown.right() > size.width()) {
      filters.add(clear("x", size.width()));
    }
    if (shown.bottom() > size.height()) {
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

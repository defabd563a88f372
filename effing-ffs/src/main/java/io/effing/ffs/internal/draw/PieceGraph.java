package io.effing.ffs.internal.draw;

import static java.util.Objects.requireNonNull;

import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws a piece: each of its scenes once, mixed where they overlap, and strung together. */
public final class PieceGraph {
  public final FilterGraph graph = new FilterGraph();

  private final PieceInputs inputs;
  private final WorkFolder folder;
  private final Piece piece;

  public PieceGraph(Piece piece, PieceInputs inputs, WorkFolder folder) {
    this.inputs = inputs;
    this.folder = folder;
    this.piece = piece;
  }

  /** Returns just the piece's frames, timed at the video's rate. */
  public FilterGraph.Pad draw() throws IOException {
    // Between two edges, the same scenes show.
    List<Integer> edges =
        piece.scenes().stream()
            .flatMap(scene -> Stream.of(scene.start(), scene.end()))
            .distinct()
            .sorted()
            .toList();
    Map<Integer, FilterGraph.Pad> spans = new TreeMap<>();
    for (Piece.Scene scene : piece.scenes()) {
      List<Integer> own =
          edges.subList(edges.indexOf(scene.start()), edges.indexOf(scene.end()) + 1);
      List<FilterGraph.Pad> copies = scene(scene).copies(own.size() - 1);
      for (int i = 0; i < copies.size(); i++) {
        int start = own.get(i);
        int frames = own.get(i + 1) - start;
        FilterGraph.Pad span =
            copies
                .get(i)
                .then(
                    Filter.of(
                        "trim",
                        "start_frame",
                        start - scene.start(),
                        "end_frame",
                        start - scene.start() + frames))
                .numbered();
        FilterGraph.Pad before = spans.get(start);
        spans.put(
            start,
            before == null
                ? span
                : TransitionGraph.mix(
                    before, span, requireNonNull(scene.entrance()), piece.size(), start, frames));
      }
    }
    FrameRate rate = piece.rate();
    return graph
        .combine(List.copyOf(spans.values()), Filter.of("concat", "n", spans.size()))
        .then(
            Filter.of("settb", "expr", rate.seconds() + "/" + rate.frames()),
            Filter.of("setpts", "expr", "N"),
            PixelFilters.TAG);
  }

  /** As long as all so far stands still it is one frame, so still layers are blended only once. */
  private FilterGraph.Pad scene(Piece.Scene scene) throws IOException {
    FilterGraph.Pad pad =
        scene.backdrop() == null ? null : backdrop(scene.backdrop(), scene.frames());
    boolean still = !(scene.backdrop() instanceof Piece.Video);
    for (Piece.Track track : scene.tracks()) {
      if (pad != null && still && !track.isStill()) {
        pad = pad.held().first(scene.frames());
      }
      still &= track.isStill();
      TrackGraph layer = new TrackGraph(inputs, track, piece.size(), still ? 1 : scene.frames());

      pad = pad == null ? layer.alone(graph) : layer.over(graph, pad);
    }
    return still ? requireNonNull(pad).held().first(scene.frames()) : requireNonNull(pad);
  }

  private FilterGraph.Pad backdrop(Piece.Backdrop backdrop, int frames) throws IOException {
    Size size = piece.size();
    if (backdrop instanceof Piece.Video video) {
      return VideoGraph.draw(folder, graph, piece, video, frames);
    }
    if (backdrop instanceof Piece.Fill fill) {
      return graph
          .source(Filter.of("color", "size", size, "rate", FilterGraph.RATE))
          .first(1)
          .then(Filter.format("yuv420p"), PixelFilters.paint(fill.rgb()), PixelFilters.TAG);
    }
    ImageSequence picture = ((Piece.Still) backdrop).picture();
    ImageHeader header = picture.header();
    FrameFile frameFile = inputs.add(picture, List.of(0), false);
    FilterGraph.Pad shaped =
        graph
            .input(frameFile.input())
            .then(PixelFilters.upright(header))
            .then(PixelFilters.cropToShape(header.size(), 1, size));
    FilterGraph.Pad converted =
        header.isYcbcr()
            ? shaped.then(PixelFilters.fromYuv(size, "bt470bg", true))
            : shaped
                .then(PixelFilters.overBlack())
                .then(PixelFilters.scale(size))
                .then(PixelFilters.fromRgb(false));
    return converted.then(Filter.of("tpad", "stop", 2, "stop_mode", "clone")).numbered().first(1);
  }
}

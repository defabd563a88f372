package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws a piece: each of its scenes once, mixed where they overlap, and strung together. */
final class PieceGraph {
  final Graph graph = new Graph();
  final List<Reel> reels = new ArrayList<>();

  private final Job job;
  private final Piece piece;

  PieceGraph(Job job, Piece piece) {
    this.job = job;
    this.piece = piece;
  }

  /** Returns just the piece's frames, timed at the video's rate. */
  Graph.Pad draw() throws IOException {
    // Between two edges, the same scenes show.
    List<Integer> edges =
        piece.scenes().stream()
            .flatMap(scene -> Stream.of(scene.start(), scene.end()))
            .distinct()
            .sorted()
            .toList();
    Map<Integer, Graph.Pad> spans = new TreeMap<>();
    for (Piece.Scene scene : piece.scenes()) {
      List<Integer> own =
          edges.subList(edges.indexOf(scene.start()), edges.indexOf(scene.end()) + 1);
      List<Graph.Pad> copies = scene(scene).copies(own.size() - 1);
      for (int i = 0; i < copies.size(); i++) {
        int start = own.get(i);
        int frames = own.get(i + 1) - start;
        Graph.Pad span =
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
        Graph.Pad before = spans.get(start);
        spans.put(
            start,
            before == null
                ? span
                : Transitions.mix(
                    before, span, requireNonNull(scene.entrance()), piece.size(), start, frames));
      }
    }
    Rate rate = piece.rate();
    return graph
        .combine(List.copyOf(spans.values()), Filter.of("concat", "n", spans.size()))
        .then(
            Filter.of("settb", "expr", rate.seconds() + "/" + rate.frames()),
            Filter.of("setpts", "expr", "N"),
            Conversions.TAG);
  }

  /** As long as all so far stands still it is one frame, so still layers are blended only once. */
  private Graph.Pad scene(Piece.Scene scene) throws IOException {
    Graph.Pad pad = scene.backdrop() == null ? null : backdrop(scene.backdrop(), scene.frames());
    boolean still = !(scene.backdrop() instanceof Piece.Film);
    for (Piece.Track track : scene.tracks()) {
      if (pad != null && still && !track.isStill()) {
        pad = pad.held().first(scene.frames());
      }
      still &= track.isStill();
      TrackGraph layer = new TrackGraph(job, track, piece.size(), still ? 1 : scene.frames());
      reels.add(layer.reel());
      pad = pad == null ? layer.alone(graph) : layer.over(graph, pad);
    }
    return still ? requireNonNull(pad).held().first(scene.frames()) : requireNonNull(pad);
  }

  private Graph.Pad backdrop(Piece.Backdrop backdrop, int frames) throws IOException {
    Size size = piece.size();
    if (backdrop instanceof Piece.Film film) {
      return FilmGraph.draw(job, graph, piece, film, frames);
    }
    if (backdrop instanceof Piece.Fill fill) {
      return graph
          .source(Filter.of("color", "size", size, "rate", Graph.RATE))
          .first(1)
          .then(Filter.format("yuv420p"), Conversions.paint(fill.rgb()), Conversions.TAG);
    }
    Pictures picture = ((Piece.Still) backdrop).picture();
    ImageHeader header = picture.header();
    Reel reel = Reel.of(job, picture, List.of(0), false);
    reels.add(reel);
    Graph.Pad shaped =
        graph
            .input(reel.input())
            .then(Conversions.upright(header))
            .then(Conversions.cropToShape(header.size(), 1, size));
    Graph.Pad converted =
        header.isYcbcr()
            ? shaped.then(Conversions.fromYuv(size, "bt470bg", true))
            : shaped
                .then(Conversions.overBlack())
                .then(Conversions.scale(size))
                .then(Conversions.fromRgb(false));
    return converted.then(Filter.of("tpad", "stop", 2, "stop_mode", "clone")).numbered().first(1);
  }
}

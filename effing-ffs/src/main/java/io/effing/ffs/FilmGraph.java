package io.effing.ffs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Draws a video background: picks a source frame for each of ours, loops, covers and converts. */
final class FilmGraph {
  /** Matroska rounds timestamps to milliseconds, which must not make a frame late. */
  private static final double EARLY_SECONDS = 0.0006;

  private FilmGraph() {}

  static Graph.Pad draw(Job job, Graph graph, Piece piece, Piece.Film film, int frames)
      throws IOException {
    Footage footage = film.footage();
    double fps = piece.rate().perSecond();
    int beforeEnd =
        (int)
            Math.max(
                1,
                Math.min(
                    frames,
                    Math.ceil((footage.duration() - film.seconds() - EARLY_SECONDS) * fps)));
    Graph.Pad pad =
        sample(
            graph.input(footage.inputFrom(film.seconds())),
            footage,
            film.seconds(),
            fps,
            beforeEnd);
    if (beforeEnd < frames) {
      // FFmpeg's own looping is exact only from the start, so the rest is an input of its own.
      Graph.Pad looping = graph.input(new Args("-stream_loop", -1, footage.inputFrom(0)));
      Graph.Pad rest =
          sample(
              looping,
              footage,
              film.seconds() + beforeEnd / fps - footage.duration(),
              fps,
              frames - beforeEnd);
      pad = pad.join(Filter.of("concat", "n", 2), rest).numbered().held().first(frames);
    }
    return pad.then(
            Conversions.cropToShape(
                footage.look().size(), footage.look().pixelAspect(), piece.size()))
        .then(convert(job, footage.look(), piece.size()));
  }

  /** Each frame shows what the source has on screen at its time, whatever the source's rates. */
  private static Graph.Pad sample(
      Graph.Pad input, Footage footage, double from, double fps, int frames) {
    String frame =
        "(T-(" + Filter.number(footage.start() + from + EARLY_SECONDS) + "))*" + Filter.number(fps);
    Graph.Pad whole = footage.look().interlaced() ? input.then(Filter.of("yadif")) : input;
    return whole
        .then(
            Filter.of("settb", "expr", "AVTB"),
            Filter.of("setpts", "expr", frame + "/" + Graph.RATE + "/TB"),
            Filter.of("fps", "fps", Graph.RATE, "start_time", 0, "round", "up"),
            Conversions.scale(footage.look().size())) // does nothing unless the size changes midway
        .held()
        .first(frames);
  }

  private static List<Filter> convert(Job job, Footage.Look look, Size size) throws IOException {
    List<Filter> filters = new ArrayList<>();
    String format = look.pixelFormat();
    if (look.transfer().equals(ToneMap.HLG) || look.transfer().equals(ToneMap.PQ)) {
      filters.addAll(ToneMap.filters(job, look.transfer(), size));
    } else if (format.matches("(yuv[^a]|nv|uyvy|yuyv|p[024]1).*")) {
      return Conversions.fromYuv(
          size, matrix(look), look.range().equals("pc") || format.startsWith("yuvj"));
    } else {
      filters.addAll(Conversions.overBlack());
      filters.add(Conversions.scale(size));
    }
    filters.addAll(Conversions.fromRgb(false));
    return filters;
  }

  /** Without a tag, players take high definition for BT.709 and the rest for BT.601. */
  private static String matrix(Footage.Look look) {
    if (Set.of("bt709", "bt470bg", "smpte170m", "smpte240m", "fcc", "bt2020nc")
        .contains(look.matrix())) {
      return look.matrix();
    }
    Size size = look.size();
    return Math.min(size.width(), size.height()) > 576
            || Math.max(size.width(), size.height()) >= 1280
        ? "bt709"
        : "smpte170m";
  }
}

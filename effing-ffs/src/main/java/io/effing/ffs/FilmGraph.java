package io.effing.ffs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Draws a video background: picks a source frame for each of ours, loops, covers and converts. */
final class FilmGraph {
  /** Matroska rounds timestamps to milliseconds, which must not make a frame late. */
  private static final double EARLY_SECONDS = 0.0006;

  private static final int MOST_PASSES = 5;

  private FilmGraph() {}

  /**
   * Each pass through the source is an input of its own. FFmpeg's -stream_loop has another period
   * for trimmed files, loses frames in some containers, and hangs in others.
   */
  static Graph.Pad draw(Job job, Graph graph, Piece piece, Piece.Film film, int frames)
      throws IOException {
    Footage footage = film.footage();
    double fps = piece.rate().perSecond();
    double period = period(footage, fps);
    List<Filter> fit = new ArrayList<>(convert(job, footage.look(), piece.size()));
    fit.add(
        0,
        Conversions.cropToShape(footage.look().size(), footage.look().pixelAspect(), piece.size()));
    if (frames > MOST_PASSES * period * fps) {
      int length = (int) Math.round(period * fps);
      int first = (int) ((film.seconds() + 1e-6) * fps);
      return sample(graph, footage, film.seconds() - first / fps, fps, length)
          .then(fit)
          .then(
              Filter.of("loop", "loop", -1, "size", length),
              Filter.of("trim", "start_frame", first))
          .numbered()
          .first(frames);
    }
    List<Graph.Pad> passes = new ArrayList<>();
    for (int done = 0; done < frames; ) {
      double from = film.seconds() + done / fps - passes.size() * period;
      int count =
          (int)
              Math.max(
                  1, Math.min(frames - done, Math.ceil((period - from - EARLY_SECONDS) * fps)));
      passes.add(sample(graph, footage, from, fps, count));
      done += count;
    }
    return graph
        .combine(passes, Filter.of("concat", "n", passes.size()))
        .numbered()
        .held()
        .first(frames)
        .then(fit);
  }

  /**
   * Returns the seconds after which a video starts again. A short one is stretched to whole frames,
   * so that a piece that needs it many times can decode it once and repeat it from memory.
   */
  static double period(Footage footage, double fps) {
    double frames = Math.max(1, Math.ceil((footage.duration() - 2 * EARLY_SECONDS) * fps));
    return (frames - 1) * MOST_PASSES <= Cuts.MOST_FRAMES ? frames / fps : footage.duration();
  }

  /** Each frame shows what the source has on screen at its time, whatever the source's rates. */
  private static Graph.Pad sample(
      Graph graph, Footage footage, double from, double fps, int frames) {
    Graph.Pad input = graph.input(footage.inputFrom(from));
    String frame =
        "(T-("
            + Filter.number(footage.look().timestamp() + from + EARLY_SECONDS)
            + "))*"
            + Filter.number(fps);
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

package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameValues;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Gives a layer its rounded corners and its opacity, as a grey picture that its alpha is multiplied
 * by.
 */
final class MaskGraph {
  private MaskGraph() {}

  /**
   * @param box the part of the layer that the stream holds
   * @param isOpaque whether the stream has no alpha of its own to keep
   */
  static FilterGraph.Pad apply(
      FilterGraph graph,
      FilterGraph.Pad pad,
      Piece.Track track,
      Box box,
      boolean isOpaque,
      WorkFolder folder,
      int frames)
      throws IOException {
    FrameValues opacity = track.opacity();
    Path file =
        Files.write(
            folder.newFile(),
            shape(track, box, opacity.isConstant() ? opacity.at(0) : Piece.Track.OPAQUE));
    FilterGraph.Pad mask =
        graph.input(grey(box.size(), file)).then(PixelFilters.SQUARE_PIXELS).held().first(frames);
    if (!opacity.isConstant()) {
      mask = multiply(mask, levels(graph, opacity, box.size(), folder));
    }
    if (isOpaque) {
      return pad.join(Filter.of("alphamerge"), mask);
    }
    List<FilterGraph.Pad> copies = pad.copies(2);
    return copies
        .get(0)
        .join(
            Filter.of("alphamerge"), multiply(copies.get(1).then(Filter.of("alphaextract")), mask));
  }

  /** Returns frames that each have one level. */
  private static FilterGraph.Pad levels(
      FilterGraph graph, FrameValues opacity, Size size, WorkFolder folder) throws IOException {
    int side = 16;
    byte[] frames = new byte[side * side * opacity.values().size()];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = (byte) opacity.at(i / (side * side));
    }
    Path file = Files.write(folder.newFile(), frames);
    return graph
        .input(grey(new Size(side, side), file))
        .then(
            Filter.of("scale", "w", size.width(), "h", size.height(), "flags", "neighbor"),
            Filter.format("gray"),
            PixelFilters.SQUARE_PIXELS);
  }

  private static Args grey(Size size, Path file) {
    return new Args(
        "-threads",
        1,
        "-f",
        "rawvideo",
        "-pixel_format",
        "gray",
        "-video_size",
        size,
        "-framerate",
        FilterGraph.RATE,
        "-i",
        file);
  }

  private static FilterGraph.Pad multiply(FilterGraph.Pad one, FilterGraph.Pad other) {
    return one.join(Filter.of("blend", "all_mode", "multiply"), other);
  }

  /** Each pixel counts as much as lies within the rounded rectangle. */
  private static byte[] shape(Piece.Track track, Box box, int level) {
    Size size = track.size();
    double radius = Math.max(0.5, track.radius());
    byte[] mask = new byte[(int) box.size().pixels()];
    int at = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      double down = beyond(y, size.height(), radius);
      for (int x = box.left(); x < box.right(); x++) {
        double across = beyond(x, size.width(), radius);
        mask[at++] =
            (byte)
                (0.5
                    + level
                        * Math.max(
                            0,
                            Math.min(1, radius + 0.5 - Math.sqrt(across * across + down * down))));
      }
    }
    return mask;
  }

  /** Returns how far a pixel's middle lies outside the middles of the corners' circles. */
  private static double beyond(int pixel, int length, double radius) {
    return Math.max(0, Math.abs(pixel + 0.5 - length / 2.0) - (length / 2.0 - radius));
  }
}

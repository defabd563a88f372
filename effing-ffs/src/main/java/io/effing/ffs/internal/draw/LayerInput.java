package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.ImageHeader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The distinct pictures of a layer as an input, and the filters that bring them to their size in
 * 4:2:0.
 *
 * @param ink the part of each picture that the input holds, or null for all of it
 * @param isYuv whether the filters end in 4:2:0; otherwise they end in RGBA, of a size that may be
 *     odd
 */
record LayerInput(Args args, @Nullable Box ink, List<Filter> filters, boolean isYuv) {
  private static final List<Filter> AS_IT_IS =
      List.of(PixelFilters.TAG, PixelFilters.SQUARE_PIXELS);

  static LayerInput of(Piece.Track track, List<Integer> numbers, PieceInputs inputs)
      throws IOException {
    boolean asDrawn = !track.scrolls() && track.size().equals(track.pictures().size());
    return track.pictures() instanceof LivePictures live
        ? drawn(live, numbers, track.size(), asDrawn, inputs)
        : stored((ImageSequence) track.pictures(), numbers, track.size(), asDrawn, inputs);
  }

  private static LayerInput stored(
      ImageSequence pictures, List<Integer> numbers, Size size, boolean asDrawn, PieceInputs inputs)
      throws IOException {
    FrameFile file = inputs.add(pictures, numbers, asDrawn);
    ImageHeader header = pictures.header();
    if (file.ink() != null) {
      return new LayerInput(file.input(), file.ink(), PixelFilters.fromRgb(true), true);
    }
    if (header.isYcbcr() && size.isEven()) {
      List<Filter> filters =
          Stream.of(PixelFilters.upright(header), PixelFilters.fromYuv(size, "bt470bg", true))
              .flatMap(List::stream)
              .toList();
      return new LayerInput(file.input(), null, filters, true);
    }
    return new LayerInput(file.input(), null, PixelFilters.toRgba(header, size), false);
  }

  private static LayerInput drawn(
      LivePictures pictures, List<Integer> numbers, Size size, boolean asDrawn, PieceInputs inputs)
      throws IOException {
    Box whole = Box.of(pictures.size());
    if (pictures.isOpaque() && pictures.size().isEven() && size.isEven()) {
      return new LayerInput(
          inputs.add(pictures, numbers, RawFormat.YUV420P, whole).input(),
          null,
          size.equals(pictures.size()) ? AS_IT_IS : PixelFilters.fromYuv(size, "bt709", false),
          true);
    }
    if (asDrawn && !pictures.isOpaque()) {
      Box ink = pictures.ink().even();
      return new LayerInput(
          inputs.add(pictures, numbers, RawFormat.YUVA420P, ink).input(), ink, AS_IT_IS, true);
    }
    return new LayerInput(
        inputs.add(pictures, numbers, RawFormat.BGRA, whole).input(),
        null,
        PixelFilters.toRgba(ImageHeader.ofRgba(pictures.size()), size),
        false);
  }
}

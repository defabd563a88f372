package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Content;
import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.Pictures;
import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.probe.ImageHeader;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The distinct pictures of a layer as an input, and the filters that bring them to their size.
 *
 * @param ink the part of each picture that the input holds, or null for all of it
 * @param isYuv whether the filters end in YCbCr; otherwise they end in RGBA, of a size that may be
 *     odd
 */
record LayerInput(Args args, @Nullable Box ink, List<Filter> filters, boolean isYuv) {
  private static final List<Filter> AS_IT_IS =
      List.of(PixelFilters.TAG, PixelFilters.SQUARE_PIXELS);

  static LayerInput of(
      Piece.Track track,
      Pictures pictures,
      List<Integer> numbers,
      Compositing compositing,
      PieceInputs inputs)
      throws IOException {
    boolean asDrawn = !track.scrolls() && track.size().equals(pictures.size());
    return pictures instanceof LivePictures live
        ? drawn(track, live, numbers, asDrawn, compositing, inputs)
        : stored(track, inputs.add((ImageSequence) pictures, numbers, asDrawn), compositing);
  }

  /** Returns the crop of a track's content to its shape, if it has one. */
  static List<Filter> crop(Piece.Track track) {
    Content content = track.content();
    return track.crops()
        ? List.of(
            PixelFilters.cropToShape(content.size(), content.pixelAspect(), track.size(), 0.5, 0.5))
        : List.of();
  }

  private static LayerInput stored(Piece.Track track, FrameFile file, Compositing compositing) {
    ImageHeader header = file.pictures().header();
    if (file.ink() != null) {
      return new LayerInput(
          file.input(), file.ink(), PixelFilters.fromRgb(compositing.layer), true);
    }
    if (header.isYcbcr() && track.size().isEven()) {
      return new LayerInput(
          file.input(),
          null,
          Stream.of(
                  PixelFilters.upright(header),
                  crop(track),
                  PixelFilters.fromYuv(track.size(), "bt470bg", true))
              .flatMap(List::stream)
              .toList(),
          true);
    }
    return new LayerInput(
        file.input(), null, PixelFilters.toRgba(header, crop(track), track.size()), false);
  }

  private static LayerInput drawn(
      Piece.Track track,
      LivePictures pictures,
      List<Integer> numbers,
      boolean asDrawn,
      Compositing compositing,
      PieceInputs inputs)
      throws IOException {
    Box whole = Box.of(pictures.size());
    Size size = track.size();
    boolean halvesColour = compositing == Compositing.OPAQUE;
    if (halvesColour && pictures.isOpaque() && pictures.size().isEven() && size.isEven()) {
      return new LayerInput(
          inputs.add(new DrawnFrames(pictures, numbers, RawFormat.YUV420P, whole)).input(),
          null,
          size.equals(pictures.size())
              ? AS_IT_IS
              : Stream.of(crop(track), PixelFilters.fromYuv(size, "bt709", false))
                  .flatMap(List::stream)
                  .toList(),
          true);
    }
    if (asDrawn && !pictures.isOpaque() && (halvesColour || size.isEven())) {
      Box ink = pictures.ink().even();
      return new LayerInput(
          inputs
              .add(
                  new DrawnFrames(
                      pictures, numbers, halvesColour ? RawFormat.YUVA420P : RawFormat.BGRA, ink))
              .input(),
          ink,
          halvesColour ? AS_IT_IS : PixelFilters.fromRgb(compositing.layer),
          true);
    }
    return new LayerInput(
        inputs.add(new DrawnFrames(pictures, numbers, RawFormat.BGRA, whole)).input(),
        null,
        PixelFilters.toRgba(ImageHeader.ofRgba(pictures.size()), crop(track), size),
        false);
  }
}

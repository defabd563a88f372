package io.effing.ffs.internal.plan;

import io.effing.effie.Fitting;
import io.effing.effie.Layer;
import io.effing.media.internal.ffmpeg.Size;

/**
 * Where a layer's picture rests in the frame, in pixels of the video.
 *
 * @param crops whether the source is cropped to this shape, and not stretched
 */
record LayerBox(double left, double top, Size size, boolean crops) {
  /** The source has the size that it is shown at by itself. */
  static LayerBox of(Layer layer, Size source, OutputFormat format) {
    double shape = (double) source.width() / source.height();
    double width =
        layer
            .width()
            .orElse(
                layer.height().isPresent() ? layer.height().getAsDouble() * shape : source.width());
    double height =
        layer.height().orElse(layer.width().isPresent() ? width / shape : source.height());
    boolean isShaped = layer.width().isPresent() && layer.height().isPresent();
    Size box = pixels(width, height, format);
    Size size =
        isShaped && layer.fit() == Fitting.CONTAIN
            ? pixels(Math.min(width, height * shape), Math.min(height, width / shape), format)
            : box;
    Size frame = format.size();
    return new LayerBox(
        layer.anchor().left(layer.x() * format.scale(), frame.width() - box.width())
            + (box.width() - size.width()) / 2.0,
        layer.anchor().top(layer.y() * format.scale(), frame.height() - box.height())
            + (box.height() - size.height()) / 2.0,
        size,
        isShaped && layer.fit() == Fitting.COVER);
  }

  private static Size pixels(double width, double height, OutputFormat format) {
    return new Size(side(width * format.scale()), side(height * format.scale()));
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(1 << 30, Math.round(pixels)));
  }
}

package io.effing.canvas;

import io.effing.annie.Frames;
import io.effing.canvas.internal.image.FrameImage;
import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.svg.SvgImage;
import io.effing.media.Video;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/**
 * A PNG, JPEG, WebP, GIF, BMP, TIFF, HEIC, AVIF or SVG, one moment of a {@link Lottie}, or one
 * frame of a video or another animation.
 *
 * <p>Load it once, outside the function that draws each frame. It is decoded once, turned upright
 * by its EXIF orientation and converted to sRGB. An animated file gives its first frame. TIFF, HEIC
 * and AVIF need FFmpeg, as {@link Video} does.
 */
public final class Image {
  final Drawable drawable;

  Image(Drawable drawable) {
    this.drawable = drawable;
  }

  /** Loads an http, https or data URL, as {@link #load(Asset)} does. */
  public static Image load(String url) {
    return load(Asset.url(url));
  }

  /** Loads a file, as {@link #load(Asset)} does. */
  public static Image load(Path file) {
    return load(Asset.file(file));
  }

  /** Loads an http, https, data or file URI, as {@link #load(Asset)} does. */
  public static Image load(URI source) {
    return load(Asset.of(source));
  }

  /**
   * Returns one frame of a {@link Video} or of any other animation. This costs nothing until it is
   * drawn, so call it for each frame.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to below the count
   */
  public static Image of(Frames frames, int index) {
    return new Image(new FrameImage(frames, index));
  }

  /**
   * Reads and decodes an image. Its bytes tell its format, not its name.
   *
   * @throws AssetException if it cannot be read, is damaged or no image, or is over a limit
   */
  public static Image load(Asset asset) {
    return new Image(
        asset.load(
            (file, limits) ->
                SvgImage.mayBe(file)
                    ? SvgImage.load(file, limits, asset.toString())
                    : RasterImage.load(file, limits)));
  }

  /**
   * Names what an SVG or a Lottie has that is not drawn. When it is drawn, whoever runs the
   * function hears of these too.
   */
  public List<String> warnings() {
    return drawable.warnings();
  }

  /** The width in pixels, once upright. That of an SVG need not be a whole number. */
  public double width() {
    return drawable.width();
  }

  /** The height in pixels, once upright. That of an SVG need not be a whole number. */
  public double height() {
    return drawable.height();
  }
}

package io.effing.examples;

import io.effing.fn.AnnieFn;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import io.effing.tween.Tween;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A slow zoom into a photo. */
public final class PhotoZoom implements AnnieFn<PhotoZoom.Props> {
  private static final double ZOOM = 1.15;

  /** Without a photo, the landscape with this number is drawn. */
  public record Props(
      @Nullable String imageUrl,
      @Default("90") @Min(1) int frameCount,
      @Default("0") int landscape) {}

  @Override
  public String id() {
    return "photo-zoom";
  }

  @Override
  public Props previewProps() {
    return new Props(null, 90, 0);
  }

  @Override
  public Stream<byte[]> run(Props props, FnContext context) throws IOException {
    int width = context.bounds().width();
    int height = context.bounds().height();
    // Large enough to be sharp at the end of the zoom.
    int fullWidth = (int) Math.ceil(width * ZOOM);
    int fullHeight = (int) Math.ceil(height * ZOOM);
    BufferedImage photo =
        props.imageUrl() == null
            ? Landscape.draw(props.landscape(), fullWidth, fullHeight)
            : Photos.load(props.imageUrl(), fullWidth, fullHeight);
    return Tween.frames(
        props.frameCount(),
        (interval, index) -> {
          double zoom = 1 + (ZOOM - 1) * Easings.easeOutQuad(interval.lower());
          BufferedImage frame = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
          Graphics2D g = Drawing.on(frame);
          g.translate(width / 2.0, height / 2.0);
          g.scale(zoom * width / fullWidth, zoom * height / fullHeight);
          g.translate(-fullWidth / 2.0, -fullHeight / 2.0);
          g.drawImage(photo, 0, 0, null);
          g.dispose();
          return Drawing.toJpeg(frame);
        });
  }
}

package io.effing.examples;

import static io.effing.canvas.Element.image;

import io.effing.annie.Frames;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.MediaSource;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import org.jspecify.annotations.Nullable;

/** A slow zoom into a photo. */
public final class PhotoZoom implements FramesFn<PhotoZoom.Props> {
  /** Without a photo, the landscape with this number is drawn. */
  public record Props(
      @MediaSource @Nullable String imageUrl,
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
  public Frames frames(Props props, FnContext context) {
    Canvas canvas = Design.canvas(context.bounds());
    Element photo = image(Photos.load(props.imageUrl(), props.landscape(), context.bounds()));
    return canvas.opaqueFrames(
        props.frameCount(),
        (interval, index) -> photo.scale(1 + 0.15 * Easings.easeOutQuad(interval.lower())));
  }
}

package io.effing.examples;

import static io.effing.canvas.Element.image;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.fn.AnnieFn;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import io.effing.tween.Tween;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A slow zoom into a photo. */
public final class PhotoZoom implements AnnieFn<PhotoZoom.Props> {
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
  public Stream<byte[]> run(Props props, FnContext context) {
    Canvas canvas = Design.canvas(context.bounds());
    Element photo = image(Photos.load(props.imageUrl(), props.landscape(), context.bounds()));
    return Tween.frames(
        props.frameCount(),
        (interval, index) ->
            canvas.toJpeg(photo.scale(1 + 0.15 * Easings.easeOutQuad(interval.lower()))));
  }
}

package io.effing.examples;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.text;

import io.effing.annie.Frames;
import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.canvas.Lottie;
import io.effing.canvas.TextAlign;
import io.effing.canvas.TextWrap;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.MediaSource;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import org.jspecify.annotations.Nullable;

/** A Lottie animation uncovers a photo, and then a gradient wipes a headline in. Both are masks. */
public final class PhotoReveal implements FramesFn<PhotoReveal.Props> {
  private static final int PHOTO = 0;
  private static final int HEADLINE = 1;

  /** Without a photo, a landscape is drawn. */
  public record Props(
      @Default("") String text,
      @MediaSource @Nullable String imageUrl,
      @Default("90") @Min(1) int frameCount) {}

  @Override
  public String id() {
    return "photo-reveal";
  }

  @Override
  public Props previewProps() {
    return new Props("Made with masks", null, 90);
  }

  @Override
  public Frames frames(Props props, FnContext context) {
    Canvas canvas = Design.canvas(context.bounds());
    Lottie strokes = Lottie.load(Asset.resource(PhotoReveal.class, "strokes.json"));
    Element photo =
        image(Photos.load(props.imageUrl(), 1, context.bounds()))
            .fillParent()
            .visibleInsideMasks()
            .maskLayers(PHOTO);
    Element headline =
        text(props.text())
            .fontSize(150)
            .shrinkToFit(24)
            .bold()
            .lineHeight(1.05)
            .letterSpacing(-4)
            .textAlign(TextAlign.CENTER)
            .textWrap(TextWrap.BALANCE)
            .color("white")
            .textShadow(0, 6, 30, "#06283d99")
            .visibleOutsideMasks()
            .maskLayers(HEADLINE);
    Element ramp =
        box()
            .fillParent()
            .background(Gradient.linear(105, "transparent", "black"))
            .maskLayers(HEADLINE);
    return canvas.opaqueFrames(
        props.frameCount(),
        (interval, index) -> {
          double time = interval.upper();
          double seconds = 1.5 * time * strokes.duration();
          double wipe = Easings.easeInOutQuad(Math.max(0, 2 * time - 1));
          return column(
                  // Drawn a moment ahead, the strokes give the photo a bright edge.
                  image(strokes.at(seconds + 0.12)).fillParent(),
                  image(strokes.at(seconds)).fillParent().asMask().maskLayers(PHOTO),
                  photo.scale(1.15 - 0.15 * Easings.easeOutQuad(time)),
                  ramp.asMask(1.15 * wipe - 0.15, 0.15),
                  headline)
              .center()
              .padding(96)
              .background("#0c0e1e");
        });
  }
}

package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.layout.Flexbox;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeLibraries;
import io.effing.canvas.internal.paint.CanvasFrame;
import io.effing.canvas.internal.paint.CanvasFrames;
import io.effing.canvas.internal.paint.FrameFormat;
import io.effing.canvas.internal.style.Checks;
import io.effing.media.internal.work.LayoutOutlines;
import io.effing.media.internal.work.Warnings;
import io.effing.tween.FrameFunction;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A size and a set of fonts, with which elements are drawn into PNG or JPEG bytes, or into the
 * frames of an animation.
 *
 * <pre>{@code
 * byte[] png = Canvas.of(1200, 630).toPng(
 *     Element.column(Element.text("Hello").fontSize(96).color("white"))
 *         .center()
 *         .background(Gradient.linear(135, "tomato", "rebeccapurple")));
 * }</pre>
 *
 * <p>A canvas holds no pixels. Each call starts from a transparent frame, and any number of threads
 * may draw at once. The outermost element fills the frame, unless it has a size of its own.
 */
public final class Canvas {
  private static final int MAX_SIDE = 16_384;
  private static final int MAX_PIXELS = 128_000_000;

  private final int width;
  private final int height;
  private final float scale;
  private final FontBook fonts;

  /** For the frames that it draws on the threads of a tween. */
  private final Warnings warnings = Warnings.current();

  private final LayoutOutlines outlines = LayoutOutlines.current();

  private Canvas(int width, int height, float scale, FontBook fonts) {
    this.width = width;
    this.height = height;
    this.scale = scale;
    this.fonts = fonts;
  }

  /** A canvas of this many pixels: at most 16,384 a side, and 128 million in all. */
  public static Canvas of(int width, int height) {
    if (Math.min(width, height) < 1
        || Math.max(width, height) > MAX_SIDE
        || width * height > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "a canvas has 1 to 16,384 pixels a side and at most 128 million in all, got "
              + (width + "x" + height));
    }
    return new Canvas(width, height, 1, FontBook.BUNDLED);
  }

  /**
   * Returns a copy that has these fonts as well. Each character is drawn in the first family that
   * has it: those named by {@link TextStyling#fontFamily}, these in order, the bundled Inter, then
   * the system's.
   */
  public Canvas withFonts(Font... fonts) {
    return new Canvas(
        width, height, scale, this.fonts.with(Stream.of(fonts).map(font -> font.file).toList()));
  }

  /**
   * Returns a copy with as many pixels, on which everything is this many times as large. With
   * {@code withScale(width / 1080.0)}, a design for 1080 pixels suits any width. The default is 1.
   */
  public Canvas withScale(double scale) {
    return new Canvas(width, height, Checks.between("scale", scale, 0.0001, 1000), fonts);
  }

  /** The width of a frame, in pixels. */
  public int width() {
    return width;
  }

  /** The height of a frame, in pixels. */
  public int height() {
    return height;
  }

  /** Draws a frame as a PNG, which is transparent where nothing was drawn. */
  public byte[] toPng(Element element) {
    return frame(element, false).encode(Pixels::toPng);
  }

  /** Draws a frame over white, as a JPEG of quality 90. For photos it is far faster than PNG. */
  public byte[] toJpeg(Element element) {
    return toJpeg(element, 90);
  }

  /** Draws a frame over white, as a JPEG of a quality from 1 to 100. */
  public byte[] toJpeg(Element element, int quality) {
    return frame(element, true).encode(pixels -> pixels.toJpeg(quality));
  }

  /**
   * Returns an animation of one tree for each frame, which is transparent where nothing is drawn.
   * As an annie, it has PNG frames.
   *
   * <p>The function is called from several threads, in any order, and only for the frames that are
   * wanted. Load images and fonts outside it. Each frame has a {@linkplain Frames.Frame#key key},
   * unless it has a {@linkplain Element#custom custom} element, or a Lottie with text.
   */
  public Frames frames(int count, FrameFunction<Element> function) {
    return animation(count, OptionalDouble.empty(), function, false);
  }

  /**
   * As {@link #frames(int, FrameFunction)}, over white. As an annie, it has JPEG frames of quality
   * 90; use it for photos.
   */
  public Frames opaqueFrames(int count, FrameFunction<Element> function) {
    return animation(count, OptionalDouble.empty(), function, true);
  }

  /**
   * As {@link #frames(int, FrameFunction)}, by time: there are {@code seconds × fps} frames,
   * rounded up, and the function is given the time of each.
   */
  public Frames frames(double seconds, double fps, DoubleFunction<Element> function) {
    return timed(seconds, fps, function, false);
  }

  /** As {@link #opaqueFrames(int, FrameFunction)}, by time. */
  public Frames opaqueFrames(double seconds, double fps, DoubleFunction<Element> function) {
    return timed(seconds, fps, function, true);
  }

  /** Tells where everything would be drawn in a frame, before any transform. */
  public Placement layout(Element element) {
    return new Placement(frame(element, false).placed());
  }

  /**
   * Tells how large an element is when it is not made to fill the frame. Text wraps at the frame's
   * width, or at the element's own {@code width} or {@code maxWidth}.
   */
  public Placement measure(Element element) {
    NativeLibraries.load();
    return new Placement(Flexbox.measure(LayoutNode.of(element.tree(), fonts), width / scale));
  }

  private CanvasFrame frame(Element element, boolean overWhite) {
    return new CanvasFrame(
        new FrameFormat(width, height, scale, overWhite),
        element.tree(),
        fonts,
        warnings,
        outlines);
  }

  private Frames timed(
      double seconds, double fps, DoubleFunction<Element> function, boolean overWhite) {
    requireNonNull(function, "function");
    Checks.between("fps", fps, 0.001, 1000);
    Checks.between("seconds", seconds, 0, 1e6);
    // A length that is a whole frame on paper may be a hair over, which must not add one.
    int count = (int) Math.max(1, Math.ceil(seconds * fps - 0.001));
    return animation(
        count, OptionalDouble.of(fps), (interval, index) -> function.apply(index / fps), overWhite);
  }

  private Frames animation(
      int count, OptionalDouble fps, FrameFunction<Element> function, boolean overWhite) {
    requireNonNull(function, "function");
    return new CanvasFrames(
        new FrameFormat(width, height, scale, overWhite),
        fonts,
        count,
        fps,
        (interval, index) ->
            requireNonNull(function.apply(interval, index), "the element is null").tree());
  }
}

package io.effing.canvas;

import io.effing.annie.Pixels;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.layout.Flexbox;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeLibraries;
import io.effing.canvas.internal.natives.PooledSurface;
import io.effing.canvas.internal.paint.TreePainter;
import io.effing.canvas.internal.style.Checks;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A size and a set of fonts, with which elements are drawn into PNG or JPEG bytes.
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

  /** More frames at once than cores would be no faster, and each holds megabytes of pixels. */
  private static final Semaphore DRAWING =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private final int width;
  private final int height;
  private final float scale;
  private final FontBook fonts;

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
    return draw(element, 0, Pixels::toPng);
  }

  /** Draws a frame over white, as a JPEG of quality 90. For photos it is far faster than PNG. */
  public byte[] toJpeg(Element element) {
    return toJpeg(element, 90);
  }

  /** Draws a frame over white, as a JPEG of a quality from 1 to 100. */
  public byte[] toJpeg(Element element, int quality) {
    return draw(element, 0xffffffff, pixels -> pixels.toJpeg(quality));
  }

  /** Tells where everything would be drawn in a frame, before any transform. */
  public Placement layout(Element element) {
    return new Placement(place(element));
  }

  /**
   * Tells how large an element is when it is not made to fill the frame. Text wraps at the frame's
   * width, or at the element's own {@code width} or {@code maxWidth}.
   */
  public Placement measure(Element element) {
    NativeLibraries.load();
    return new Placement(Flexbox.measure(LayoutNode.of(element.tree(), fonts), width / scale));
  }

  private LayoutNode place(Element element) {
    NativeLibraries.load();
    return Flexbox.fill(LayoutNode.of(element.tree(), fonts), width / scale, height / scale);
  }

  private byte[] draw(Element element, int backdrop, Function<Pixels, byte[]> encoder) {
    LayoutNode root = place(element);
    // A custom painter may itself draw, or wait for a thread that does.
    int turns = root.hasCustom() ? 0 : 1;
    if (turns > 0) {
      DRAWING.acquireUninterruptibly();
    }
    try (PooledSurface surface = PooledSurface.take(width, height, backdrop)) {
      TreePainter.paint(root, surface.canvas(), scale);
      return encoder.apply(surface.pixels());
    } finally {
      DRAWING.release(turns);
    }
  }
}

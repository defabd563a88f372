package io.effing.canvas.internal.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.style.Drawable;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.Image;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.types.Rect;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * An SVG, which JSVG turns into pixels once for each size at which it is drawn. Skija's own SVG
 * renderer leaves out style sheets, symbols, text and embedded images, without a word.
 */
public final class SvgImage implements Drawable {
  private static final double MOST_PIXELS = 4096 * 4096;

  private record Sized(String content, int width, int height, int color) {}

  private final SVGDocument document;
  private final String key;
  private final boolean hasText;
  private final FloatSize size;

  private SvgImage(SvgReader.Parsed parsed, String key) {
    document = parsed.document();
    hasText = parsed.hasText();
    this.key = key;
    size = document.size();
  }

  /** Whether a file is XML, or is compressed as {@code .svgz} files are. */
  public static boolean mayBe(byte[] file) {
    return FileSignatures.startsWith(
        file, "\u001f\u008b|(\u00ef\u00bb\u00bf|\u00fe\u00ff|\u00ff\u00fe)?[\\s\u0000]*<");
  }

  public static SvgImage load(byte[] file, AssetLimits limits) {
    SvgImage svg = new SvgImage(SvgReader.read(file, limits), Sha256.of(file));
    if (!(svg.width() > 0 && svg.height() > 0 && Float.isFinite(svg.width() * svg.height()))) {
      throw new BadAssetException("its size is " + svg.width() + " by " + svg.height());
    }
    return svg;
  }

  /** Text is drawn in whichever of the system's fonts the JDK picks. */
  @Override
  public Optional<String> key() {
    return hasText ? Optional.empty() : Optional.of(key);
  }

  @Override
  public float width() {
    return size.width;
  }

  @Override
  public float height() {
    return size.height;
  }

  @Override
  public void draw(Canvas canvas, Rect place, float density, int color) {
    double sharpness =
        Math.min(density, Math.sqrt(MOST_PIXELS / place.getWidth() / place.getHeight()));
    int width = side(place.getWidth() * sharpness);
    int height = side(place.getHeight() * sharpness);
    NativeCache.SHARED.use(
        new Sized(key, width, height, color),
        4L * width * height,
        () -> render(width, height, color),
        image -> RasterImage.drawSmoothly(canvas, image, place));
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(16_384, Math.round(pixels)));
  }

  private Image render(int width, int height, int color) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    try {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.setColor(new Color(color, true));
      g.scale(width / size.getWidth(), height / size.getHeight());
      // JSVG has caches that all documents share, and no locks.
      synchronized (SvgImage.class) {
        document.render(null, g, new ViewBox(size));
      }
    } finally {
      g.dispose();
    }
    ByteBuffer bytes = ByteBuffer.allocate(4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    ImageInfo info = new ImageInfo(width, height, ColorType.BGRA_8888, ColorAlphaType.PREMUL);
    return Image.makeRasterFromBytes(info, bytes.array(), 4L * width);
  }
}

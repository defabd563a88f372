package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.markup.SvgDocument;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.text.MissingCharacters;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An SVG. It is recorded once, and turned into pixels once for each size at which it is drawn. */
public final class SvgImage implements Drawable {
  private static final double MOST_PIXELS = 4096 * 4096;

  /** The size that browsers give one that does not tell its own. */
  private static final Rect DEFAULT_SIZE = Rect.makeWH(300, 150);

  private static final int BLACK = 0xff000000;

  private record Recorded(String content, int color) {}

  private record Sized(String content, int width, int height, int color) {}

  private final SvgDocument document;
  private final SvgAssets assets;
  private final Rect size;
  private final String key;
  private final long bytes;
  private final List<String> warnings;

  /** The depth counts the SVGs around it. */
  SvgImage(byte[] file, AssetLimits limits, String name, int depth) {
    document = new SvgDocument(file, limits);
    assets = new SvgAssets(document, limits, depth);
    size = ownSize();
    if (!Rects.hasArea(size) || !Float.isFinite(width() * height())) {
      throw new BadAssetException("its size is " + width() + " by " + height());
    }
    try (NativeScope scope = new NativeScope()) {
      Drawing drawing = new Drawing(document, assets, scope);
      Picture picture = record(drawing, size, BLACK).picture();
      key = Sha256.of(file) + drawing.faces.stream().map(face -> face.key().orElseThrow()).toList();
      bytes = picture.getApproximateBytesUsed() + file.length + assets.bytes();
      warnings =
          Stream.concat(
                  Stream.concat(document.undrawn().stream(), drawing.undrawn.stream())
                      .distinct()
                      .map(what -> "it is drawn without " + what),
                  MissingCharacters.warning(drawing.missingCharacters).stream())
              .map(warning -> name + ": " + warning)
              .toList();
    }
  }

  /** Whether a file is XML, or is compressed as {@code .svgz} files are. */
  public static boolean mayBe(byte[] file) {
    return FileSignatures.startsWith(
        file, "\u001f\u008b|(\u00ef\u00bb\u00bf|\u00fe\u00ff|\u00ff\u00fe)?[\\s\u0000]*<");
  }

  /** Its warnings start with the name. */
  public static SvgImage load(byte[] file, AssetLimits limits, String name) {
    return new SvgImage(file, limits, name, 0);
  }

  @Override
  public Optional<String> key() {
    return Optional.of(key);
  }

  @Override
  public float width() {
    return size.getWidth();
  }

  @Override
  public float height() {
    return size.getHeight();
  }

  @Override
  public List<String> warnings() {
    return warnings;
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
        () ->
            RasterImage.drawn(
                width,
                height,
                false,
                own -> play(own.scale(width / width(), height / height()), color)),
        image -> RasterImage.drawSmoothly(canvas, image, place));
  }

  /** Draws it at its own size, as a part of another. */
  void drawInside(Canvas canvas, Drawing outer) {
    Drawing own = new Drawing(document, assets, outer.scope);
    canvas.clipRect(size, true).drawPicture(record(own, size, BLACK).picture());
    outer.include(own);
  }

  private void play(Canvas canvas, int color) {
    NativeCache.SHARED.use(
        new Recorded(key, color),
        bytes,
        () -> {
          try (NativeScope scope = new NativeScope();
              PictureRecorder recorder = new PictureRecorder()) {
            new ElementPainter(new Drawing(document, assets, scope))
                .drawRoot(recorder.beginRecording(size), SvgNode.root(document.root, size, color));
            return recorder.finishRecordingAsPicture();
          }
        },
        canvas::drawPicture);
  }

  private Recording record(Drawing drawing, Rect viewport, int color) {
    return drawing.record(
        canvas ->
            new ElementPainter(drawing)
                .drawRoot(canvas, SvgNode.root(document.root, viewport, color)));
  }

  /**
   * A side that is missing, or a percentage, follows from the view box, or else from what is drawn.
   */
  private Rect ownSize() {
    SvgNode root = SvgNode.root(document.root, DEFAULT_SIZE, BLACK);
    Float width = root.length(document.root.attribute("width"), Float.NaN);
    Float height = root.length(document.root.attribute("height"), Float.NaN);
    if (width != null && height != null) {
      return new Rect(0, 0, width, height);
    }
    Optional<Rect> view = ViewBox.parse(document.root.attribute("viewBox"));
    if (view.isPresent()) {
      float ratio = view.get().getWidth() / view.get().getHeight();
      return width != null
          ? new Rect(0, 0, width, width / ratio)
          : height != null
              ? new Rect(0, 0, height * ratio, height)
              : new Rect(0, 0, view.get().getWidth(), view.get().getHeight());
    }
    try (NativeScope scope = new NativeScope()) {
      Rect drawn =
          record(new Drawing(document, assets, scope), DEFAULT_SIZE, BLACK).extent().boxOrNone();
      Rect reach = drawn.getRight() > 0 && drawn.getBottom() > 0 ? drawn : DEFAULT_SIZE;
      return new Rect(
          0,
          0,
          Objects.requireNonNullElse(width, reach.getRight()),
          Objects.requireNonNullElse(height, reach.getBottom()));
    }
  }

  private static int side(double pixels) {
    return (int) Math.max(1, Math.min(16_384, Math.round(pixels)));
  }
}

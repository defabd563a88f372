package io.effing.canvas.internal.image;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.style.Drawable;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Bitmap;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Codec;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorSpace;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.EncodedOrigin;
import io.github.humbleui.skija.Image;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.SamplingMode;
import io.github.humbleui.types.IPoint;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An image of pixels. It is drawn from the smallest of its halvings that has enough of them, so a
 * large photo drawn small is quick and does not shimmer.
 */
public final class RasterImage implements Drawable {
  private record Halving(String content, int times) {}

  /** In the order of EXIF's numbers. */
  private static final List<EncodedOrigin> ORIGINS =
      Stream.of(
              "TOP_LEFT TOP_RIGHT BOTTOM_RIGHT BOTTOM_LEFT LEFT_TOP RIGHT_TOP RIGHT_BOTTOM LEFT_BOTTOM"
                  .split(" "))
          .map(EncodedOrigin::valueOf)
          .toList();

  private final byte[] file;
  private final String key;
  private final int width;
  private final int height;

  private RasterImage(byte[] file, IPoint size) {
    this.file = file;
    key = Sha256.of(file);
    width = size.getX();
    height = size.getY();
  }

  public static RasterImage load(byte[] file, AssetLimits limits) {
    byte[] readable = SkiaFormats.readable(file, limits);
    RasterImage raster = new RasterImage(readable, checkedSize(readable, limits));
    try {
      raster.use(0, image -> {});
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new BadAssetException("it is damaged or cut short", e);
    }
    return raster;
  }

  /** Reads the upright size from the header alone. */
  static IPoint checkedSize(byte[] file, AssetLimits limits) {
    IPoint size;
    try (Data data = Data.makeFromBytes(file);
        Codec codec = Codec.makeFromData(data)) {
      IPoint stored = codec.getSize();
      size =
          origin(codec, file).swapsWidthHeight()
              ? new IPoint(stored.getY(), stored.getX())
              : stored;
    } catch (IllegalArgumentException e) {
      throw new BadAssetException(FileSignatures.notAnImage(file), e);
    }
    if ((long) size.getX() * size.getY() > limits.maxPixels()) {
      throw new BadAssetException(
          String.format(
              Locale.ROOT,
              "it has %dx%d pixels, and the limit is %,d",
              size.getX(),
              size.getY(),
              limits.maxPixels()));
    }
    return size;
  }

  public static void drawSmoothly(Canvas canvas, Image image, Rect place) {
    Rect all = Rect.makeWH(image.getWidth(), image.getHeight());
    try (NativeScope scope = new NativeScope()) {
      canvas.drawImageRect(image, all, place, SamplingMode.LINEAR, scope.paint(), false);
    }
  }

  @Override
  public Optional<String> key() {
    return Optional.of(key);
  }

  @Override
  public float width() {
    return width;
  }

  @Override
  public float height() {
    return height;
  }

  @Override
  public void draw(Canvas canvas, Rect place, float density, int color) {
    float scale = density * Math.max(place.getWidth() / width, place.getHeight() / height);
    int times = 0;
    while (scale * (2 << times) <= 1 && Math.max(width, height) >> times > 1) {
      times++;
    }
    use(times, image -> drawSmoothly(canvas, image, place));
  }

  /** Lends the pixels, halved this many times. */
  public void use(int times, Consumer<Image> user) {
    int halvedWidth = ((width - 1) >> times) + 1;
    int halvedHeight = ((height - 1) >> times) + 1;
    NativeCache.SHARED.use(
        new Halving(key, times),
        4L * halvedWidth * halvedHeight,
        () -> times == 0 ? decode() : halve(times - 1, halvedWidth, halvedHeight),
        user);
  }

  private Image halve(int timesSoFar, int toWidth, int toHeight) {
    Rect all = Rect.makeWH(toWidth, toHeight);
    Image[] half = new Image[1];
    use(
        timesSoFar,
        whole ->
            half[0] =
                drawn(
                    toWidth,
                    toHeight,
                    whole.isOpaque(),
                    canvas -> drawSmoothly(canvas, whole, all)));
    return half[0];
  }

  private Image decode() {
    try (NativeScope scope = new NativeScope()) {
      Codec codec = scope.keep(Codec.makeFromData(scope.keep(Data.makeFromBytes(file))));
      IPoint size = codec.getSize();
      ImageInfo info = info(size.getX(), size.getY(), codec.getImageInfo().isOpaque());
      Bitmap stored = scope.keep(new Bitmap());
      allocate(stored, info.withColorSpace(ColorSpace.getSRGB()));
      codec.readPixels(stored);
      // Frames have no colour space, and with none here either Skia takes its fastest paths.
      stored.setColorSpace(null).setImmutable();
      EncodedOrigin origin = origin(codec, file);
      if (origin == EncodedOrigin.TOP_LEFT) {
        return Image.makeRasterFromBitmap(stored);
      }
      Image turned = scope.keep(Image.makeRasterFromBitmap(stored));
      return drawn(
          width,
          height,
          info.isOpaque(),
          canvas -> canvas.concat(origin.toMatrix(width, height)).drawImage(turned, 0, 0));
    }
  }

  /** Skia does not read that of a PNG. */
  private static EncodedOrigin origin(Codec codec, byte[] file) {
    return FileSignatures.startsWith(file, ".PNG")
        ? ORIGINS.get(ImageHeader.orientationOf(file) - 1)
        : codec.getEncodedOrigin();
  }

  /** The caller closes the image. */
  public static Image drawn(int width, int height, boolean isOpaque, Consumer<Canvas> drawing) {
    try (Bitmap bitmap = new Bitmap()) {
      allocate(bitmap, info(width, height, isOpaque));
      try (Canvas canvas = new Canvas(bitmap)) {
        drawing.accept(canvas);
      }
      return Image.makeRasterFromBitmap(bitmap.setImmutable());
    }
  }

  static ImageInfo info(int width, int height, boolean isOpaque) {
    return new ImageInfo(
        width,
        height,
        ColorType.BGRA_8888,
        isOpaque ? ColorAlphaType.OPAQUE : ColorAlphaType.PREMUL);
  }

  static void allocate(Bitmap bitmap, ImageInfo info) {
    if (!bitmap.allocPixelsFlags(info, true)) {
      throw new OutOfMemoryError(
          "no room for " + info.getWidth() + "x" + info.getHeight() + " pixels");
    }
  }
}

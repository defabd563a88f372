package io.effing.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.tween.Tween;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.skija.resources.DataURIResourceProviderProxy;
import io.github.humbleui.skija.skottie.Animation;
import io.github.humbleui.skija.skottie.AnimationBuilder;
import io.github.humbleui.skija.skottie.AnimationBuilderFlag;
import io.github.humbleui.types.Rect;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Lottie animation, from its JSON. Its images must be embedded, and its expressions are not run.
 *
 * <pre>{@code
 * Lottie confetti = Lottie.load(Path.of("confetti.json"));
 * Element moment = Element.image(confetti.at(0.5));
 * Stream<byte[]> annie = confetti.frames(Canvas.of(1080, 1080), 30);
 * }</pre>
 */
public final class Lottie {
  private static final Pattern IMAGE_PATH = Pattern.compile("\"p\"\\s*:\\s*\"([^\"]*+)\"");

  private record Parsed(String content) {}

  private final Asset asset;
  private final byte[] json;
  private final Parsed key;
  private final long nativeBytes;
  private final Rect size;
  private final double duration;

  private Lottie(Asset asset, String text) {
    this.asset = asset;
    json = text.getBytes(UTF_8);
    key = new Parsed(NativeCache.key(json));
    nativeBytes =
        10L * json.length
            + IMAGE_PATH
                .matcher(text)
                .results()
                .mapToLong(
                    path -> 4 * EmbeddedImages.pixels(path.group(1).replace("\\/", "/"), asset))
                .sum();
    float[] facts = new float[4];
    use(
        animation -> {
          facts[0] = animation.getWidth();
          facts[1] = animation.getHeight();
          facts[2] = animation.getOutPoint() - animation.getInPoint();
          facts[3] = animation.getFPS();
        });
    size = Rect.makeWH(facts[0], facts[1]);
    duration = (double) facts[2] / facts[3];
  }

  /** Loads a file, as {@link #load(Asset)} does. */
  public static Lottie load(Path file) {
    return load(Asset.file(file));
  }

  /**
   * Reads and parses an animation.
   *
   * @throws AssetException if it cannot be read, is not Lottie JSON, or is over a limit
   */
  public static Lottie load(Asset asset) {
    byte[] bytes = asset.read();
    if (FileSignatures.startsWith(bytes, "PK\u0003\u0004")) {
      throw asset.refusal("it is a ZIP, as .lottie files are; give the JSON that is in it");
    }
    return new Lottie(asset, FileSignatures.text(bytes));
  }

  /** The width at which it was designed, in pixels. */
  public double width() {
    return size.getWidth();
  }

  /** The height at which it was designed, in pixels. */
  public double height() {
    return size.getHeight();
  }

  /** Its length in seconds. */
  public double duration() {
    return duration;
  }

  /** The picture this far in, which is sharp at any size. Beyond either end, it holds still. */
  public Image at(double seconds) {
    return new Image(new Moment(Checks.number("seconds", seconds)));
  }

  /**
   * Draws all of it as the PNG frames of an annie, as large as fits the canvas. There are {@code
   * duration × fps} of them, rounded up, and they are drawn in parallel as by {@link Tween#frames}.
   */
  public Stream<byte[]> frames(Canvas canvas, double fps) {
    Checks.between("fps", fps, 0.001, 1000);
    // The file's rate is a float, which must not add a frame.
    int count = (int) Math.max(1, Math.ceil(duration * fps - 0.001));
    return Tween.frames(
        count, (interval, index) -> canvas.toPng(Element.image(at(index / fps)).fit(Fit.CONTAIN)));
  }

  private void use(Consumer<Animation> user) {
    NativeCache.SHARED.use(key, nativeBytes, this::parse, user);
  }

  /**
   * It has no logger: Skija ties one to its thread, and crashes if that ends before it is freed.
   */
  private Animation parse() {
    try (NativeScope scope = new NativeScope()) {
      return scope
          .keep(new AnimationBuilder(AnimationBuilderFlag.PREFER_EMBEDDED_FONTS))
          .setFontManager(FontMgr.getDefault())
          // With no provider behind it, it reads data: URLs and nothing else.
          .setResourceProvider(
              scope.keep(
                  new DataURIResourceProviderProxy(DataURIResourceProviderProxy._nMake(0, true))))
          .buildFromData(scope.keep(Data.makeFromBytes(json)));
    } catch (IllegalArgumentException e) {
      throw asset.refusal(FileSignatures.not("the whole JSON of a Lottie animation", json), e);
    }
  }

  private final class Moment implements Drawable {
    private final float seconds;

    Moment(float seconds) {
      this.seconds = seconds;
    }

    @Override
    public float width() {
      return size.getWidth();
    }

    @Override
    public float height() {
      return size.getHeight();
    }

    /** An animation has one playhead, so threads take turns to record, and then draw at once. */
    @Override
    public void draw(io.github.humbleui.skija.Canvas canvas, Rect place, float density, int color) {
      try (PictureRecorder recorder = new PictureRecorder()) {
        use(
            animation -> {
              synchronized (animation) {
                animation.seekFrameTime(seconds).render(recorder.beginRecording(size));
              }
            });
        try (Picture picture = recorder.finishRecordingAsPicture()) {
          canvas.save();
          canvas.translate(place.getLeft(), place.getTop());
          canvas.scale(place.getWidth() / width(), place.getHeight() / height());
          canvas.drawPicture(picture).restore();
        }
      }
    }
  }
}

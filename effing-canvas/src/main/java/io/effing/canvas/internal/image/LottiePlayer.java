package io.effing.canvas.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.style.Drawable;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.skija.resources.DataURIResourceProviderProxy;
import io.github.humbleui.skija.skottie.Animation;
import io.github.humbleui.skija.skottie.AnimationBuilder;
import io.github.humbleui.skija.skottie.AnimationBuilderFlag;
import io.github.humbleui.types.Rect;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A Lottie animation, which Skia parses once and draws at any moment. */
public final class LottiePlayer {
  private static final Pattern IMAGE_PATH = Pattern.compile("\"p\"\\s*:\\s*\"([^\"]*+)\"");

  private static final Pattern TEXT_LAYER = Pattern.compile("\"ty\"\\s*:\\s*5");

  private record Parsed(String content) {}

  private final byte[] json;
  private final Parsed key;
  private final boolean hasText;
  private final long nativeBytes;
  private final Rect size;
  private final double duration;

  private LottiePlayer(String text, AssetLimits limits) {
    json = text.getBytes(UTF_8);
    key = new Parsed(Sha256.of(json));
    hasText = TEXT_LAYER.matcher(text).find();
    nativeBytes =
        10L * json.length
            + IMAGE_PATH
                .matcher(text)
                .results()
                .mapToLong(
                    path -> 4 * EmbeddedImages.pixels(path.group(1).replace("\\/", "/"), limits))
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

  public static LottiePlayer load(byte[] file, AssetLimits limits) {
    if (FileSignatures.startsWith(file, "PK\u0003\u0004")) {
      throw new BadAssetException("it is a ZIP, as .lottie files are; give the JSON that is in it");
    }
    return new LottiePlayer(FileSignatures.text(file), limits);
  }

  /** In seconds. */
  public double duration() {
    return duration;
  }

  public Drawable at(float seconds) {
    return new Moment(seconds);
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
      throw new BadAssetException(
          FileSignatures.not("the whole JSON of a Lottie animation", json), e);
    }
  }

  private final class Moment implements Drawable {
    private final float seconds;

    Moment(float seconds) {
      this.seconds = seconds;
    }

    /** Text may be drawn in whichever of the system's fonts Skia picks. */
    @Override
    public Optional<String> key() {
      return hasText ? Optional.empty() : Optional.of(key.content() + " " + seconds);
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

package io.effing.canvas.internal.lottie;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.image.EmbeddedImages;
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
import io.github.humbleui.skija.skottie.LogLevel;
import io.github.humbleui.skija.skottie.Logger;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Lottie animation, which Skia parses once and draws at any moment. */
public final class LottiePlayer {

  private record Parsed(String content) {}

  private final byte[] json;
  private final Parsed key;
  private final boolean hasText;
  private final long nativeBytes;
  private final Rect size;
  private final double duration;
  private final List<String> warnings;

  /** Its warnings start with the name. */
  public LottiePlayer(byte[] file, LottieImages.Folder folder, AssetLimits limits, String name) {
    ObjectNode tree = LottieFile.read(file, limits);
    LottieImages.embedAll(tree, folder, limits);
    LottieRepairs repairs = new LottieRepairs(tree);
    json = tree.toString().getBytes(UTF_8);
    key = new Parsed(Sha256.of(json));
    hasText = repairs.hasText;
    long pixels = 0;
    for (JsonNode asset : tree.path("assets")) {
      pixels +=
          LottieImages.isImage(asset) ? EmbeddedImages.pixels(asset.path("p").asText(), limits) : 0;
    }
    nativeBytes = 10L * json.length + 4 * pixels;
    // Skija ties a logger to its thread, and crashes if that ends before it is freed. So only this
    // trial has one.
    try (Logger logger = new Complaints(repairs.undrawn);
        Animation animation = parse(logger)) {
      size = Rect.makeWH(animation.getWidth(), animation.getHeight());
      duration = ((double) animation.getOutPoint() - animation.getInPoint()) / animation.getFPS();
    }
    warnings =
        repairs.undrawn.stream().map(what -> name + ": it is drawn without " + what).toList();
  }

  /** In seconds. */
  public double duration() {
    return duration;
  }

  public Drawable at(float seconds) {
    return new Moment(seconds);
  }

  private void use(Consumer<Animation> user) {
    NativeCache.SHARED.use(key, nativeBytes, () -> parse(null), user);
  }

  private Animation parse(@Nullable Logger logger) {
    try (NativeScope scope = new NativeScope()) {
      return scope
          .keep(new AnimationBuilder(AnimationBuilderFlag.PREFER_EMBEDDED_FONTS))
          .setFontManager(FontMgr.getDefault())
          .setLogger(logger)
          // With no provider behind it, it reads data: URLs and nothing else.
          .setResourceProvider(
              scope.keep(
                  new DataURIResourceProviderProxy(DataURIResourceProviderProxy._nMake(0, true))))
          .buildFromData(scope.keep(Data.makeFromBytes(json)));
    } catch (IllegalArgumentException e) {
      throw new BadAssetException("it is not " + LottieFile.WHOLE, e);
    }
  }

  /** Hears of what Skia's player passes over, such as an effect or a font. */
  private static final class Complaints extends Logger {
    private final Set<String> undrawn;

    Complaints(Set<String> undrawn) {
      this.undrawn = undrawn;
    }

    @Override
    public void log(LogLevel level, String message, @Nullable String json) {
      // Expressions and zig zags have been named already, and sound is not drawn.
      if (!message.matches("(?is).*(expression|audio).*")
          && !String.valueOf(json).contains("\"zz\"")) {
        undrawn.add("what Skia's player reports as: " + message.strip().replaceFirst("\\.$", ""));
      }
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
    public List<String> warnings() {
      return warnings;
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

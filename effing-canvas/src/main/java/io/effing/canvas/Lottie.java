package io.effing.canvas;

import io.effing.annie.Frames;
import io.effing.canvas.internal.lottie.LottiePlayer;
import io.effing.canvas.internal.style.Checks;
import io.effing.tween.Tween;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Lottie animation, from its JSON, a {@code .lottie} or a {@code .tgs}. Its images are in the
 * file, or in or below the folder of its JSON. Of expressions, only loops are played.
 *
 * <pre>{@code
 * Lottie confetti = Lottie.load(Path.of("confetti.json"));
 * Element moment = Element.image(confetti.at(0.5));
 * Frames all = confetti.toFrames(Canvas.of(1080, 1080), 30);
 * }</pre>
 */
public final class Lottie {
  private final LottiePlayer player;

  private Lottie(LottiePlayer player) {
    this.player = player;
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
    return new Lottie(
        asset.load(
            (file, limits) -> new LottiePlayer(file, asset::readBeside, limits, asset.toString())));
  }

  /** Names what it has that is not drawn, as {@link Image#warnings} does. */
  public List<String> warnings() {
    return player.at(0).warnings();
  }

  /** The width at which it was designed, in pixels. */
  public double width() {
    return player.at(0).width();
  }

  /** The height at which it was designed, in pixels. */
  public double height() {
    return player.at(0).height();
  }

  /** Its length in seconds. */
  public double duration() {
    return player.duration();
  }

  /** The picture this far in, which is sharp at any size. Beyond either end, it holds still. */
  public Image at(double seconds) {
    return new Image(player.at(Checks.number("seconds", seconds)));
  }

  /**
   * Returns all of it, as large as fits the canvas. There are {@code duration × fps} frames,
   * rounded up.
   */
  public Frames toFrames(Canvas canvas, double fps) {
    return canvas.frames(duration(), fps, time -> Element.image(at(time)).fit(Fit.CONTAIN));
  }

  /**
   * Draws {@link #toFrames} as the PNG frames of an annie, in parallel as by {@link Tween#frames}.
   */
  public Stream<byte[]> frames(Canvas canvas, double fps) {
    return toFrames(canvas, fps).encoded();
  }
}

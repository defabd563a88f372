package io.effing.ffs.internal.plan;

import io.effing.effie.Layer;
import io.effing.media.internal.decode.Animation;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Finds the faults and the surprises that only a layer's or a background's source can tell. */
public final class SourceChecks {
  /**
   * A clip that holds its last frame for longer than this, and than a quarter of its place, is
   * short.
   */
  private static final double FROZEN_SECONDS = 1;

  private final OutputFormat format;
  private final PixelLimit limit;
  private final Consumer<String> warnings;
  private final Set<String> placed = ConcurrentHashMap.newKeySet();

  public SourceChecks(OutputFormat format, PixelLimit limit, Consumer<String> warnings) {
    this.format = format;
    this.limit = limit;
    this.warnings = warnings;
  }

  /** The layer's segment, or for an overlay the video, has this many frames. */
  void checkPlace(String pointer, Layer layer, LayerBox box, long frames) throws MediaException {
    if (!limit.allows(box.size())) {
      throw new MediaException(
          pointer + ": it would be " + box.size() + ", " + limit.excess(), pointer, null);
    }
    if (placed.add(pointer)
        && !new LayerAnimator(layer, format, 0, Math.toIntExact(frames)).isEverInFrame(box)) {
      warnings.accept(pointer + ": lies wholly outside the frame");
    }
  }

  /** The clip is to play for this many seconds. */
  void checkLength(String pointer, Playback playback, VideoFile file, double place) {
    double length = Math.max(0, file.duration() - playback.seek()) / playback.speed();
    if (!playback.loops() && place - length > Math.max(FROZEN_SECONDS, place / 4)) {
      warnings.accept(
          pointer
              + ": its video plays for "
              + Wording.about(length)
              + " of its "
              + Wording.about(place)
              + " s, and then holds its last frame; set loop, or give it less time");
    }
  }

  void checkRate(String pointer, Animation animation) {
    double fps = animation.fps().orElse(format.fps());
    if (animation.count() > 1 && Math.abs(fps / format.fps() - 1) > 1e-4) {
      warnings.accept(
          pointer
              + ": its animation has "
              + Wording.about(fps)
              + " frames a second and the video "
              + Wording.about(format.fps())
              + ", so it plays too "
              + (fps < format.fps() ? "fast" : "slowly"));
    }
  }
}

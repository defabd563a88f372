package io.effing.ffs.internal.sound;

import io.effing.media.internal.sound.DecodedSound;
import java.io.IOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A decoded sound in its place in the video. Times count samples. Its text holds all that decides
 * how it sounds.
 *
 * @param offset what to add to a sample of the video for the position in the sound
 */
record Clip(
    DecodedSound sound,
    long start,
    long end,
    long offset,
    @Nullable Loop loop,
    SoundCue.Envelope envelope,
    OptionalDouble duck) {
  /**
   * Returns interleaved stereo from a sample of the video, with neither volume nor fades, and
   * whether or not it has ended.
   */
  float[] read(long sample, int count) throws IOException {
    return loop == null
        ? sound.read(sample + offset, count)
        : loop.read(sound, sample + offset, count);
  }

  double gainAt(long sample) {
    double rising =
        sample - start < envelope.fadeIn() ? (double) (sample - start) / envelope.fadeIn() : 1;
    double falling =
        end - sample < envelope.fadeOut() ? (double) (end - sample) / envelope.fadeOut() : 1;
    return envelope.volume() * rising * falling;
  }
}

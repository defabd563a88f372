package io.effing.ffs.internal.sound;

import io.effing.ffs.internal.plan.Playback;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.sound.DecodedSound;
import java.util.OptionalDouble;

/**
 * A sound's place in the video. Times count samples.
 *
 * @param pointer to the audio, layer or background
 * @param began when its playback starts, which may be before it is heard
 * @param duck the factor that it falls to, if it ducks
 */
record SoundCue(
    String pointer,
    String url,
    Kind kind,
    Playback playback,
    long began,
    long start,
    long end,
    Envelope envelope,
    OptionalDouble duck) {
  enum Kind {
    /** The sound of a video that shows. */
    FOOTAGE,
    /** An audio that is meant to be heard to its end. */
    WHOLE,
    /** An audio of which a part will do. */
    EXCERPT
  }

  record Envelope(double volume, long fadeIn, long fadeOut) {}

  SourceRef origin() {
    return new SourceRef(pointer + "/source", url);
  }

  /** Returns the time in its source that is heard at a sample of the video, if it did not loop. */
  double sourceTime(long sample) {
    return playback.seek() + playback.speed() * (sample - began) / DecodedSound.RATE;
  }
}

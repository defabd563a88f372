package io.effing.media;

import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.sound.DecodedSound;
import io.effing.media.internal.sound.Spectrum;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The sound of an audio or video file, to draw from. Both sides count alike, and beyond either end
 * there is silence.
 *
 * <pre>{@code
 * Sound sound = Sound.load(Path.of("talk.mp3"));
 * Frames bars = canvas.frames(sound.duration(), 30, time -> bars(sound.spectrum(time, 32)));
 * }</pre>
 *
 * <p>It is decoded once, to a temporary file of up to 23 MB a minute that goes when it is garbage.
 */
public final class Sound {
  private static final int LEVEL_WINDOW = DecodedSound.RATE / 20;

  private final DecodedSound decoded;

  private Sound(DecodedSound decoded) {
    this.decoded = decoded;
  }

  /** As {@link #load(URI)}. */
  public static Sound load(Path file) throws IOException {
    return load(file.toUri());
  }

  /**
   * Decodes its default track of sound.
   *
   * @throws IOException that names the file and the cause, if it cannot be read or has no sound
   */
  public static Sound load(URI source) throws IOException {
    return MediaSession.read(
        source,
        (session, local) -> {
          DecodedSound sound = session.sound(local);
          return new Sound(sound.in(session.keep(sound.content())));
        });
  }

  /** Returns how long it plays. */
  public double duration() {
    return (double) decoded.end() / DecodedSound.RATE;
  }

  /**
   * Returns the root mean square of the 50 ms around a time. Full scale is 1, and speech is about
   * 0.1.
   */
  public double level(double time) {
    return Math.sqrt(
        DoubleStream.of(mono(position(time) - LEVEL_WINDOW / 2, LEVEL_WINDOW))
                .map(sample -> sample * sample)
                .sum()
            / LEVEL_WINDOW);
  }

  /**
   * Cuts the sound between two times into equal slices, and returns of each the sample that is
   * furthest from 0, from -1 to 1. Over some milliseconds that is the wave itself; over seconds,
   * its outline.
   */
  public double[] waveform(double from, double to, int slices) {
    if (!(to > from)) {
      throw new IllegalArgumentException("to must be after from, got from " + from + " to " + to);
    }
    double[] peaks = new double[positive("slices", slices)];
    for (int slice = 0; slice < slices; slice++) {
      long start = position(from + (to - from) * slice / slices);
      long end =
          Math.min(
              decoded.end(),
              Math.max(start + 1, position(from + (to - from) * (slice + 1) / slices)));
      for (long at = Math.max(0, start); at < end; at += DecodedSound.RATE) {
        for (double sample : mono(at, (int) Math.min(DecodedSound.RATE, end - at))) {
          peaks[slice] =
              Math.abs(sample) > Math.abs(peaks[slice])
                  ? Math.max(-1, Math.min(1, sample))
                  : peaks[slice];
        }
      }
    }
    return peaks;
  }

  /**
   * Returns the strength of the sound around a time in bands of equal musical width, from 60 Hz to
   * 12 kHz. Each is from 0, for -60 dBFS or less, to 1 for a tone at full scale.
   */
  public double[] spectrum(double time, int bands) {
    return Spectrum.of(
        mono(position(time) - Spectrum.WINDOW / 2, Spectrum.WINDOW), positive("bands", bands));
  }

  private double[] mono(long position, int count) {
    try {
      float[] stereo = decoded.read(position, count);
      return IntStream.range(0, count)
          .mapToDouble(i -> (stereo[2 * i] + stereo[2 * i + 1]) / 2)
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long position(double time) {
    return DecodedSound.samples(Math.max(-1e9, time));
  }

  private static int positive(String name, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, got " + count);
    }
    return count;
  }
}

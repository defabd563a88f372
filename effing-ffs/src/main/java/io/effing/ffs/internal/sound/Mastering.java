package io.effing.ffs.internal.sound;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.sound.DecodedSound;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The last filters on a mix: a gain that sets its loudness, and a limiter that keeps it from
 * clipping.
 */
final class Mastering {
  /**
   * With this peak, -2 dBFS, the true peak stays near the -1 dBTP of EBU R128 once it is encoded.
   */
  private static final double PUBLISHED_PEAK = 0.79;

  private static final double CLOSE_ENOUGH_LU = 0.15;
  private static final int MOST_TRIES = 5;

  /** What FFmpeg measures for silence. */
  private static final double SILENT_LUFS = -70;

  private static final double FAINT_LUFS = -55;
  private static final double FAINT_BOOST_DB = 30;

  private static final Pattern INTEGRATED =
      Pattern.compile("Integrated loudness:\\s+I:\\s+(-?[\\d.]+) LUFS");

  private final Ffmpeg ffmpeg;
  private final FfmpegProcess.Feed mix;
  private final Consumer<String> warnings;

  Mastering(Ffmpeg ffmpeg, FfmpegProcess.Feed mix, Consumer<String> warnings) {
    this.ffmpeg = ffmpeg;
    this.mix = mix;
    this.warnings = warnings;
  }

  static Filter limiter(double peak) {
    return Filter.of("alimiter", "limit", peak, "level", 0, "latency", 1);
  }

  /** Runs the mix through filters to an output. */
  FfmpegProcess.Exit run(List<Filter> filters, Args output) throws IOException {
    return ffmpeg
        .prepare(
            new Args(
                "-f",
                "f32le",
                "-ar",
                DecodedSound.RATE,
                "-ac",
                2,
                "-i",
                "pipe:0",
                "-af",
                Filter.chain(filters),
                output))
        .feeding(mix)
        .run();
  }

  /**
   * Returns filters that give the mix a loudness. The limiter takes some away again, so the result
   * is measured and the gain raised until it is right.
   */
  List<Filter> reaching(double lufs) throws IOException {
    double measured = measure(List.of());
    double gain = 0;
    if (measured < FAINT_LUFS) { // the meter leaves out all that is below its floor
      gain = FAINT_BOOST_DB;
      measured = measure(filters(gain));
    }
    double effect = 1; // the loudness gained for each decibel
    for (int i = 0; measured > SILENT_LUFS && i < MOST_TRIES; i++) {
      double step = (lufs - measured) / effect;
      gain += step;
      double before = measured;
      measured = measure(filters(gain));
      if (Math.abs(lufs - measured) <= CLOSE_ENOUGH_LU) {
        return filters(gain);
      }
      effect = i == 0 ? 0.7 : Math.max(0.25, Math.min(1, (measured - before) / step));
    }
    if (measured > SILENT_LUFS && Math.abs(lufs - measured) > 0.5) {
      warnings.accept(
          "the sound has a loudness of "
              + Wording.about(measured)
              + " LUFS, as it cannot reach "
              + Wording.about(lufs)
              + " without clipping");
    }
    return filters(gain);
  }

  private static List<Filter> filters(double decibels) {
    return List.of(
        Filter.of("volume", "volume", Wording.number(decibels) + "dB"), limiter(PUBLISHED_PEAK));
  }

  private double measure(List<Filter> filters) throws IOException {
    List<Filter> metered = new ArrayList<>(filters);
    metered.add(Filter.of("ebur128", "framelog", "verbose"));
    String log =
        run(metered, new Args("-v", "info", "-f", "null", "-")).check("measure the loudness").log();
    return INTEGRATED
        .matcher(log)
        .results()
        .reduce((first, last) -> last)
        .map(found -> Double.parseDouble(found.group(1)))
        .orElseThrow(() -> new MediaException("FFmpeg did not tell the loudness"));
  }
}

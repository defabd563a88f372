package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.plan.Excerpt;
import io.effing.ffs.internal.render.RenderSettings;
import io.effing.media.internal.work.CancelSignal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The choices for one render. Immutable: start from {@link #defaults} and use the withers. */
public final class RenderOptions {

  /** Never changed once an instance holds it, and safely published by the final field. */
  private final Values values;

  private static final class Values implements Cloneable {
    double scale = 1;
    @Nullable Format format;
    @Nullable Integer crf;
    @Nullable String preset;
    Excerpt excerpt = Excerpt.ALL;
    @Nullable String encoder;
    @Nullable Double loudness;
    @Nullable Duration deadline;
    @Nullable Cancellation cancellation;
    @Nullable SharedWork shared;
    @Nullable Integer cores;
    boolean separateTransitions;
    Consumer<Progress> progress = progress -> {};

    Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private RenderOptions(Values values) {
    this.values = values;
  }

  /** Returns the options whose defaults each wither gives. */
  public static RenderOptions defaults() {
    return new RenderOptions(new Values());
  }

  /** Returns a copy that multiplies the video's size, and everything in it. Default: 1. */
  public RenderOptions withScale(double scale) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException("scale must be above 0, got " + scale);
    }
    return with(values -> values.scale = scale);
  }

  /**
   * Returns a copy that renders only the frames on screen between two times, with their sound, and
   * fetches and draws only what those need. Default: all.
   *
   * @param from in seconds; a render fails unless it is before the video's end
   * @param to in seconds; it may be beyond the end, or infinite
   */
  public RenderOptions withPart(double from, double to) {
    if (!(from >= 0 && to > from)) {
      throw new IllegalArgumentException(
          "a part must start at 0 s or later and end after that, got from " + from + " to " + to);
    }
    return with(values -> values.excerpt = new Excerpt(from, to));
  }

  /** Returns a copy that makes this format. Default: what the file's name says, or else MP4. */
  public RenderOptions withFormat(Format format) {
    return with(values -> values.format = requireNonNull(format, "format"));
  }

  /**
   * Returns a copy with this quality, as a constant rate factor from 1 (best) to 51 (smallest).
   * Default: 32 for WebM and WebP, and 23 for MP4, but see {@link #withPreset}.
   */
  public RenderOptions withCrf(int crf) {
    if (crf < 1 || crf > 51) {
      throw new IllegalArgumentException("crf must be from 1 to 51, got " + crf);
    }
    return with(values -> values.crf = crf);
  }

  /**
   * Returns a copy with one of x264's speed presets, from {@code ultrafast} to {@code veryslow}. A
   * slower one makes a smaller file. It holds for x265 and VP9 too. Default: {@code fast}. If
   * neither this nor the CRF is set, x264 gets settings that look about as good as {@code fast} at
   * 23, and are quicker.
   */
  public RenderOptions withPreset(String preset) {
    if (!EncoderSettings.PRESETS.contains(preset)) {
      throw new IllegalArgumentException(
          "preset must be one of "
              + String.join(", ", EncoderSettings.PRESETS)
              + ", got \""
              + preset
              + '"');
    }
    return with(values -> values.preset = preset);
  }

  /**
   * Returns a copy that uses this FFmpeg encoder: one of H.264 or HEVC for MP4, or of VP9 or AV1
   * for WebM. Default: {@code libx264} and {@code libvpx-vp9}.
   */
  public RenderOptions withEncoder(String encoder) {
    if (!encoder.matches("[a-z][a-z0-9_-]*") || encoder.equals("copy")) {
      throw new IllegalArgumentException(
          "encoder must be the name of one of FFmpeg's, such as libx265, got \"" + encoder + '"');
    }
    return with(values -> values.encoder = encoder);
  }

  /**
   * Returns a copy that gives the sound this integrated loudness by EBU R128, from -50 to -5 LUFS,
   * with peaks limited to 2 dB below full scale. Video sites play at about -14, podcasts at -16 and
   * broadcasters at -23. A {@linkplain #withPart part} is measured by itself. Default: as it is
   * mixed.
   */
  public RenderOptions withLoudness(double lufs) {
    if (!(lufs >= -50 && lufs <= -5)) {
      throw new IllegalArgumentException("loudness must be from -50 to -5 LUFS, got " + lufs);
    }
    return with(values -> values.loudness = lufs);
  }

  /** Returns a copy that fails a render that takes longer than this. Default: no deadline. */
  public RenderOptions withDeadline(Duration deadline) {
    return with(values -> values.deadline = Checks.positive("deadline", deadline));
  }

  /** Returns a copy that can be stopped by this, as well as by interrupting its thread. */
  public RenderOptions withCancellation(Cancellation cancellation) {
    return with(values -> values.cancellation = requireNonNull(cancellation, "cancellation"));
  }

  /**
   * Returns a copy that reports to a listener, from the render's threads but one call at a time. If
   * the listener throws, so does the render.
   */
  public RenderOptions withProgress(Consumer<Progress> listener) {
    return with(values -> values.progress = requireNonNull(listener, "listener"));
  }

  /** Returns a copy whose renders share sources and pieces with all others that have this. */
  public RenderOptions withSharedWork(SharedWork shared) {
    return with(values -> values.shared = requireNonNull(shared, "shared"));
  }

  /**
   * Returns a copy that encodes each transition as a piece of its own. When one segment changes,
   * its neighbours are then reused whole. It costs a keyframe and a process for each transition, so
   * it pays only when many videos share segments. Default: false.
   */
  public RenderOptions withSeparateTransitions(boolean separate) {
    return with(values -> values.separateTransitions = separate);
  }

  /**
   * Returns a copy whose encoders run at most this many threads in all. Default: enough for every
   * core.
   */
  public RenderOptions withCores(int cores) {
    return with(values -> values.cores = (int) Checks.positive("cores", cores));
  }

  /** Returns the format that was set, if any. */
  public Optional<Format> format() {
    return Optional.ofNullable(values.format);
  }

  /**
   * Describes the options that decide how the output looks and sounds: scale, format, quality,
   * encoder, loudness and part.
   */
  @Override
  public String toString() {
    return "scale "
        + values.scale
        + ", format "
        + Objects.toString(values.format, "default")
        + ", crf "
        + Objects.toString(values.crf, "default")
        + ", preset "
        + Objects.toString(values.preset, "default")
        + ", encoder "
        + Objects.toString(values.encoder, "default")
        + (values.loudness == null ? "" : ", loudness " + values.loudness)
        + (values.excerpt.equals(Excerpt.ALL)
            ? ""
            : ", from " + values.excerpt.from() + " to " + values.excerpt.to());
  }

  /** The name of the file, which may be empty, decides the format if none was set. */
  EncoderSettings encoder(String fileName) {
    Format format = format().or(() -> Format.named(fileName)).orElse(Format.MP4);
    return new EncoderSettings(format.container, values.encoder, values.crf, values.preset);
  }

  RenderSettings settings() {
    return new RenderSettings(
        values.scale,
        values.excerpt,
        values.loudness,
        values.separateTransitions,
        values.cores,
        values.deadline,
        values.cancellation == null ? new CancelSignal() : values.cancellation.signal,
        values.shared == null ? null : values.shared.files,
        (done, count, fraction, remaining) ->
            values.progress.accept(new Progress(done, count, fraction, remaining)));
  }

  private RenderOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new RenderOptions(changed);
  }
}

package io.effing.ffs;

import io.effing.media.internal.decode.DecodedSound;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FrameRate;
import java.util.Objects;

/** How a render's options become the arguments of encoders and containers. */
final class EncoderSettings {
  final Format format;

  private final String encoder;
  private final int crf;
  private final String preset;

  EncoderSettings(RenderOptions options, String fileName) {
    RenderOptions.Values values = options.values;
    format = values.format != null ? values.format : Format.named(fileName).orElse(Format.MP4);
    boolean webm = format == Format.WEBM;
    encoder = Objects.requireNonNullElse(values.encoder, webm ? "libvpx-vp9" : "libx264");
    crf = Objects.requireNonNullElse(values.crf, webm ? 32 : 23);
    preset = values.preset;
    boolean fits =
        webm
            ? encoder.matches(".*(vp9|av1).*")
            : format == Format.MP4 && encoder.matches(".*(26[45]|hevc).*");
    if (values.encoder != null && !fits) {
      throw new IllegalArgumentException(
          "the encoder "
              + encoder
              + " cannot make "
              + format
              + "; MP4 takes H.264 or HEVC, and WebM takes VP9 or AV1");
    }
  }

  /** Pieces are kept in containers that can be joined end to end. */
  boolean piecesAreIvf() {
    return format == Format.WEBM;
  }

  /** Returns how many frames at the end of a piece need not go through the encoder. */
  int heldFrames(Piece piece) {
    boolean knownStream =
        format == Format.MP4 && encoder.equals("libx264") && !preset.equals("ultrafast");
    return knownStream ? Math.max(0, piece.repeatsAtEnd() - H264Hold.ENCODED_FRAMES) : 0;
  }

  Args picture(OutputFormat stage) {
    Args tags =
        new Args(
            "-pix_fmt",
            "yuv420p",
            "-color_range",
            "tv",
            "-colorspace",
            "bt709",
            "-color_primaries",
            "bt709",
            "-color_trc",
            "bt709");
    Args codec =
        format.isVideo()
            ? new Args("-c:v", encoder, quality(stage))
            : new Args("-c:v", "libx264", "-preset", "ultrafast", "-qp", 0);
    return new Args(codec, tags, "-f", piecesAreIvf() ? "ivf" : "mpegts");
  }

  Args sound(boolean silent) {
    // Both containers record the encoder's delay, which would otherwise make the sound late.
    return format == Format.WEBM
        ? new Args("-c:a", "libopus", "-b:a", "128k", "-f", "ogg")
        : new Args(
            "-c:a",
            "aac",
            "-aac_coder",
            silent ? "fast" : "twoloop",
            "-b:a",
            "128k",
            "-movie_timescale",
            DecodedSound.RATE,
            "-f",
            "mp4");
  }

  Args container(FrameRate rate, boolean streamed) {
    if (format == Format.WEBM) {
      return new Args("-f", "webm");
    }
    long ticksPerSecond = rate.frames() * Math.max(1, 15_360 / rate.frames());
    Args args =
        new Args("-video_track_timescale", ticksPerSecond, "-movie_timescale", DecodedSound.RATE);
    args.add(
        streamed
            ? new Args(
                "-movflags",
                "+frag_keyframe+empty_moov+delay_moov+default_base_moof",
                "-frag_duration",
                1_000_000,
                "-flush_packets",
                1)
            : new Args("-movflags", "+faststart"));
    return args.add(
        encoder.matches(".*(265|hevc).*") ? new Args("-tag:v", "hvc1") : new Args(), "-f", "mp4");
  }

  private Args quality(OutputFormat stage) {
    int speed = RenderOptions.PRESETS.size() - 1 - RenderOptions.PRESETS.indexOf(preset);
    return switch (encoder) {
      case "libx264" ->
          new Args(
              "-preset",
              preset,
              "-crf",
              crf,
              "-x264-params",
              "stitchable=1" + (CpuQuirks.PREFERS_AVX2 ? ":asm=avx2" : ""));
      case "libx265" -> new Args("-preset", preset, "-crf", crf, "-x265-params", "log-level=error");
      case "libvpx-vp9", "libaom-av1" ->
          new Args("-cpu-used", speed, "-crf", crf, "-b:v", 0, "-row-mt", 1);
      // Other encoders share no scale of quality. As in x264, six steps of CRF halve the bits.
      default ->
          new Args(
              "-b:v",
              Math.round(0.1 * stage.size().pixels() * stage.fps() * Math.pow(2, (23 - crf) / 6.0))
                  + 20_000);
    };
  }
}

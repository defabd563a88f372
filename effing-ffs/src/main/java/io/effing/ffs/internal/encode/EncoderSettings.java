package io.effing.ffs.internal.encode;

import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.sound.DecodedSound;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments of encoders and muxers, for a container and a quality. */
public final class EncoderSettings {
  /** x264's, from the fastest. */
  public static final List<String> PRESETS =
      List.of(
          "ultrafast",
          "superfast",
          "veryfast",
          "faster",
          "fast",
          "medium",
          "slow",
          "slower",
          "veryslow");

  /**
   * With {@code veryfast}, these were the quickest found to look as good as {@code fast} at 23;
   * {@code bench/run encoder} measures that. The look-ahead and the offset give stills and colours
   * the share of bits that {@code fast} gives them, the weaker adaptive quantization does so for
   * the edges of text, and the trellis pays for the coarser search.
   */
  private static final String QUICK_TUNING =
      ":rc-lookahead=25:chroma-qp-offset=-2:aq-strength=0.9:trellis=1:me=dia:partitions=p8x8,i8x8,i4x4";

  private static final double QUICK_CRF = 21.6;

  public final Container container;
  private final String encoder;
  private final int crf;
  private final String preset;
  private final boolean isUntouched;

  /** An absent encoder, CRF or preset is the container's default. */
  public EncoderSettings(
      Container container,
      @Nullable String chosenEncoder,
      @Nullable Integer chosenCrf,
      @Nullable String chosenPreset) {
    this.container = container;
    preset = Objects.requireNonNullElse(chosenPreset, "fast");
    isUntouched = chosenPreset == null && chosenCrf == null;
    boolean webm = container == Container.WEBM;
    encoder = Objects.requireNonNullElse(chosenEncoder, webm ? "libvpx-vp9" : "libx264");
    crf = Objects.requireNonNullElse(chosenCrf, webm || container == Container.WEBP ? 32 : 23);

    boolean fits =
        webm
            ? encoder.matches(".*(vp9|av1).*")
            : container == Container.MP4 && encoder.matches(".*(26[45]|hevc).*");
    if (encoder.matches("libx264rgb|.*_(vaapi|vulkan|d3d12va)")) {
      throw new IllegalArgumentException(
          "the encoder "
              + encoder
              + " takes only "
              + (encoder.endsWith("rgb")
                  ? "RGB, which few players show"
                  : "frames in a graphics card's memory")
              + "; use libx264, or another that takes YCbCr from ordinary memory");
    }
    if (chosenEncoder != null && !fits) {
      throw new IllegalArgumentException(
          "the encoder "
              + encoder
              + " cannot make "
              + container
              + "; MP4 takes H.264 or HEVC, and WebM takes VP9 or AV1");
    }
  }

  /** Tells whether what is transparent can stay so. */
  public boolean keepsAlpha() {
    return container.isAnimatedImage()
        || container == Container.MOV
        || (container == Container.WEBM && encoder.equals("libvpx-vp9"));
  }

  public PieceFormat pieces(OutputFormat format) {
    if (container == Container.MOV) {
      return PieceFormat.QUICKTIME;
    }
    return format.hasAlpha()
        ? PieceFormat.MATROSKA
        : container == Container.WEBM ? PieceFormat.IVF : PieceFormat.TRANSPORT_STREAM;
  }

  /** Returns how many frames at the end of a piece need not go through the encoder. */
  int heldFrames(Piece piece) {
    boolean knownStream =
        container == Container.MP4 && encoder.equals("libx264") && !preset.equals("ultrafast");
    return knownStream ? Math.max(0, piece.repeatsAtEnd() - H264Hold.ENCODED_FRAMES) : 0;
  }

  public Args picture(OutputFormat format) {
    Args tags =
        new Args(
            "-color_range",
            "tv",
            "-colorspace",
            "bt709",
            "-color_primaries",
            "bt709",
            "-color_trc",
            "bt709",
            "-chroma_sample_location",
            "left");
    return new Args(codec(format), tags, "-f", pieces(format).muxer);
  }

  /** Returns what holds the encoder to a number of threads. Some keep a pool of their own. */
  Args threads(int count) {
    return new Args(
        "-threads",
        count,
        switch (encoder) {
          case "libx265" -> new Args("-x265-params", "log-level=error:pools=" + count);
          case "libsvtav1" -> new Args("-svtav1-params", "lp=" + count);
          default -> new Args();
        });
  }

  private Args codec(OutputFormat format) {
    boolean alpha = format.hasAlpha();
    if (container == Container.MOV) {
      return new Args(
          "-c:v",
          "prores_aw",
          "-profile:v",
          4,
          "-vendor",
          "apl0",
          "-pix_fmt",
          alpha ? "yuva444p10le" : "yuv444p10le",
          "-video_track_timescale",
          ticksPerSecond(format.rate()));
    }
    if (container.isVideo()) {
      return new Args("-c:v", encoder, quality(format), "-pix_fmt", alpha ? "yuva420p" : "yuv420p");
    }
    // An animated image is made from pieces that have lost nothing.
    return alpha
        ? new Args("-c:v", "ffv1", "-pix_fmt", "yuva444p")
        : new Args("-c:v", "libx264", "-preset", "ultrafast", "-qp", 0, "-pix_fmt", "yuv420p");
  }

  /** Returns libwebp's quality, from 0 to 100. */
  int webpQuality() {
    return Math.min(100, 113 - crf);
  }

  /** Returns those of a file for the muxer to copy from, or of the output if that is only sound. */
  public Args sound(boolean silent) {
    // These containers record the encoder's delay, which would otherwise make the sound late.
    return switch (container) {
      case WEBM -> new Args("-c:a", "libopus", "-b:a", "128k", "-f", "ogg");
      case MOV, WAV -> new Args("-c:a", "pcm_s16le", "-rf64", "auto", "-f", "wav");
      case MP3 -> new Args("-c:a", "libmp3lame", "-b:a", "192k", "-f", "mp3");
      case M4A -> new Args(aac(silent, "192k"), "-movflags", "+faststart", "-f", "ipod");
      default -> new Args(aac(silent, "128k"), "-f", "mp4");
    };
  }

  private static Args aac(boolean silent, String bitRate) {
    return new Args(
        "-c:a",
        "aac",
        "-aac_coder",
        silent ? "fast" : "twoloop",
        "-b:a",
        bitRate,
        "-movie_timescale",
        DecodedSound.RATE);
  }

  /**
   * Returns the options that read a SubtitleFile. The decoder of WebVTT would put backslashes
   * before braces.
   */
  public Args subtitleInput() {
    return new Args(
        container == Container.WEBM ? new Args() : new Args("-c:s", "text", "-keep_ass_markup", 1),
        "-f",
        "webvtt");
  }

  public Args subtitles() {
    return new Args("-c:s", container == Container.WEBM ? "copy" : "mov_text");
  }

  /** Tells whether a video can be written while its later pieces are still being made. */
  public boolean streams(OutputFormat format) {
    return container.isVideo() && pieces(format).isSpliced();
  }

  private static long ticksPerSecond(FrameRate rate) {
    return rate.frames() * Math.max(1, 15_360 / rate.frames());
  }

  public Args muxer(OutputFormat format, boolean streamed) {
    if (container == Container.WEBM) {
      return new Args(
          format.hasAlpha() ? new Args("-metadata:s:v", "alpha_mode=1") : new Args(), "-f", "webm");
    }

    Args args =
        new Args(
            "-video_track_timescale",
            ticksPerSecond(format.rate()),
            "-movie_timescale",
            DecodedSound.RATE);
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
        encoder.matches(".*(265|hevc).*") ? new Args("-tag:v", "hvc1") : new Args(),
        "-f",
        container);
  }

  private Args quality(OutputFormat format) {
    int speed = PRESETS.size() - 1 - PRESETS.indexOf(preset);
    return switch (encoder) {
      case "libx264" ->
          isUntouched ? x264("veryfast", QUICK_CRF, QUICK_TUNING) : x264(preset, crf, "");
      case "libx265" -> new Args("-preset", preset, "-crf", crf);
      case "libvpx-vp9", "libaom-av1" ->
          new Args("-cpu-used", speed, "-crf", crf, "-b:v", 0, "-row-mt", 1);
      // Other encoders share no scale of quality. As in x264, six steps of CRF halve the bits.
      default ->
          new Args(
              "-b:v",
              Math.round(
                      0.1 * format.size().pixels() * format.fps() * Math.pow(2, (23 - crf) / 6.0))
                  + 20_000);
    };
  }

  private static Args x264(String preset, Number crf, String more) {
    return new Args(
        "-preset",
        preset,
        "-crf",
        crf,
        "-x264-params",
        "stitchable=1" + more + (CpuQuirks.PREFERS_AVX2 ? ":asm=avx2" : ""));
  }
}

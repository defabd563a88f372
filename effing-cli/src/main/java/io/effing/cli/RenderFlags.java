package io.effing.cli;

import io.effing.cli.internal.console.ProgressLine;
import io.effing.effie.Effie;
import io.effing.ffs.Format;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.media.internal.work.UserCache;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags, the progress line and the report that all commands that run FFmpeg share. */
final class RenderFlags {
  static final String FORMATS = "mp4, webm, mov, gif, apng, webp, m4a, mp3 or wav";

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  CommandSpec command;

  @Option(names = "--scale", paramLabel = "X", description = "Multiply the size. Default: 1.")
  double scale = 1;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = FORMATS + ". Default: what the file's name says, or else mp4.")
  @Nullable String format;

  @Option(
      names = "--crf",
      paramLabel = "N",
      description =
          "Quality, from 1 (best) to 51. Default: as good as 23, or 32 for WebM and WebP.")
  @Nullable Integer crf;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "Encoding speed, from ultrafast to veryslow. Default: fast, or quicker if there is no --crf either.")
  @Nullable String preset;

  @Option(
      names = "--from",
      paramLabel = "SECONDS",
      description = "Render a video from this time. Default: 0.")
  double from;

  @Option(
      names = "--to",
      paramLabel = "SECONDS",
      description = "Render a video up to this time. Default: its end.")
  double to = Double.POSITIVE_INFINITY;

  @Option(
      names = "--encoder",
      paramLabel = "NAME",
      description = "An FFmpeg encoder, such as libx265.")
  @Nullable String encoder;

  @Option(
      names = "--loudness",
      paramLabel = "LUFS",
      description = "Give the sound this loudness, such as -14. Default: as it is mixed.")
  @Nullable Double loudness;

  @Option(names = "--deadline", paramLabel = "SECONDS", description = "Give up after this long.")
  @Nullable Double deadline;

  @Option(
      names = "--ffmpeg",
      paramLabel = "FILE",
      description = "Default: $FFMPEG, else the PATH's, else the bundled one.")
  @Nullable Path ffmpeg;

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "Where to keep sources and pieces. Default: ~/.cache/effing/renders.")
  @Nullable Path cacheDir;

  @Option(names = "--no-cache", description = "Neither read nor write the cache.")
  boolean noCache;

  @Mixin TransitionsFlag transitions = new TransitionsFlag();

  private final Set<String> warned = new HashSet<>();
  private final long began = System.nanoTime();

  Renderer.Builder renderer() {
    return configure(Renderer.builder());
  }

  /** The user of a command line is its operator, so private addresses are allowed. */
  Renderer.Builder configure(Renderer.Builder renderer) {
    renderer.transitions(transitions.load()).allowPrivateAddresses(true);
    if (ffmpeg != null) {
      renderer.ffmpeg(ffmpeg);
    }
    Path standard = UserCache.folder(System.getenv()).resolve("renders");
    return noCache ? renderer : renderer.cache(Objects.requireNonNullElse(cacheDir, standard));
  }

  RenderOptions options() {
    RenderOptions options = RenderOptions.defaults().withScale(scale).withPart(from, to);
    options = preset == null ? options : options.withPreset(preset);
    if (format != null) {
      options =
          options.withFormat(
              Format.named(format)
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "--format must be " + FORMATS + ", got " + format)));
    }
    options = crf == null ? options : options.withCrf(crf);
    options = loudness == null ? options : options.withLoudness(loudness);
    options = encoder == null ? options : options.withEncoder(encoder);
    options =
        deadline == null
            ? options
            : options.withDeadline(Duration.ofMillis(Math.round(1000 * deadline)));
    ProgressLine line = new ProgressLine(err());
    return options.withProgress(now -> line.show(now.fraction(), now, now.remaining()));
  }

  /** Renders to a file, or to standard output for "-". */
  void render(Renderer renderer, Effie effie, Path output) throws IOException {
    effie.warnings().forEach(this::warn);
    if (output.toString().equals("-")) {
      // Not System.out, which would swallow a closed pipe.
      report(output, renderer.render(effie, new FileOutputStream(FileDescriptor.out), options()));
    } else {
      if (format == null
          && output.toString().matches(".*\\.\\w+")
          && Format.named(output.toString()).isEmpty()) {
        warn(output + " will hold an MP4, whatever its name says");
      }
      report(output, renderer.render(effie, output, options()));
    }
  }

  void report(Path output, RenderResult result) {
    result.warnings().forEach(this::warn);
    String reused =
        result.framesReused() == 0 ? "" : ", " + result.framesReused() + " of them reused";
    boolean isOnlySound =
        Format.named(Objects.requireNonNullElse(format, output.toString()))
            .filter(List.of(Format.M4A, Format.MP3, Format.WAV)::contains)
            .isPresent();
    report(
        output,
        isOnlySound
            ? ""
            : " ("
                + result.frameCount()
                + (result.frameCount() == 1 ? " frame" : " frames")
                + reused
                + ")");
  }

  void report(Path output, String detail) {
    err()
        .printf(
            Locale.ROOT,
            "Wrote %s%s in %.1f s%n",
            output,
            detail,
            (System.nanoTime() - began) / 1e9);
  }

  synchronized void warn(Object warning) {
    if (warned.add(warning.toString())) {
      err().println("warning: " + warning);
    }
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** For what is not rendered by FFmpeg, and so would be written whole without a word. */
  void refusePart(Object what) {
    if (from != 0 || to != Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          "--from and --to are for videos and animated pictures, not for " + what);
    }
  }
}

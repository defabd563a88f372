package io.effing.media.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Decodes the first sound track of a source. */
public final class SoundDecoder {
  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final Consumer<String> warnings;

  public SoundDecoder(Ffmpeg ffmpeg, WorkFolder folder, Consumer<String> warnings) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Decodes the sound between two times in the source. */
  public DecodedSound decode(LocalSource source, double from, double to) throws IOException {
    Path file = folder.newFile();
    long first = DecodedSound.samples(from);
    // Decoding from the start is quick, and exact in every format, which seeking is not.
    String filters =
        Stream.of(
                Filter.of(
                    "aresample", "out_sample_rate", DecodedSound.RATE, "async", 1, "first_pts", 0),
                Filter.of("aformat", "sample_fmts", "s16", "channel_layouts", "mono|stereo"),
                Filter.of(
                    "atrim", "start_sample", first, "end_sample", DecodedSound.samples(to) + 1))
            .map(Filter::text)
            .collect(joining(","));
    Args args =
        new Args()
            .untrusted(source.content().file())
            .add(
                "-map",
                "0:a:0",
                "-af",
                filters,
                "-map_metadata",
                -1,
                "-c:a",
                "pcm_s16be",
                "-f",
                "au",
                file);
    FfmpegProcess.Exit exit = ffmpeg.prepare(args).run();
    if (exit.code() != 0) {
      throw new MediaException(
          exit.log().contains("matches no streams")
              ? "it has no sound"
              : "it is not sound that FFmpeg can read: " + exit.lastLines());
    }
    ByteBuffer header = ByteBuffer.wrap(new WorkFile(file).start(24).getBytes(ISO_8859_1));
    DecodedSound sound =
        new DecodedSound(source.identity(), file, header.getInt(4), header.getInt(20), first);
    if (!exit.log().isBlank()) {
      warnings.accept(
          source.origin().describe("it may be damaged, as FFmpeg had trouble decoding it"));
    }
    if (Files.size(file) <= sound.dataOffset()) {
      warnings.accept(
          source.origin().describe("it has ended before the point that it is played from"));
    }
    return sound;
  }
}

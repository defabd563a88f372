package io.effing.media.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.probe.FileClock;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Decodes the first sound track of a source, on the clock of its picture if it has one. */
public final class SoundDecoder {
  public static final String NO_SOUND = "it has no sound";

  /**
   * Up to here, decoding from the start is quick. It is exact in every format, which seeking is
   * not.
   */
  private static final int WORTH_A_SEEK_SECONDS = 30;

  /**
   * How files start that hold only sound, and so need no probing: WAV, FLAC, AIFF, M4A, MP3 and
   * AAC.
   */
  private static final String ONLY_SOUND =
      "(?s)(RIFF....WAVE|fLaC|FORM|....ftypM4A|ID3|\u00ff[\u00e0-\u00ff]).*";

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final VideoProbe probe;
  private final Consumer<String> warnings;

  /** The sound between two times in a source, played at a speed. */
  public record Span(double from, double to, double speed) {}

  public SoundDecoder(
      Ffmpeg ffmpeg, WorkFolder folder, VideoProbe probe, Consumer<String> warnings) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.probe = probe;
    this.warnings = warnings;
  }

  /** Returns a sound without channels if the source has no track of it. */
  public DecodedSound decode(LocalSource source, Span span) throws IOException {
    String magic = source.content().start(12);
    Path file = folder.newFile();
    FfmpegProcess.Exit exit =
        ffmpeg
            .prepare(
                args(source.content(), magic, span)
                    .add(
                        "-map",
                        "0:a:0",
                        "-map_metadata",
                        -1,
                        "-c:a",
                        "pcm_f32be",
                        "-f",
                        "au",
                        file))
            .run();
    if (exit.code() != 0) {
      if (exit.log().contains("matches no streams")) {
        return new DecodedSound("silence", new WorkFile(file), 0, 0, 0, 0, true);
      }
      throw new MediaException("it is not sound that FFmpeg can read: " + exit.lastLines());
    }
    if (!exit.log().isBlank()) {
      warnings.accept(
          source.origin().describe("it may be damaged, as FFmpeg had trouble decoding it"));
    }
    ByteBuffer header = ByteBuffer.wrap(new WorkFile(file).start(24).getBytes(ISO_8859_1));
    int dataOffset = header.getInt(4);
    int channels = header.getInt(20);
    long first = DecodedSound.samples(span.from() / span.speed());
    long count = (Files.size(file) - dataOffset) / (Float.BYTES * (long) channels);
    // Where a change of speed starts decides how it cuts up the sound.
    String identity = source.identity() + (span.speed() == 1 ? "" : " " + span);
    return new DecodedSound(
        identity,
        new WorkFile(file),
        dataOffset,
        channels,
        first,
        first + count,
        magic.matches("(?s)(RIFF|RF64|fLaC|FORM|caff).*"));
  }

  /** Returns the input and its filters. */
  private Args args(WorkFile content, String magic, Span span) throws IOException {
    boolean isIndexed = FileClock.isIndexed(content);
    boolean seeks =
        span.from() > WORTH_A_SEEK_SECONDS
            && (isIndexed || magic.matches("(?s)(RIFF....WAVE|fLaC).*"));
    long skipped = seeks ? (long) span.from() - 2 : 0; // a decoder needs a run-up
    Args args = new Args();
    List<Filter> filters = new ArrayList<>();
    FileClock clock = magic.matches(ONLY_SOUND) ? null : probe.clock(content);
    if (clock == null || !clock.hasPicture() || !clock.hasSound()) {
      args.add(seeks ? new Args("-ss", skipped) : new Args());
    } else if (isIndexed) {
      double start = clock.origin() + skipped;
      args.add(
          "-copyts",
          seeks ? new Args("-noaccurate_seek", "-seek_timestamp", 1, "-ss", start) : new Args());
      filters.add(shift("PTS", -start));
    } else { // FFmpeg mends jumps in their timestamps only if it need not keep them
      filters.add(shift("PTS-STARTPTS", clock.soundStart()));
    }
    filters.add(
        Filter.of("aresample", "out_sample_rate", DecodedSound.RATE, "async", 1, "first_pts", 0));
    filters.add(Filter.of("aformat", "sample_fmts", "flt", "channel_layouts", "mono|stereo"));
    filters.add(
        Filter.of(
            "atrim",
            "start_sample",
            DecodedSound.samples(span.from() - skipped),
            "end_sample",
            DecodedSound.samples(span.to() - skipped) + 1));
    filters.addAll(tempo(span.speed()));
    return args.untrusted(content.file()).add("-af", Filter.chain(filters));
  }

  private static Filter shift(String timestamp, double seconds) {
    return Filter.of("asetpts", "expr", timestamp + "+round((" + Wording.number(seconds) + ")/TB)");
  }

  /** One filter blends all the samples only from half to twice the speed. */
  private static List<Filter> tempo(double speed) {
    int steps = (int) Math.ceil(Math.abs(Math.log(speed) / Math.log(2)) - 1e-9);
    return steps < 1
        ? List.of()
        : Collections.nCopies(
            steps,
            Filter.of(
                "atempo", "tempo", String.valueOf(Math.max(0.5, Math.pow(speed, 1.0 / steps)))));
  }
}

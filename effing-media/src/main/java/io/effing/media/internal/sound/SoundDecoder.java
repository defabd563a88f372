package io.effing.media.internal.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.probe.FileClock;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes the sound of a source, on its {@link FileClock}. */
public final class SoundDecoder {
  public static final String NO_SOUND = "it has no sound";

  /**
   * Up to here, decoding from the start is quick. It is exact in every format, which seeking is
   * not.
   */
  private static final int WORTH_A_SEEK_SECONDS = 30;

  /** How files start that are only samples, with no timestamps: WAV, FLAC, AIFF, MP3 and AAC. */
  private static final String UNTIMED =
      "(?s)((RIFF|RF64)....WAVE|fLaC|FORM|ID3|\u00ff[\u00e0-\u00ff]).*";

  /**
   * Stereo whatever comes, even if that changes midway. Mono is on both sides at its full level.
   */
  private static final List<Filter> TO_STEREO =
      List.of(
          Filter.of("aresample", "out_sample_rate", DecodedSound.RATE, "rematrix_maxval", 1000),
          Filter.of("aformat", "sample_fmts", "flt", "channel_layouts", "mono|stereo|downmix"),
          new Filter("pan=stereo|FL=FL+FC+DL|FR=FR+FC+DR"));

  /** For the many tracks of a field recorder, whose first two are its mix. */
  private static final List<Filter> FIRST_PAIR =
      List.of(new Filter("pan=stereo|c0=c0|c1=c1"), TO_STEREO.get(0));

  /** FFmpeg does not know where the file's channels are meant to be heard. */
  private static final class UnknownSpeakersException extends IOException {
    private static final long serialVersionUID = 1;

    UnknownSpeakersException() {
      super("its channels cannot be mixed to stereo");
    }
  }

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final VideoProbe probe;
  private final Consumer<String> warnings;

  /** The sound between two times in a source, played at a speed. */
  public record Span(double from, double to, double speed) {
    /** Returns the seconds that need not be decoded. A decoder needs a run-up. */
    long skipped() {
      return from > WORTH_A_SEEK_SECONDS ? (long) from - 2 : 0;
    }
  }

  public SoundDecoder(
      Ffmpeg ffmpeg, WorkFolder folder, VideoProbe probe, Consumer<String> warnings) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.probe = probe;
    this.warnings = warnings;
  }

  /**
   * The result {@linkplain DecodedSound#isAbsent is absent} if the source has no track of sound.
   */
  public DecodedSound decode(LocalSource source, Span span) throws IOException {
    FileClock clock =
        source.content().start(12).matches(UNTIMED) ? null : probe.clock(source.content());
    DecodedSound sound;
    try {
      sound = decode(source, clock, span, TO_STEREO);
    } catch (UnknownSpeakersException e) {
      sound = decode(source, clock, span, FIRST_PAIR);
    }
    if (span.speed() == 1 || sound.isAbsent()) {
      return sound;
    }
    DecodedSound changed = Tempo.change(sound, span, ffmpeg, folder.newFile());
    Files.delete(sound.content().file());
    return changed;
  }

  private DecodedSound decode(
      LocalSource source, @Nullable FileClock clock, Span span, List<Filter> mix)
      throws IOException {
    // With no picture to keep step with, broken timestamps are best not used at all.
    return clock == null || (clock.isMended() && !clock.hasPicture())
        ? inOrder(source, clock == null ? "a:0" : clock.soundStream(), span, mix)
        : byTimestamps(source, clock, span, mix);
  }

  private DecodedSound inOrder(LocalSource source, String stream, Span span, List<Filter> mix)
      throws IOException {
    boolean isLossless = source.content().start(4).matches("RIFF|RF64|fLaC|FORM");
    // A seek in a WAV goes by the byte rate of its header, which is true only of plain samples.
    boolean seeksExactly =
        isLossless && !source.content().start(512).matches("(?s)RIFF.*?fmt ....[^\1\3\u00fe].*");
    long sought = seeksExactly ? span.skipped() : 0;
    long first = DecodedSound.samples(span.from());
    long before = first - sought * DecodedSound.RATE;
    long count = DecodedSound.samples(span.to()) + 1 - first;
    Args args =
        new Args(Args.despiteDamage(), sought > 0 ? new Args("-ss", sought) : new Args())
            .untrusted(source.content().file())
            .add(
                "-map",
                "0:" + stream,
                "-af",
                Filter.chain(mix),
                "-fs",
                (before + count) * DecodedSound.SAMPLE_BYTES,
                "-f",
                "f32be",
                "-");
    WorkFile samples = new WorkFile(folder.newFile());
    FfmpegProcess process =
        ffmpeg
            .prepare(args)
            .reading(
                in -> {
                  discard(in, before * DecodedSound.SAMPLE_BYTES);
                  Files.copy(in, samples.file());
                });
    if (!hasSound(process.run(), source)) {
      return DecodedSound.absent(samples);
    }
    long found = Math.min(count, Files.size(samples.file()) / DecodedSound.SAMPLE_BYTES);
    return new DecodedSound(
        source.identity(),
        samples,
        List.of(new DecodedSound.Run(first, 0, found)),
        first + found,
        !isLossless && !tellsPadding(source.content()));
  }

  private DecodedSound byTimestamps(
      LocalSource source, FileClock clock, Span span, List<Filter> mix) throws IOException {
    // Alone, a sound starts with its first sample, after what its decoder leaves out.
    double origin =
        clock.hasPicture() ? clock.origin() : clock.hasSound() ? Math.max(0, clock.origin()) : 0;
    Args args = new Args("-v", "level+info", Args.despiteDamage(), "-copyts");
    List<Filter> filters = new ArrayList<>(mix);
    if (span.skipped() > 0) {
      filters.add(Filter.of("atrim", "start", origin + span.skipped() + 1));
      if (clock.isIndexed()) {
        args.add("-noaccurate_seek", "-seek_timestamp", 1, "-ss", origin + span.skipped());
      }
    }
    filters.add(Filter.of("atrim", "end", origin + Math.min(span.to(), 1e9) + 1));
    WorkFile samples = new WorkFile(folder.newFile());
    filters.add(Filter.of("ashowinfo"));
    args.untrusted(clock.content().file())
        .add(
            "-map",
            "0:" + clock.soundStream(),
            "-af",
            Filter.chain(filters),
            "-f",
            "f32be",
            samples.file());
    SoundRuns.Log frames = new SoundRuns.Log();
    Set<String> errors = new LinkedHashSet<>();
    Consumer<String> log =
        line -> {
          frames.read(line);
          if (line.contains("[error] ") || line.contains("[fatal] ")) {
            errors.add(line.replaceFirst("\\[(error|fatal)] ", ""));
          }
        };
    int code = ffmpeg.prepare(args).readingLog(log).run().code();
    if (!hasSound(new FfmpegProcess.Exit(code, String.join("\n", errors)), source)) {
      return DecodedSound.absent(samples);
    }
    List<DecodedSound.Run> runs = new SoundRuns(frames, origin).place(clock.hasPicture());
    OptionalDouble trimmedEnd = clock.trimmedSoundEnd();
    long end =
        Math.min(
            runs.stream().mapToLong(run -> run.position() + run.count()).max().orElse(0),
            Math.min(
                DecodedSound.samples(span.to()) + 1,
                DecodedSound.samples(trimmedEnd.orElse(1e9) - origin)));
    boolean isExact =
        trimmedEnd.isPresent()
            || !clock.hasSound()
            || clock.soundCodec().matches("pcm_.*|flac|alac|wavpack|opus|vorbis");
    return new DecodedSound(source.identity(), samples, runs, end, !isExact);
  }

  /** Throws or warns if FFmpeg had any other trouble. */
  private boolean hasSound(FfmpegProcess.Exit exit, LocalSource source) throws IOException {
    if (exit.code() != 0 && exit.log().contains("Rematrix is needed")) {
      throw new UnknownSpeakersException();
    }
    if (exit.code() != 0 && exit.log().contains("matches no streams")) {
      return false;
    }
    if (exit.code() != 0) {
      throw new MediaException("it is not sound that FFmpeg can read: " + exit.lastLines());
    }
    if (exit.log().lines().anyMatch(line -> !line.contains("non monotonically increasing dts"))) {
      warnings.accept(
          source.origin().describe("it may be damaged, as FFmpeg had trouble decoding it"));
    }
    return true;
  }

  /**
   * Tells whether an MP3 starts with the frame in which LAME and its kin give their padding, which
   * FFmpeg then leaves out.
   */
  private static boolean tellsPadding(WorkFile content) throws IOException {
    String header = content.start(10);
    long tag =
        header.length() == 10 && header.startsWith("ID3")
            ? 10
                + header.substring(6).chars().reduce(0, (size, part) -> (size << 7) | (part & 0x7f))
            : 0;
    try (InputStream in = Files.newInputStream(content.file())) {
      discard(in, tag);
      return new String(in.readNBytes(200), ISO_8859_1)
          .matches("(?s).*(Xing|Info).*(LAME|Lav[cf]).*");
    }
  }

  private static void discard(InputStream in, long bytes) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = bytes;
    for (int read;
        left > 0 && (read = in.read(buffer, 0, (int) Math.min(left, buffer.length))) >= 0; ) {
      left -= read;
    }
  }
}

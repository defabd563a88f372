package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Part of a sound source, decoded to 16-bit mono or stereo at {@link #RATE}. */
record DecodedSound(String identity, Path file, int dataOffset, int channels, long firstSample) {
  static final int RATE = 48_000;

  static DecodedSound decode(Job job, SourceRef origin, WorkFile content, double from, double to)
      throws IOException {
    Path file = job.folder.newFile();
    long first = samples(from);
    // Decoding from the start is quick, and exact in every format, which seeking is not.
    String filters =
        Stream.of(
                Filter.of("aresample", "out_sample_rate", RATE, "async", 1, "first_pts", 0),
                Filter.of("aformat", "sample_fmts", "s16", "channel_layouts", "mono|stereo"),
                Filter.of("atrim", "start_sample", first, "end_sample", samples(to) + 1))
            .map(Filter::text)
            .collect(joining(","));
    Args args =
        new Args()
            .untrusted(content.file())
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
    FfmpegProcess.Exit exit = FfmpegProcess.ffmpeg(job, args).run();
    if (exit.code() != 0) {
      throw new MediaException(
          exit.log().contains("matches no streams")
              ? "it has no sound"
              : "it is not sound that FFmpeg can read: " + exit.lastLines());
    }
    ByteBuffer header = ByteBuffer.wrap(new WorkFile(file).start(24).getBytes(ISO_8859_1));
    DecodedSound pcm =
        new DecodedSound(
            job.cache.identify(content), file, header.getInt(4), header.getInt(20), first);
    if (!exit.log().isBlank()) {
      job.warn(origin.describe("it may be damaged, as FFmpeg had trouble decoding it"));
    }
    if (Files.size(file) <= pcm.dataOffset) {
      job.warn(origin.describe("it has ended before the point that it is played from"));
    }
    return pcm;
  }

  static long samples(double seconds) {
    return Math.round(Math.min(seconds, 1e9) * RATE);
  }

  /** Returns interleaved samples from a position in the source: fewer than asked for at its end. */
  short[] read(long sample, int count) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      in.skip(dataOffset + 2L * channels * (sample - firstSample));
      byte[] bytes = in.readNBytes(2 * channels * count);
      short[] samples = new short[bytes.length / 2];
      ByteBuffer.wrap(bytes).asShortBuffer().get(samples);
      return samples;
    }
  }

  /** Only what decides the samples, since this goes into the key of the sound track. */
  @Override
  public String toString() {
    return identity;
  }
}

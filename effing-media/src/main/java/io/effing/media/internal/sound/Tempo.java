package io.effing.media.internal.sound;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Changes the speed of a sound, and keeps its pitch. */
final class Tempo {
  /** Measured: FFmpeg's filter gives its output this much of its input too early. */
  private static final double EARLY_SECONDS = 0.012;

  /** It also keeps the last of its input back. */
  private static final int RUN_OUT = DecodedSound.RATE / 5;

  private Tempo() {}

  static DecodedSound change(DecodedSound sound, SoundDecoder.Span span, Ffmpeg ffmpeg, Path file)
      throws IOException {
    // One filter blends all the samples only from half to twice the speed.
    int steps = (int) Math.max(1, Math.ceil(Math.abs(Math.log(span.speed()) / Math.log(2)) - 1e-9));
    double tempo = Math.max(0.5, Math.pow(span.speed(), 1.0 / steps));
    double early = 0;
    for (int i = 0; i < steps; i++) {
      early = (early + EARLY_SECONDS) / tempo;
    }
    long from = DecodedSound.samples(span.from());
    ffmpeg
        .prepare(
            new Args(
                "-f",
                "f32be",
                "-ar",
                DecodedSound.RATE,
                "-ac",
                2,
                "-i",
                "pipe:0",
                "-af",
                Filter.chain(
                    Collections.nCopies(
                        steps, Filter.of("atempo", "tempo", String.valueOf(tempo)))),
                "-f",
                "f32be",
                file))
        .feeding(out -> write(sound, from, Math.max(from, sound.end()) + RUN_OUT, out))
        .run()
        .check("change its speed");
    DecodedSound.Run run =
        new DecodedSound.Run(
            DecodedSound.samples(span.from() / span.speed() + early),
            0,
            Files.size(file) / DecodedSound.SAMPLE_BYTES);
    // Where a change of speed starts decides how it cuts up the sound.
    return new DecodedSound(
        sound.identity() + " " + span,
        new WorkFile(file),
        List.of(run),
        Math.round(sound.end() / span.speed()),
        sound.mayBePadded());
  }

  private static void write(DecodedSound sound, long from, long to, OutputStream out)
      throws IOException {
    for (long at = from; at < to; at += DecodedSound.RATE) {
      float[] block = sound.read(at, (int) Math.min(DecodedSound.RATE, to - at));
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * block.length);
      bytes.asFloatBuffer().put(block);
      out.write(bytes.array());
    }
  }
}

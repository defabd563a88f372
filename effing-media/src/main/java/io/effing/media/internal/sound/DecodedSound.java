package io.effing.media.internal.sound;

import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Part of a sound source at some speed, decoded to stereo floats at {@link #RATE}. Positions count
 * samples as played, from the source's time 0.
 *
 * @param runs where the samples of the file play, in order; a later one replaces what it overlaps
 * @param end the position after the last sample that was decoded
 * @param mayBePadded whether an encoder may have put silence around it that the file does not own
 *     up to
 */
public record DecodedSound(
    String identity, WorkFile content, List<Run> runs, long end, boolean mayBePadded) {
  public static final int RATE = 48_000;
  static final int SAMPLE_BYTES = 2 * Float.BYTES;
  private static final String ABSENT = "no sound";

  /** Samples that play one after another, from a position. The first is that many into the file. */
  public record Run(long position, long first, long count) {}

  /** Returns that of a source that has no track of sound. */
  static DecodedSound absent(WorkFile content) {
    return new DecodedSound(ABSENT, content, List.of(), 0, false);
  }

  public static long samples(double seconds) {
    return Math.round(Math.min(seconds, 1e9) * RATE);
  }

  public boolean isAbsent() {
    return identity.equals(ABSENT);
  }

  /** Returns the same sound, under another name of its file. */
  public DecodedSound in(WorkFile other) {
    return new DecodedSound(identity, other, runs, end, mayBePadded);
  }

  /** Returns interleaved stereo, with silence where nothing was decoded. */
  public float[] read(long position, int count) throws IOException {
    float[] stereo = new float[2 * count];
    for (Run run : runs) {
      long from = Math.max(position, run.position());
      long known = Math.min(Math.min(position + count, end), run.position() + run.count()) - from;
      if (known > 0) {
        byte[] bytes = new byte[SAMPLE_BYTES * (int) known];
        try (RandomAccessFile in = new RandomAccessFile(content.file().toFile(), "r")) {
          in.seek((run.first() + from - run.position()) * SAMPLE_BYTES);
          in.readFully(bytes);
        }
        ByteBuffer.wrap(bytes)
            .asFloatBuffer()
            .get(stereo, 2 * (int) (from - position), 2 * (int) known);
      }
    }
    return stereo;
  }

  /** Only what decides the samples, since this goes into the key of the sound track. */
  @Override
  public String toString() {
    return identity;
  }
}

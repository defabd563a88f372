package io.effing.examples.recipes;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Writes the simplest files of sound and of video, for samples from {@link Synth}. */
final class Riff {
  private static final byte[] SOUND_FORMAT =
      ints(1 | 1 << 16, Synth.RATE, 2 * Synth.RATE, 2 | 16 << 16);

  private Riff() {}

  static byte[] wav(byte[] samples) {
    return chunk("RIFF", name("WAVE"), chunk("fmt ", SOUND_FORMAT), chunk("data", samples));
  }

  static byte[] avi(List<byte[]> jpegs, int width, int height, int fps, byte[] samples) {
    int count = jpegs.size();
    int each = samples.length / count;
    byte[] picture =
        chunk(
            "LIST",
            name("strl"),
            chunk("strh", name("vidsMJPG"), ints(0, 0, 0, 1, fps, 0, count, 0, 0, 0, 0, 0)),
            chunk("strf", ints(40, width, height, 1 | 24 << 16), name("MJPG"), new byte[20]));
    byte[] sound =
        chunk(
            "LIST",
            name("strl"),
            chunk(
                "strh",
                name("auds"),
                ints(0, 0, 0, 0, 1, Synth.RATE, 0, samples.length / 2, 0, 0, 2, 0, 0)),
            chunk("strf", SOUND_FORMAT));
    byte[] header =
        chunk("avih", ints(1_000_000 / fps, 0, 0, 0, count, 0, 2, 0, width, height, 0, 0, 0, 0));
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      frames.writeBytes(chunk("00dc", jpegs.get(i)));
      frames.writeBytes(chunk("01wb", Arrays.copyOfRange(samples, i * each, (i + 1) * each)));
    }
    return chunk(
        "RIFF",
        name("AVI "),
        chunk("LIST", name("hdrl"), header, picture, sound),
        chunk("LIST", name("movi"), frames.toByteArray()));
  }

  private static byte[] chunk(String name, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteBuffer chunk =
        ByteBuffer.allocate(8 + length + length % 2).put(name(name)).put(ints(length));
    Stream.of(parts).forEach(chunk::put);
    return chunk.array();
  }

  private static byte[] name(String name) {
    return name.getBytes(US_ASCII);
  }

  private static byte[] ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }
}

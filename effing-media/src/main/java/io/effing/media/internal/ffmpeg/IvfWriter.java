package io.effing.media.internal.ffmpeg;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes images as the frames of an IVF file. That container gives each frame's length, so FFmpeg
 * never has to guess where one image ends and the next begins.
 */
public final class IvfWriter implements AutoCloseable {
  private final OutputStream out;

  /** Times count thousandths of a second. */
  public IvfWriter(Path file, Size size, int count) throws IOException {
    // Without this name for the codec, PNGs would be taken for differences from the frame before.
    this(file, "MPNG", size, count);
  }

  /** The codec's name has four letters. */
  public IvfWriter(Path file, String codec, Size size, int count) throws IOException {
    Files.write(
        file,
        littleEndian(32)
            .put("DKIF".getBytes(US_ASCII))
            .putShort((short) 0)
            .putShort((short) 32)
            .put(codec.getBytes(US_ASCII))
            .putShort((short) size.width())
            .putShort((short) size.height())
            .putInt(FilterGraph.RATE)
            .putInt(1)
            .putInt(count)
            .array());
    out = Files.newOutputStream(file, StandardOpenOption.APPEND);
  }

  /** Returns the input that reads such a file with a decoder. */
  public static Args input(Path file, String decoder) {
    return new Args(
        "-noautorotate",
        "-threads",
        1,
        "-probesize",
        32,
        "-fpsprobesize",
        0,
        "-c:v",
        decoder,
        "-r",
        FilterGraph.RATE,
        "-f",
        "ivf",
        "-i",
        file);
  }

  public void add(long time, byte[] image) throws IOException {
    out.write(littleEndian(12).putInt(image.length).putLong(time).array());
    out.write(image);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package io.effing.ffs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.effing.media.internal.work.Task;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a picture source that one FFmpeg process needs, in an IVF file. That container
 * gives each frame's length, so FFmpeg never has to guess where one image ends and the next begins.
 *
 * @param ink the part of each picture that the file holds, or null for all of it
 */
record FrameFile(ImageSequence pictures, Path file, String decoder, InkedArea.@Nullable Box ink) {
  /** The most that the ink of a file may take in memory. */
  private static final long MAX_INK_BYTES = 32 << 20;

  private interface Frames {
    byte[] get(int index) throws IOException;
  }

  static FrameFile whole(Job job, ImageSequence pictures, List<Integer> frames) throws IOException {
    Path file =
        write(
            job,
            pictures.header().stored(),
            frames.size(),
            index -> pictures.read(frames.get(index)));
    return new FrameFile(pictures, file, pictures.header().codec().decoder, null);
  }

  /**
   * Returns a file of just the ink if that is asked for and there is little of it. That of a single
   * picture, such as a logo, is made once for all pieces.
   */
  static FrameFile of(Job job, ImageSequence pictures, List<Integer> frames, boolean onlyInk)
      throws IOException {
    Task<FrameFile> maker =
        () -> onlyInk ? inked(job, pictures, frames) : whole(job, pictures, frames);
    return pictures.count() == 1 ? job.once(List.of(pictures, onlyInk), maker) : maker.run();
  }

  /** Frees the disk of a file that no other piece will use. */
  void discard() throws IOException {
    if (pictures.count() > 1) {
      Files.delete(file);
    }
  }

  private static FrameFile inked(Job job, ImageSequence pictures, List<Integer> frames)
      throws IOException {
    ImageHeader header = pictures.header();
    if (!header.layout().equals(ImageHeader.PLAIN_RGBA)
        || header.orientation() != 1
        || header.size().width() > 1 << 16) {
      return whole(job, pictures, frames);
    }
    List<InkedArea> inks = new ArrayList<>();
    InkedArea.Box box = InkedArea.Box.EMPTY;
    long room = MAX_INK_BYTES;
    for (int frame : frames) {
      InkedArea ink =
          InkedArea.of(
                  pictures.read(frame), header.size(), Math.min(room, 2 * header.size().pixels()))
              .orElse(null);
      if (ink == null
          || 4 * box.plus(ink.box).size().pixels() > MAX_INK_BYTES
          || Thread.currentThread().isInterrupted()) {
        return whole(job, pictures, frames);
      }
      inks.add(ink);
      box = box.plus(ink.box);
      room -= ink.bytes();
    }
    InkedArea.Box even = box.even();
    return new FrameFile(
        pictures,
        write(job, even.size(), inks.size(), index -> inks.get(index).toPam(even)),
        "pam",
        even);
  }

  Args input() {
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

  private static Path write(Job job, Size size, int count, Frames frames) throws IOException {
    Path file = job.folder.newFile();
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(
          littleEndian(32)
              .put("DKIF".getBytes(US_ASCII))
              .putShort((short) 0)
              .putShort((short) 32)
              .put(
                  "MPNG"
                      .getBytes(
                          US_ASCII)) // or PNGs would be taken for differences from the frame before
              .putShort((short) size.width())
              .putShort((short) size.height())
              .putInt(FilterGraph.RATE)
              .putInt(1)
              .putInt(count)
              .array());
      for (int i = 0; i < count; i++) {
        byte[] frame = frames.get(i);
        out.write(littleEndian(12).putInt(frame.length).putLong(i).array());
        out.write(frame);
      }
    }
    return file;
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

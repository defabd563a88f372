package io.effing.media.internal.decode;

import io.effing.media.internal.ffmpeg.IvfWriter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Packs chosen frames of an image sequence for FFmpeg. */
public final class FrameFileWriter {
  /** The most that the ink of a file may take in memory. */
  private static final long MAX_INK_BYTES = 32 << 20;

  private interface Frames {
    byte[] get(int index) throws IOException;
  }

  private final WorkFolder folder;
  private final Memo<List<Object>, FrameFile> stills = new Memo<>();

  public FrameFileWriter(WorkFolder folder) {
    this.folder = folder;
  }

  public FrameFile whole(ImageSequence pictures, List<Integer> frames) throws IOException {
    Path file =
        write(pictures.header().stored(), frames.size(), index -> pictures.read(frames.get(index)));
    return new FrameFile(pictures, file, pictures.header().codec().decoder, null);
  }

  /**
   * Returns a file of just the ink if that is asked for and there is little of it. That of a single
   * picture, such as a logo, is made once for all pieces.
   */
  public FrameFile of(ImageSequence pictures, List<Integer> frames, boolean onlyInk)
      throws IOException {
    Task<FrameFile> maker = () -> onlyInk ? inked(pictures, frames) : whole(pictures, frames);
    return pictures.count() == 1 ? stills.get(List.of(pictures, onlyInk), maker) : maker.run();
  }

  private FrameFile inked(ImageSequence pictures, List<Integer> frames) throws IOException {
    ImageHeader header = pictures.header();
    if (!header.layout().equals(ImageHeader.PLAIN_RGBA)
        || header.orientation() != 1
        || header.size().width() > 1 << 16) {
      return whole(pictures, frames);
    }
    List<InkedArea> inks = new ArrayList<>();
    Box box = Box.EMPTY;
    long room = MAX_INK_BYTES;
    for (int frame : frames) {
      InkedArea ink =
          InkedArea.of(
                  pictures.read(frame), header.size(), Math.min(room, 2 * header.size().pixels()))
              .orElse(null);
      if (ink == null
          || 4 * box.plus(ink.box).size().pixels() > MAX_INK_BYTES
          || Thread.currentThread().isInterrupted()) {
        return whole(pictures, frames);
      }
      inks.add(ink);
      box = box.plus(ink.box);
      room -= ink.bytes();
    }
    Box even = box.even();
    return new FrameFile(
        pictures,
        write(even.size(), inks.size(), index -> inks.get(index).toPam(even)),
        "pam",
        even);
  }

  private Path write(Size size, int count, Frames frames) throws IOException {
    Path file = folder.newFile();
    try (IvfWriter out = new IvfWriter(file, size, count)) {
      for (int i = 0; i < count; i++) {
        out.add(i, frames.get(i));
      }
    }
    return file;
  }
}

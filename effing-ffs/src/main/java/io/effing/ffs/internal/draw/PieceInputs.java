package io.effing.ffs.internal.draw;

import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.FrameFileWriter;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.LivePictures;
import io.effing.media.internal.decode.RawFormat;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The pictures that FFmpeg reads for one piece: files of encoded frames, and pipes of drawn ones.
 */
public final class PieceInputs implements AutoCloseable {
  private final FrameFileWriter writer;
  private final WorkFolder folder;
  private final boolean hasSockets;
  private final List<FrameFile> files = new ArrayList<>();
  private final List<PixelPipe> pipes = new ArrayList<>();

  public PieceInputs(FrameFileWriter writer, WorkFolder folder, boolean hasSockets) {
    this.writer = writer;
    this.folder = folder;
    this.hasSockets = hasSockets;
  }

  public List<FrameFile> files() {
    return files;
  }

  public List<PixelPipe> pipes() {
    return pipes;
  }

  FrameFile add(ImageSequence pictures, List<Integer> numbers, boolean onlyInk) throws IOException {
    FrameFile file = writer.of(pictures, numbers, onlyInk);
    files.add(file);
    return file;
  }

  /** A single frame is drawn before FFmpeg starts, which would only wait for it. */
  PixelPipe add(LivePictures pictures, List<Integer> numbers, RawFormat format, Box box) {
    PixelPipe pipe =
        new PixelPipe(
            pictures, numbers, format, box, folder.newFile(), hasSockets && numbers.size() > 1);
    pipes.add(pipe);
    return pipe;
  }

  @Override
  public void close() throws IOException {
    for (PixelPipe pipe : pipes) {
      pipe.close();
    }
    for (FrameFile file : files) {
      file.discard();
    }
  }
}

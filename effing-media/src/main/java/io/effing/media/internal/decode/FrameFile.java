package io.effing.media.internal.decode;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.IvfWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a picture source that one FFmpeg process needs, in an IVF file.
 *
 * @param ink the part of each picture that the file holds, or null for all of it
 */
public record FrameFile(ImageSequence pictures, Path file, String decoder, @Nullable Box ink) {

  /** Deletes the file, unless other pieces may use it. */
  public void discard() throws IOException {
    if (pictures.count() > 1) {
      Files.delete(file);
    }
  }

  public Args input() {
    return IvfWriter.input(file, decoder);
  }
}

package io.effing.media.internal.probe;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;

/** Knows the files that are often given in the place of media. */
public final class NotMedia {
  private NotMedia() {}

  /** Says what a file is, when that explains why it is not the media that was expected. */
  public static void refuse(WorkFile content) throws IOException {
    String start =
        content
            .start(512)
            .replaceFirst("^\u00ef\u00bb\u00bf", "")
            .stripLeading()
            .toLowerCase(Locale.ROOT);
    if (Files.size(content.file()) == 0) {
      throw new MediaException("it is empty");
    }
    if (start.matches("(?s)<[!?a-z].*")) {
      throw new MediaException(
          start.contains("<svg") && !start.contains("<html")
              ? "it is SVG, which must be drawn to a PNG first"
              : "it is an HTML or XML page");
    }
    if (start.matches("(?s)(#extm3u|ffconcat).*")) {
      throw new MediaException("it is a playlist; give the media file itself");
    }
  }
}

package io.effing.media.internal.decode;

import io.effing.annie.Annie;
import io.effing.annie.Pixels;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.AnimatedWebp;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes an annie of an animated GIF, WebP, PNG or AVIF, that plays at the file's own pace. */
public final class AnimatedImages {
  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final ByteLimit limit;

  public AnimatedImages(Ffmpeg ffmpeg, WorkFolder folder, ByteLimit limit) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.limit = limit;
  }

  public static boolean is(WorkFile content) throws IOException {
    return AnimatedWebp.is(content)
        || content.start(4096).matches("(?s)(GIF8|....ftypavis|\u0089PNG.*\0\0\0\bacTL).*");
  }

  /** The annie is for a video of this rate. */
  public LocalSource toAnnie(VideoFile file, double fps) throws IOException {
    RawVideo video = new RawVideo(file, fps, file.firstFrame().shownSize());
    WorkFile annie =
        folder.write(
            limit,
            out ->
                video
                    .decode(0, ffmpeg, folder)
                    .reading(in -> pack(video, in, out))
                    .run()
                    .check("decode its frames"));
    return new LocalSource(file.source().origin(), annie, file.source().identity() + " at " + fps);
  }

  private static void pack(RawVideo video, InputStream in, OutputStream out) throws IOException {
    Size size = video.size();
    try {
      Annie.write(Stream.generate(() -> next(in, size)).limit(video.count()), out);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static byte[] next(InputStream in, Size size) {
    try {
      byte[] frame = in.readNBytes(RawFormat.BGRA.bytes(size));
      if (frame.length < RawFormat.BGRA.bytes(size)) {
        throw new MediaException("it is cut short or damaged");
      }
      return Pixels.bgra(ByteBuffer.wrap(frame), size.width(), size.height(), 4 * size.width())
          .toPng();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

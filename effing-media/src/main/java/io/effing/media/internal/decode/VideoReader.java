package io.effing.media.internal.decode;

import io.effing.annie.Pixels;
import io.effing.media.internal.cache.SharedFiles;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.IvfWriter;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.photo.PhotoReader;
import io.effing.media.internal.probe.AnimatedWebp;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Identifies and checks a fetched video. An animated WebP is converted to PNG frames, once. */
public final class VideoReader {
  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final VideoProbe probe;
  private final PixelLimit limit;

  public VideoReader(Ffmpeg ffmpeg, WorkFolder folder, VideoProbe probe, PixelLimit limit) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.probe = probe;
    this.limit = limit;
  }

  public VideoFile read(LocalSource source) throws IOException {
    if (source.content().start(12).matches("(?s)....ftyp(hei[cx]|mif1)")) {
      throw new MediaException("it is a HEIC photo; use the type image");
    }
    VideoFile file = AnimatedWebp.is(source.content()) ? readWebp(source) : probe.probe(source);
    return ImageAsVideo.complete(file, source.content(), ffmpeg, folder);
  }

  /** As {@link #read}, once for a group of renders, unless it has to be copied. */
  public VideoFile read(LocalSource source, SharedFiles group) throws IOException {
    Object key = List.of(source.content().digest(), limit);
    Optional<VideoFile> known = group.recall(key, VideoFile.class);
    if (known.isPresent()) {
      return known.get().as(source);
    }
    VideoFile file = read(source);
    if (file.source().content().equals(source.content())) {
      group.remember(key, file);
    }
    return file;
  }

  private VideoFile readWebp(LocalSource source) throws IOException {
    PhotoReader.checkBytes(Files.size(source.content().file()));
    AnimatedWebp webp = AnimatedWebp.read(Files.readAllBytes(source.content().file()));
    limit.check(webp.size());
    Path pngs = folder.newFile();
    try (IvfWriter out = new IvfWriter(pngs, webp.size(), webp.patches().size() + 1)) {
      decode(webp, in -> compose(webp, in, out));
    }
    List<AnimatedWebp.Patch> patches = webp.patches();
    double duration = patches.stream().mapToLong(AnimatedWebp.Patch::millis).sum() / 1000.0;
    return new VideoFile(
        new LocalSource(source.origin(), new WorkFile(pngs), source.identity()),
        "V:0",
        new VideoFile.FirstFrame(
            0, webp.size(), 1, "rgba", false, "pc", "gbr", "unknown", "unknown"),
        0,
        duration,
        duration - patches.get(patches.size() - 1).millis() / 1000.0,
        patches.size() / duration,
        VideoFile.Seeking.FROM_THE_START,
        new Args(),
        List.of());
  }

  /** Gives the reader the pixels of each patch in turn, at its own size. */
  private void decode(AnimatedWebp webp, FfmpegProcess.Drain reader) throws IOException {
    Path stills = folder.newFile();
    try (IvfWriter out = new IvfWriter(stills, webp.size(), webp.patches().size())) {
      for (int i = 0; i < webp.patches().size(); i++) {
        out.add(i, webp.patches().get(i).toStill());
      }
    }
    Args args =
        new Args("-xerror", limit.decoderOption(), IvfWriter.input(stills, "webp"))
            .add(
                "-noautoscale",
                "-fps_mode",
                "passthrough",
                "-sws_flags",
                PixelFilters.EXACT,
                "-pix_fmt",
                "bgra",
                "-f",
                "rawvideo",
                "-");
    ffmpeg.prepare(args).reading(reader).run().check("decode its frames");
    Files.delete(stills);
  }

  private static void compose(AnimatedWebp webp, InputStream in, IvfWriter out) throws IOException {
    int width = webp.size().width();
    int[] picture = new int[(int) webp.size().pixels()];
    byte[] png = {};
    long time = 0;
    for (AnimatedWebp.Patch patch : webp.patches()) {
      int count = (int) patch.size().pixels();
      IntBuffer pixels =
          ByteBuffer.wrap(in.readNBytes(4 * count)).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      if (pixels.limit() < count) {
        throw new MediaException("it is a WebP that is cut short or damaged");
      }
      IntUnaryOperator place =
          i ->
              (patch.y() + i / patch.size().width()) * width + patch.x() + i % patch.size().width();
      for (int i = 0; i < count; i++) {
        int at = place.applyAsInt(i);
        picture[at] = patch.blends() ? over(pixels.get(i), picture[at]) : pixels.get(i);
      }
      png = Pixels.argb(picture, width, webp.size().height()).toPng();
      out.add(time, png);
      time += patch.millis();
      if (patch.isCleared()) {
        IntStream.range(0, count).map(place).forEach(at -> picture[at] = 0);
      }
    }
    out.add(time, png); // which tells how long the last one lasts
  }

  private static int over(int top, int bottom) {
    int upper = top >>> 24;
    if (upper == 0 || upper == 255) {
      return upper == 0 ? bottom : top;
    }
    int lower = (bottom >>> 24) * (255 - upper) / 255;
    int pixel = (upper + lower) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      pixel |=
          ((((top >> shift) & 0xff) * upper + ((bottom >> shift) & 0xff) * lower) / (upper + lower))
              << shift;
    }
    return pixel;
  }
}

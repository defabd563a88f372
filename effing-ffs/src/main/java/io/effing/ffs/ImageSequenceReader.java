package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.effing.annie.Annie;
import io.effing.annie.AnnieArchive;
import io.effing.annie.AnnieFrame;
import io.effing.annie.InvalidAnnieException;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Identifies and checks a fetched image or annie. What is unusual is converted to PNG, once. */
final class ImageSequenceReader {
  private static final int MAX_IMAGE_BYTES = 128 << 20;

  private static final String GZIP = "\u001f\u008b";

  private final Job job;
  private final SourceRef origin;

  ImageSequenceReader(Job job, SourceRef origin) {
    this.job = job;
    this.origin = origin;
  }

  ImageSequence image(WorkFile content) throws IOException {
    Path file = content.file();
    String start = content.start(16);
    if (start.startsWith("frame_")) {
      throw new MediaException("it is an annie, which only a layer of type animation can show");
    }
    if (!AnnieFrame.contentTypeOf(start.getBytes(ISO_8859_1)).startsWith("image/")) {
      file = toPng(file, start.matches("(?s)....ftyp(hei|mif).*"));
    }
    if (Files.size(file) > MAX_IMAGE_BYTES) {
      throw new MediaException("it is larger than the limit of 128 MiB for one image");
    }
    byte[] image = Files.readAllBytes(file);
    return new ImageSequence(
        origin,
        job.cache.identify(content),
        check(image),
        file,
        List.of(new ImageSequence.Place(0, image.length)));
  }

  ImageSequence annie(WorkFile content) throws IOException {
    Path file = job.folder.newFile();
    List<ImageSequence.Place> places = new ArrayList<>();
    Map<ImageHeader, List<ImageSequence.Place>> kinds = new LinkedHashMap<>();
    try (AnnieArchive archive = Annie.open(inflated(content));
        OutputStream out = Files.newOutputStream(file)) {
      byte[] previous = null;
      ImageSequence.Place place = new ImageSequence.Place(0, 0);
      for (int i = 0; i < archive.frameCount(); i++) {
        AnnieFrame frame = archive.frame(i);
        if (!Arrays.equals(frame.data(), previous)) {
          previous = frame.data();
          place = new ImageSequence.Place(place.offset() + place.size(), previous.length);
          kinds.computeIfAbsent(check(frame, kinds.keySet()), kind -> new ArrayList<>()).add(place);
          Waits.copy(new ByteArrayInputStream(previous), out);
        }
        places.add(place);
      }
    } catch (InvalidAnnieException e) {
      throw new MediaException(Wording.reason(e), e);
    }
    ImageSequence pictures =
        new ImageSequence(
            origin, job.cache.identify(content), kinds.keySet().iterator().next(), file, places);
    return kinds.size() == 1 ? pictures : unify(pictures, kinds);
  }

  /** Inflating here keeps a gzipped annie under the limit on a source's size. */
  private Path inflated(WorkFile content) throws IOException {
    if (!content.start(2).equals(GZIP)) {
      return content.file();
    }
    try (InputStream packed = Files.newInputStream(content.file());
        InputStream in = new GZIPInputStream(packed, 1 << 16)) {
      WorkFile tar = job.folder.write(job.config.bytes(), out -> Waits.copy(in, out));
      if (tar.start(2).equals(GZIP)) {
        throw new MediaException("it is gzipped twice");
      }
      return tar.file();
    }
  }

  private ImageHeader check(byte[] image) throws MediaException {
    ImageHeader header =
        ImageHeader.read(image)
            .orElseThrow(() -> new MediaException("it is neither a PNG nor a JPEG"));
    job.config.checkPixels(header.size().width(), header.size().height());
    return header;
  }

  private ImageHeader check(AnnieFrame frame, Set<ImageHeader> earlier) throws MediaException {
    ImageHeader header;
    try {
      header = check(frame.data());
    } catch (MediaException e) {
      throw new MediaException(frame.name() + ": " + e.getMessage(), e);
    }
    Size first = earlier.isEmpty() ? header.size() : earlier.iterator().next().size();
    if (!header.size().equals(first)) {
      throw new MediaException(
          frame.name() + " is " + header.size() + ", but the frames before it are " + first);
    }
    return header;
  }

  private Path toPng(Path file, boolean heic) throws IOException {
    Path png = job.folder.newFile();
    Args args =
        new Args("-max_pixels", Math.min(Integer.MAX_VALUE, job.config.maxPixels()))
            .untrusted(file)
            .add(
                "-map",
                "0:V:0",
                "-frames:v",
                1,
                "-pix_fmt",
                "rgba",
                "-c:v",
                "png",
                "-compression_level",
                1,
                "-f",
                "image2pipe",
                png);
    FfmpegProcess.Exit exit = FfmpegProcess.ffmpeg(job, args).run();
    // Where FFmpeg opens HEIC at all, this would be one tile of the photo.
    if (heic || exit.code() != 0 || Files.size(png) == 0) {
      throw new MediaException(
          heic
              ? "it is HEIC; convert it to JPEG first"
              : "it is not an image that FFmpeg can read: " + exit.lastLines());
    }
    return png;
  }

  /** One decoder and one filter graph cannot follow a change of format, so all become RGBA PNGs. */
  private ImageSequence unify(
      ImageSequence mixed, Map<ImageHeader, List<ImageSequence.Place>> kinds) throws IOException {
    Path file = job.folder.newFile();
    Map<ImageSequence.Place, ImageSequence.Place> moved = new HashMap<>();
    long offset = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (Map.Entry<ImageHeader, List<ImageSequence.Place>> kind : kinds.entrySet()) {
        ImageSequence part =
            new ImageSequence(
                origin, mixed.identity(), kind.getKey(), mixed.file(), kind.getValue());
        Path folder = convertAll(part);
        for (int i = 0; i < part.count(); i++) {
          Path png = folder.resolve((i + 1) + ".png");
          moved.put(part.places().get(i), new ImageSequence.Place(offset, (int) Files.size(png)));
          offset += Files.copy(png, out);
        }
        WorkFolder.delete(folder);
      }
    }
    ImageHeader header =
        new ImageHeader(
            ImageHeader.Codec.PNG, mixed.header().size(), ImageHeader.PLAIN_RGBA, false, 1);
    return new ImageSequence(
        origin,
        mixed.identity(),
        header,
        file,
        mixed.places().stream().map(place -> requireNonNull(moved.get(place))).toList());
  }

  private Path convertAll(ImageSequence pictures) throws IOException {
    Path folder = Files.createDirectory(job.folder.newFile());
    FilterGraph graph = new FilterGraph();
    FrameFile frameFile =
        FrameFile.whole(job, pictures, IntStream.range(0, pictures.count()).boxed().toList());
    FilterGraph.Pad frames =
        graph
            .input(frameFile.input())
            .then(PixelFilters.toRgba(pictures.header(), pictures.header().size()));
    String pattern = "file:" + folder.toString().replace("%", "%%") + "/%d.png";
    Args args =
        new Args(
            "-xerror",
            graph.toArgs(job, frames),
            "-fps_mode",
            "passthrough",
            "-compression_level",
            1,
            "-f",
            "image2",
            pattern);
    FfmpegProcess.ffmpeg(job, args).run().check("decode its frames");
    Files.delete(frameFile.file());
    return folder;
  }
}

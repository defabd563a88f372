package io.effing.media.internal.decode;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Annie;
import io.effing.annie.AnnieArchive;
import io.effing.annie.AnnieFrame;
import io.effing.annie.InvalidAnnieException;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.photo.Photo;
import io.effing.media.internal.photo.PhotoReader;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.probe.VideoProbe;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Gunzip;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Warnings;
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

/** Identifies and checks a fetched image or annie. */
public final class ImageSequenceReader {

  /** What is wrong with an annie that is used as anything else. */
  public static final String IS_ANNIE =
      "it is an annie, which only a layer of type animation can show";

  private static final String GZIP = "\u001f\u008b";

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final ByteLimit maxBytes;
  private final PixelLimit maxPixels;
  private final VideoProbe probe;
  private final PhotoReader photos;

  public ImageSequenceReader(
      Ffmpeg ffmpeg,
      WorkFolder folder,
      VideoProbe probe,
      ByteLimit maxBytes,
      PixelLimit maxPixels) {
    this.probe = probe;
    photos = new PhotoReader(ffmpeg, folder, maxPixels);
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.maxBytes = maxBytes;
    this.maxPixels = maxPixels;
  }

  public ImageSequence image(LocalSource source) throws IOException {
    String start = source.content().start(64);
    if (start.startsWith("frame_")) {
      throw new MediaException(IS_ANNIE);
    }
    Photo photo = photos.read(source.content());
    // Of a GIF, a WebP or a PNG, a still is often what is wanted.
    if (!PhotoReader.isOnlyStill(start)
        && !start.matches("(?s)(.PNG|GIF8|RIFF....WEBP|BM).*")
        && probe.clock(source.content()).moves()) {
      Warnings.current()
          .report(
              "it is a video, of which an image shows only the first frame; use the type video");
    }
    return new ImageSequence(
        source.origin(),
        source.identity(),
        photo.header(),
        photo.file(),
        List.of(new ImageSequence.Place(0, photo.bytes())));
  }

  public ImageSequence annie(LocalSource source) throws IOException {
    Path file = folder.newFile();
    List<ImageSequence.Place> places = new ArrayList<>();
    Map<ImageHeader, List<ImageSequence.Place>> kinds = new LinkedHashMap<>();
    try (AnnieArchive archive = Annie.open(inflated(source.content()));
        OutputStream out = Files.newOutputStream(file)) {
      byte[] previous = null;
      ImageSequence.Place place = new ImageSequence.Place(0, 0);
      for (int i = 0; i < archive.frameCount(); i++) {
        AnnieFrame frame = archive.frame(i);
        if (!Arrays.equals(frame.data(), previous)) {
          previous = frame.data();
          byte[] image = inSrgb(frame);
          place = new ImageSequence.Place(place.offset() + place.size(), image.length);
          kinds
              .computeIfAbsent(
                  check(frame.name(), image, kinds.keySet()), kind -> new ArrayList<>())
              .add(place);
          Waits.copy(new ByteArrayInputStream(image), out);
        }
        places.add(place);
      }
    } catch (InvalidAnnieException e) {
      throw new MediaException(Wording.reason(e), e);
    }
    ImageSequence pictures =
        new ImageSequence(
            source.origin(), source.identity(), kinds.keySet().iterator().next(), file, places);
    return kinds.size() == 1 ? pictures : unify(pictures, kinds);
  }

  /** A frame with a profile of its own, as a photo from a phone has, is converted. */
  private byte[] inSrgb(AnnieFrame frame) throws IOException {
    byte[] image = frame.data();
    if (!frame.contentType().startsWith("image/") || PhotoReader.isSrgb(image)) {
      return image;
    }
    return Files.readAllBytes(
        photos.read(new WorkFile(Files.write(folder.newFile(), image))).file());
  }

  /** Inflating here keeps a gzipped annie under the limit on a source's size. */
  private Path inflated(WorkFile content) throws IOException {
    if (!content.start(2).equals(GZIP)) {
      return content.file();
    }
    try (InputStream packed = Files.newInputStream(content.file());
        InputStream in = Gunzip.ifPacked(packed)) {
      WorkFile tar = folder.write(maxBytes, out -> Waits.copy(in, out));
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
    maxPixels.check(header.size());
    return header;
  }

  private ImageHeader check(String name, byte[] image, Set<ImageHeader> earlier)
      throws MediaException {
    ImageHeader header;
    try {
      header = check(image);
    } catch (MediaException e) {
      throw new MediaException(name + ": " + e.getMessage(), e);
    }
    Size first = earlier.isEmpty() ? header.size() : earlier.iterator().next().size();
    if (!header.size().equals(first)) {
      throw new MediaException(
          name + " is " + header.size() + ", but the frames before it are " + first);
    }
    return header;
  }

  /** One decoder and one filter graph cannot follow a change of format, so all become RGBA PNGs. */
  private ImageSequence unify(
      ImageSequence mixed, Map<ImageHeader, List<ImageSequence.Place>> kinds) throws IOException {
    Path file = folder.newFile();
    Map<ImageSequence.Place, ImageSequence.Place> moved = new HashMap<>();
    long offset = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (Map.Entry<ImageHeader, List<ImageSequence.Place>> kind : kinds.entrySet()) {
        ImageSequence part =
            new ImageSequence(
                mixed.origin(), mixed.identity(), kind.getKey(), mixed.file(), kind.getValue());
        Path pngs = convertAll(part);
        for (int i = 0; i < part.count(); i++) {
          Path png = pngs.resolve((i + 1) + ".png");
          moved.put(part.places().get(i), new ImageSequence.Place(offset, (int) Files.size(png)));
          offset += Files.copy(png, out);
        }
        WorkFolder.delete(pngs);
      }
    }
    ImageHeader header = ImageHeader.ofRgba(mixed.size());
    return new ImageSequence(
        mixed.origin(),
        mixed.identity(),
        header,
        file,
        mixed.places().stream().map(place -> requireNonNull(moved.get(place))).toList());
  }

  private Path convertAll(ImageSequence pictures) throws IOException {
    Path pngs = Files.createDirectory(folder.newFile());
    FilterGraph graph = new FilterGraph();
    FrameFile frameFile =
        new FrameFileWriter(folder)
            .whole(pictures, IntStream.range(0, pictures.count()).boxed().toList());
    FilterGraph.Pad frames =
        graph
            .input(frameFile.input())
            .then(PixelFilters.toRgba(pictures.header(), pictures.header().size()));
    String pattern = "file:" + pngs.toString().replace("%", "%%") + "/%d.png";
    Args args =
        new Args(
            "-xerror",
            ffmpeg.graphArgs(graph, frames),
            "-fps_mode",
            "passthrough",
            "-compression_level",
            1,
            "-f",
            "image2",
            pattern);
    ffmpeg.prepare(args).run().check("decode its frames");
    Files.delete(frameFile.file());
    return pngs;
  }
}

package io.effing.media.internal.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.annie.AnnieFrame;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.IvfWriter;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.probe.AnimatedWebp;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * Identifies and checks a still picture. A PNG or a JPEG in sRGB is left as it is, and any other is
 * converted, once.
 */
public final class PhotoReader {
  private static final int MOST_BYTES = 128 << 20;

  /**
   * How the stills start that FFmpeg reads, and that may have a profile: WebP, TIFF, BMP and
   * Photoshop's.
   */
  private static final String OTHER_STILLS = "(?s)(RIFF....WEBP|II\\*\0|MM\0\\*|BM|8BPS).*";

  private static final ByteBuffer PNG_END =
      ByteBuffer.wrap(HexFormat.of().parseHex("0000000049454e44ae426082"));

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final PixelLimit limit;

  public PhotoReader(Ffmpeg ffmpeg, WorkFolder folder, PixelLimit limit) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.limit = limit;
  }

  /** Checks that a picture may be read into memory. */
  public static void checkBytes(long bytes) throws MediaException {
    if (bytes > MOST_BYTES) {
      throw new MediaException("it is larger than the limit of 128 MiB for one image");
    }
  }

  /**
   * Tells from the first bytes of a file whether it is a still picture, such as a JPEG or a HEIC,
   * and never one that moves.
   */
  public static boolean isOnlyStill(String start) {
    return start.matches("(?s)(\u00ff\u00d8|II\\*\0|MM\0\\*|8BPS).*")
        || (HeifFile.is(start) && !start.startsWith("avis", 8));
  }

  /** Tells whether the colours of a picture need no converting. */
  public static boolean isSrgb(byte[] image) {
    return EmbeddedProfiles.of(image).isEmpty();
  }

  /** Returns any filter that takes the RGB of a picture, still or animated, to sRGB. */
  public static Optional<Filter> toSrgb(byte[] image, WorkFolder folder) throws IOException {
    ColorProfile profile =
        EmbeddedProfiles.of(image).filter(each -> each.channels == 3).orElse(null);
    return profile == null ? Optional.empty() : Optional.of(profile.toFilter(folder));
  }

  /** Of a video, it is the first frame. */
  public Photo read(WorkFile content) throws IOException {
    String start = content.start(64);
    if (AnnieFrame.contentTypeOf(start.getBytes(ISO_8859_1)).startsWith("image/")) {
      byte[] stored = bytes(content.file());
      byte[] image =
          start.startsWith("PNG", 1) ? withPngEnd(stored) : JpegSamples.withEnd(stored, limit);
      return inSrgb(
          image.length == stored.length ? content.file() : Files.write(folder.newFile(), image),
          image,
          EmbeddedProfiles.of(image));
    }
    if (HeifFile.is(start)) {
      return photo(
          new PhotoWriter(ffmpeg, folder)
              .write(HeifDecoding.of(bytes(content.file()), folder, limit)));
    }
    byte[] still = start.matches(OTHER_STILLS) ? bytes(content.file()) : new byte[0];
    Optional<ColorProfile> profile = EmbeddedProfiles.of(still);
    int orientation = start.matches("(?s)[RIM].*") ? ImageHeader.orientationOf(still) : 1;
    TiffSamples tiff =
        start.matches("(?s)(II|MM).*") ? TiffSamples.read(still, limit).orElse(null) : null;
    if (tiff != null) {
      Optional<ColorProfile> own = profile.filter(each -> each.channels == tiff.channels());
      return photo(
          new PhotoWriter(ffmpeg, folder)
              .write(
                  out -> tiff.write(out, own.isPresent() && tiff.channels() == 4),
                  tiff.size(),
                  orientation,
                  own,
                  tiff.isOpaque(),
                  false));
    }
    // Only the newest FFmpeg turns a still by itself.
    Path png =
        AnimatedWebp.is(content)
            ? firstFrame(AnimatedWebp.read(still))
            : firstFrame(content.file(), still.length > 0, PixelFilters.upright(orientation));
    return inSrgb(png, bytes(png), profile);
  }

  /** Returns a PNG with its last chunk, if it stops just before that. */
  private static byte[] withPngEnd(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    long at = 8;
    int last = 0;
    while (at + 8 <= file.length && last != PNG_END.getInt(4)) {
      last = in.getInt((int) at + 4);
      at += 12 + Integer.toUnsignedLong(in.getInt((int) at));
    }
    return at == file.length && last != PNG_END.getInt(4)
        ? ByteBuffer.allocate(file.length + 12).put(file).put(PNG_END.duplicate()).array()
        : file;
  }

  private Photo inSrgb(Path file, byte[] image, Optional<ColorProfile> found) throws IOException {
    Photo photo = photo(file, image);
    ImageHeader header = photo.header();
    Optional<ColorProfile> profile = found.filter(each -> header.suits(each.channels));
    if (profile.isEmpty()) {
      return photo;
    }
    PhotoWriter writer = new PhotoWriter(ffmpeg, folder);
    if (profile.get().channels == 4) {
      // FFmpeg turns inks into light by a rule of thumb, and does not give them as they are.
      return photo(
          writer.write(
              out -> JpegSamples.writeInks(image, out),
              header.stored(),
              header.orientation(),
              profile,
              true,
              true));
    }
    Path packed = folder.newFile();
    try (IvfWriter out = new IvfWriter(packed, header.stored(), 1)) {
      out.add(0, image);
    }
    FilterGraph graph = new FilterGraph();
    FilterGraph.Pad picture =
        graph
            .input(IvfWriter.input(packed, header.codec().decoder))
            .then(PixelFilters.toRgba(header, header.size()));
    return photo(
        writer.write(
            new Decoding(
                graph,
                picture,
                header.size(),
                header.opaque(),
                header.codec() == ImageHeader.Codec.JPEG,
                profile)));
  }

  private Photo photo(Path file) throws IOException {
    return photo(file, Files.readAllBytes(file));
  }

  private Photo photo(Path file, byte[] image) throws MediaException {
    ImageHeader header = ImageHeader.read(image).orElseThrow();
    limit.check(header.size());
    return new Photo(file, image.length, header);
  }

  private static byte[] bytes(Path file) throws IOException {
    checkBytes(Files.size(file));
    return Files.readAllBytes(file);
  }

  private Path firstFrame(AnimatedWebp webp) throws IOException {
    limit.check(webp.size());
    AnimatedWebp.Patch patch = webp.patches().get(0);
    Filter whole =
        Filter.of(
            "pad",
            "w",
            webp.size().width(),
            "h",
            webp.size().height(),
            "x",
            patch.x(),
            "y",
            patch.y(),
            "color",
            "black@0");
    return firstFrame(Files.write(folder.newFile(), patch.toStill()), true, List.of(whole));
  }

  private Path firstFrame(Path file, boolean isStill, List<Filter> more) throws IOException {
    List<Filter> filters =
        new ArrayList<>(List.of(Filter.format("rgba"), PixelFilters.NO_SIDE_DATA));
    filters.addAll(more);
    Path png = folder.newFile();
    Args args =
        new Args(limit.decoderOption(), isStill ? new Args("-noautorotate") : new Args())
            .untrusted(file)
            .add(
                "-map",
                "0:V:0",
                "-frames:v",
                1,
                "-vf",
                Filter.chain(filters),
                "-c:v",
                "png",
                "-compression_level",
                1,
                "-f",
                "image2pipe",
                png);
    FfmpegProcess.Exit exit = ffmpeg.prepare(args).run();
    if (exit.code() != 0 || Files.size(png) == 0) {
      limit.checkLog(exit.log());
      throw new MediaException("it is not an image that FFmpeg can read: " + exit.lastLines());
    }
    return png;
  }
}

package io.effing.media.internal.photo;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.filter.ToneMap;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Has FFmpeg put a HEIC or an AVIF together: its tiles, its alpha, and its crops, turns and
 * mirrors.
 */
final class HeifDecoding {
  private static final int MOST_STEPS = 4;

  /** By their numbers in ITU-T H.273. */
  private static final Map<Integer, String> MATRICES =
      Map.of(1, "bt709", 4, "fcc", 5, "bt601", 6, "bt601", 7, "smpte240m", 9, "bt2020");

  private static final Map<Integer, String> HDR = Map.of(16, ToneMap.PQ, 18, ToneMap.HLG);

  private final FilterGraph graph = new FilterGraph();
  private final WorkFolder folder;
  private final PixelLimit limit;

  private record Plane(FilterGraph.Pad pad, Size size) {
    Plane turned() {
      return new Plane(
          pad.then(Filter.of("transpose", "dir", "cclock")),
          new Size(/* width= */ size.height(), /* height= */ size.width()));
    }
  }

  private HeifDecoding(WorkFolder folder, PixelLimit limit) {
    this.folder = folder;
    this.limit = limit;
  }

  static Decoding of(byte[] file, WorkFolder folder, PixelLimit limit) throws IOException {
    try {
      return new HeifDecoding(folder, limit).decode(new HeifFile(file));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | NoSuchElementException
        | ArithmeticException e) {
      throw new MediaException("it is a HEIC or AVIF that is cut short or damaged", e);
    }
  }

  private Decoding decode(HeifFile file) throws IOException {
    // An item may only turn another, or add a gain map to it, which is for HDR displays.
    List<HeifFile.Item> steps = new ArrayList<>(List.of(file.primary));
    while (steps.get(0).type.matches("iden|tmap") && steps.size() < MOST_STEPS) {
      steps.add(0, steps.get(0).referred("dimg").get(0));
    }
    steps.removeIf(step -> step.type.equals("tmap"));
    HeifFile.Item item = steps.get(0);
    List<IsoBox> colors =
        Stream.concat(steps.stream(), item.referred("dimg").stream().limit(1))
            .flatMap(each -> each.properties.stream())
            .filter(box -> box.type().equals("colr"))
            .toList();
    Optional<ByteBuffer> codes = colorsOf(colors, "nclx");
    Optional<String> hdr = codes.map(nclx -> HDR.get((int) nclx.getChar(2)));

    Plane plane = stored(item);
    FilterGraph.Pad picture =
        plane
            .pad()
            .then(
                hdr.isPresent()
                    ? ToneMap.filters(folder, hdr.get(), plane.size())
                    : List.of(toRgb(codes)));
    Optional<HeifFile.Item> alpha = file.alphaOf(item);
    if (alpha.isPresent()) {
      picture =
          picture
              .then(Filter.format("gbrap"))
              .join(Filter.of("alphamerge"), alpha(alpha.get(), plane.size()));
      picture =
          item.referred("prem").isEmpty()
              ? picture
              : picture.then(Filter.of("unpremultiply", "inplace", 1));
    }
    plane = new Plane(picture.then(Filter.format("rgba")), plane.size());
    for (IsoBox property : steps.stream().flatMap(step -> step.properties.stream()).toList()) {
      plane = transformed(plane, property);
    }
    Optional<ColorProfile> profile =
        hdr.isPresent()
            ? Optional.empty()
            : colorsOf(colors, "prof|rICC")
                .map(ColorProfile::ofIcc)
                .orElseGet(
                    () ->
                        codes.flatMap(
                            nclx -> ColorProfile.ofCodes(nclx.getChar(0), nclx.getChar(2))));
    return new Decoding(graph, plane.pad(), plane.size(), alpha.isEmpty(), true, profile);
  }

  private static Optional<ByteBuffer> colorsOf(List<IsoBox> colors, String kind) {
    return colors.stream()
        .map(IsoBox::data)
        .filter(data -> IsoBox.name(data).matches(kind))
        .map(ByteBuffer::slice)
        .findFirst();
  }

  /** What the file does not say, the coded picture does. */
  private static Filter toRgb(Optional<ByteBuffer> codes) {
    return Filter.of(
        "scale",
        "in_color_matrix",
        codes.map(nclx -> MATRICES.get((int) nclx.getChar(4))).orElse("auto"),
        "in_range",
        codes.map(nclx -> nclx.get(6) < 0 ? "pc" : "tv").orElse("auto"),
        "flags",
        PixelFilters.EXACT);
  }

  /** HEVC's alpha has the full range, whatever its stream says. */
  private FilterGraph.Pad alpha(HeifFile.Item item, Size size) throws IOException {
    boolean isAv1 =
        Stream.concat(Stream.of(item), item.referred("dimg").stream())
            .anyMatch(each -> each.type.equals("av01"));
    return stored(item)
        .pad()
        .then(
            Filter.of(
                "scale",
                "w",
                size.width(),
                "h",
                size.height(),
                "in_range",
                isAv1 ? "auto" : "pc",
                "out_range",
                "pc"),
            Filter.format("yuv444p"),
            Filter.of("extractplanes", "planes", "y"));
  }

  /** Returns the pixels of an item as they were coded. */
  private Plane stored(HeifFile.Item item) throws IOException {
    Size size = item.size();
    Objects.checkIndex(0, Math.min(size.width(), size.height()));
    limit.check(size);
    boolean isGrid = item.type.equals("grid");
    List<HeifFile.Item> tiles = isGrid ? item.referred("dimg") : List.of(item);
    FilterGraph.Pad pad =
        graph.input(new Args(limit.decoderOption(), HeifTiles.write(tiles, folder.newFile())));
    if (isGrid) {
      ByteBuffer grid = item.data();
      Size layout = new Size((grid.get(3) & 0xff) + 1, (grid.get(2) & 0xff) + 1);
      Size tile = tiles.get(0).size();
      Objects.checkIndex(Math.toIntExact(layout.pixels() - 1), tiles.size());
      limit.check(
          new Size(
              Math.multiplyExact(layout.width(), tile.width()),
              Math.multiplyExact(layout.height(), tile.height())));
      pad = pad.then(crop(tile, 0, 0), Filter.of("tile", "layout", layout));
    }
    return new Plane(pad.then(crop(size, 0, 0)), size);
  }

  private static Plane transformed(Plane plane, IsoBox property) {
    ByteBuffer data = property.data();
    Size size = plane.size();
    return switch (property.type()) {
      case "imir" ->
          new Plane(plane.pad().then(Filter.of((data.get() & 1) == 0 ? "vflip" : "hflip")), size);
      case "irot" -> {
        Plane turned = plane;
        for (int turns = data.get() & 3; turns > 0; turns--) {
          turned = turned.turned();
        }
        yield turned;
      }
      case "clap" -> {
        int width = side(fraction(data), size.width());
        int height = side(fraction(data), size.height());
        int left = (int) Math.floor(fraction(data) + (size.width() - width) / 2.0 + 1e-6);
        int top = (int) Math.floor(fraction(data) + (size.height() - height) / 2.0 + 1e-6);
        Size kept = new Size(width, height);
        yield new Plane(plane.pad().then(crop(kept, left, top)), kept);
      }
      default -> plane;
    };
  }

  private static int side(double wanted, int whole) {
    return (int) Math.max(1, Math.min(whole, Math.round(wanted)));
  }

  private static double fraction(ByteBuffer data) {
    return (double) data.getInt() / data.getInt();
  }

  private static Filter crop(Size size, int left, int top) {
    return Filter.of(
        "crop", "w", size.width(), "h", size.height(), "x", left, "y", top, "exact", 1);
  }
}

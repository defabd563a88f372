package io.effing.media.internal.photo;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.IvfWriter;
import io.effing.media.internal.work.MediaException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** Packs the coded pictures of a HEIC or an AVIF as the frames of a video, for FFmpeg to decode. */
final class HeifTiles {
  private static final byte[] HEVC_START = {0, 0, 0, 1};
  private static final byte[] AV1_START = {0x12, 0};

  private HeifTiles() {}

  /** Returns the input that reads them. */
  static Args write(List<HeifFile.Item> tiles, Path file) throws IOException {
    String type = tiles.get(0).type;
    if (!type.equals("av01") && !type.equals("hvc1")) {
      throw new MediaException(
          "it is a HEIF picture of the kind "
              + type.replaceAll("\\W", "?")
              + "; save it as HEIC, AVIF or JPEG");
    }
    boolean isAv1 = type.equals("av01");
    try (IvfWriter out =
        new IvfWriter(file, isAv1 ? "AV01" : "HEVC", tiles.get(0).size(), tiles.size())) {
      long bytes = 0;
      for (int i = 0; i < tiles.size(); i++) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        if (isAv1) {
          frame.write(AV1_START);
          copy(tiles.get(i).data(), frame);
        } else {
          writeHevc(tiles.get(i), frame);
        }
        bytes += frame.size();
        PhotoReader.checkBytes(bytes);
        out.add(i, frame.toByteArray());
      }
    }
    return new Args(
        isAv1 ? new Args() : new Args("-c:v", "hevc"),
        "-r",
        FilterGraph.RATE,
        "-f",
        "ivf",
        "-i",
        file);
  }

  /** The parameter sets come first, and each unit gets a start code in the place of its length. */
  private static void writeHevc(HeifFile.Item tile, OutputStream out) throws IOException {
    ByteBuffer setup = IsoBox.find(tile.properties, "hvcC").orElseThrow().position(21);
    int lengthBytes = (setup.get() & 3) + 1;
    for (int kinds = setup.get() & 0xff; kinds > 0; kinds--) {
      for (int units = setup.position(setup.position() + 1).getChar(); units > 0; units--) {
        out.write(HEVC_START);
        copy(IsoBox.take(setup, setup.getChar()), out);
      }
    }
    for (ByteBuffer data = tile.data(); data.hasRemaining(); ) {
      out.write(HEVC_START);
      copy(IsoBox.take(data, (int) IsoBox.number(data, lengthBytes)), out);
    }
  }

  private static void copy(ByteBuffer data, OutputStream out) throws IOException {
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    out.write(bytes);
  }
}

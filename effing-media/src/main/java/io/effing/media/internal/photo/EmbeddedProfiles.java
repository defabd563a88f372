package io.effing.media.internal.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.annie.AnnieFrame;
import io.effing.media.internal.probe.ImageHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;

/** Finds what a picture's file says of its colours. Damage there means sRGB. */
final class EmbeddedProfiles {
  private static final int MOST_BYTES = 16 << 20;
  private static final String JPEG_LABEL = "ICC_PROFILE\0";

  private EmbeddedProfiles() {}

  /** Returns nothing for sRGB. */
  static Optional<ColorProfile> of(byte[] file) {
    try {
      return switch (AnnieFrame.contentTypeOf(file)) {
        case "image/jpeg" -> ofJpeg(ByteBuffer.wrap(file).position(2));
        case "image/png" -> ofPng(file);
        default -> ofOther(file);
      };
    } catch (IOException
        | BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** A large profile is spread over numbered segments. */
  private static Optional<ColorProfile> ofJpeg(ByteBuffer in) {
    Map<Integer, ByteBuffer> parts = new TreeMap<>();
    for (int marker; (marker = ImageHeader.nextMarker(in)) != 0xda; ) {
      ByteBuffer data = IsoBox.take(in, in.getChar() - 2);
      if (marker == 0xe2
          && data.limit() > 14
          && ISO_8859_1.decode(IsoBox.take(data, 12)).toString().equals(JPEG_LABEL)) {
        parts.put(data.getChar() >> 8, data);
      }
    }
    ByteBuffer icc =
        ByteBuffer.allocate(parts.values().stream().mapToInt(ByteBuffer::remaining).sum());
    parts.values().forEach(icc::put);
    return parts.isEmpty() ? Optional.empty() : ColorProfile.ofIcc(icc.flip());
  }

  /** Its chunks count in the order that the specification gives. */
  private static Optional<ColorProfile> ofPng(byte[] file) throws IOException {
    Map<String, ByteBuffer> chunks = new HashMap<>();
    for (ByteBuffer in = ByteBuffer.wrap(file).position(8); !chunks.containsKey("IDAT"); ) {
      int length = in.getInt();
      chunks.put(IsoBox.name(in), IsoBox.take(in, length + 4).limit(length));
    }
    ByteBuffer codes = chunks.get("cICP");
    ByteBuffer packed = chunks.get("iCCP");
    ByteBuffer gamma = chunks.get("gAMA");
    if (codes != null) {
      return ColorProfile.ofCodes(codes.get(0), codes.get(1));
    }
    if (packed != null) {
      String chunk = ISO_8859_1.decode(packed).toString();
      try (InputStream in =
          new InflaterInputStream(
              new ByteArrayInputStream(
                  chunk.substring(chunk.indexOf(0) + 2).getBytes(ISO_8859_1)))) {
        return ColorProfile.ofIcc(ByteBuffer.wrap(in.readNBytes(MOST_BYTES)));
      }
    }
    // Programs write 1/2.2 when they mean sRGB, and FFmpeg writes 1/1.961 for video.
    boolean isUnusual =
        gamma != null
            && !chunks.containsKey("sRGB")
            && (gamma.getInt(0) > 52_000 || (gamma.getInt(0) < 44_000 && gamma.getInt(0) > 0));
    return gamma != null && isUnusual
        ? ColorProfile.ofGamma(1e5 / gamma.getInt(0))
        : Optional.empty();
  }

  /**
   * WebP, TIFF, BMP and Photoshop's files hold a profile whole, and its header is not to be
   * mistaken.
   */
  private static Optional<ColorProfile> ofOther(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    for (int at = 0; at < file.length - 128; at++) {
      if (file[at + 36] == 'a'
          && new String(file, at + 16, 24, ISO_8859_1)
              .matches("(?s)(RGB |GRAY|CMYK)(XYZ |Lab ).{12}acsp")) {
        return ColorProfile.ofIcc(in.slice(at, in.getInt(at)));
      }
    }
    return Optional.empty();
  }
}

package io.effing.media.internal.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.filter.ColorCube;
import io.effing.media.internal.work.WorkFolder;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts pixels from the colours of an ICC profile to sRGB, with the JDK's colour engine. */
final class ColorProfile {
  /** Most profiles are one of these, and the engine then need not even be loaded. */
  private static final Pattern SRGB = Pattern.compile("sRGB IEC ?61966|sRGB built-in");

  /**
   * Red, green and blue in XYZ under D50, by their number in ITU-T H.273: BT.709, BT.2020 and
   * Display P3.
   */
  private static final Map<Integer, List<Double>> PRIMARIES =
      Map.of(
          1, List.of(0.4361, 0.2225, 0.0139, 0.3851, 0.7169, 0.0971, 0.1431, 0.0606, 0.7141),
          9, List.of(0.6735, 0.2790, -0.0019, 0.1657, 0.6753, 0.0300, 0.1250, 0.0456, 0.7969),
          12, List.of(0.5151, 0.2412, -0.0011, 0.2920, 0.6922, 0.0419, 0.1571, 0.0666, 0.7841));

  private static final List<Double> SRGB_CURVE =
      List.of(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045);
  private static final List<Double> D50 = List.of(0.9642, 1.0, 0.8249);
  private static final int LINEAR = 8;

  /** 1 for grey, 3 for RGB and 4 for inks. */
  final int channels;

  private final ColorConvertOp conversion;

  private ColorProfile(ICC_Profile profile) {
    channels = profile.getNumComponents();
    conversion =
        new ColorConvertOp(
            new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
  }

  /**
   * Returns nothing if it changes nothing, or is damaged: browsers show such a picture as it is.
   */
  static Optional<ColorProfile> ofIcc(ByteBuffer icc) {
    byte[] bytes = new byte[icc.remaining()];
    icc.get(bytes);
    if (SRGB.matcher(new String(bytes, ISO_8859_1).replace("\0", "")).find()) {
      return Optional.empty();
    }
    try {
      return Optional.of(new ColorProfile(ICC_Profile.getInstance(bytes)))
          .filter(ColorProfile::matters);
    } catch (IllegalArgumentException | CMMException | ProfileDataException e) {
      return Optional.empty();
    }
  }

  /** Takes the numbers of ITU-T H.273. As in browsers, the curves of video count as sRGB's. */
  static Optional<ColorProfile> ofCodes(int primaries, int transfer) {
    int known = PRIMARIES.containsKey(primaries) ? primaries : 1;
    return known == 1 && transfer != LINEAR
        ? Optional.empty()
        : of(known, transfer == LINEAR ? List.of(1.0) : SRGB_CURVE);
  }

  static Optional<ColorProfile> ofGamma(double gamma) {
    return of(1, List.of(gamma));
  }

  /**
   * Converts some pixels of four bytes in place. A fourth that is no ink is left as it is, and one
   * that is becomes opaque alpha.
   */
  void convert(byte[] pixels, int count) {
    byte[] from = new byte[channels * count];
    byte[] to = new byte[3 * count];
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < channels; channel++) {
        from[channels * i + channel] = pixels[4 * i + channel];
      }
    }
    conversion.filter(row(from, channels), row(to, 3));
    for (int i = 0; i < count; i++) {
      pixels[4 * i] = to[3 * i];
      pixels[4 * i + 1] = to[3 * i + 1];
      pixels[4 * i + 2] = to[3 * i + 2];
      if (channels == 4) {
        pixels[4 * i + 3] = -1;
      }
    }
  }

  /** Returns the same conversion for RGB in FFmpeg. Its table has every fifth level. */
  Filter toFilter(WorkFolder folder) throws IOException {
    int steps = 52;
    byte[] table = new byte[4 * steps * steps * steps];
    for (int i = 0; i < table.length / 4; i++) {
      table[4 * i] = (byte) (i % steps * 5);
      table[4 * i + 1] = (byte) (i / steps % steps * 5);
      table[4 * i + 2] = (byte) (i / steps / steps * 5);
    }
    convert(table, table.length / 4);
    return ColorCube.filter(
        folder,
        steps,
        i ->
            IntStream.range(0, 3)
                .mapToDouble(channel -> (table[4 * i + channel] & 0xff) / 255.0)
                .toArray());
  }

  private static WritableRaster row(byte[] samples, int channels) {
    return Raster.createInterleavedRaster(
        new DataBufferByte(samples, samples.length),
        samples.length / channels,
        1,
        samples.length,
        channels,
        IntStream.range(0, channels).toArray(),
        null);
  }

  /** Tells whether it moves any of some colours by more than rounding does. */
  private boolean matters() {
    if (channels != 1 && channels != 3 && channels != 4) {
      return false;
    }
    int count = 6 * 6 * 6;
    byte[] before = new byte[4 * count];
    for (int i = 0; i < before.length; i++) {
      int step = channels == 1 ? 1 : List.of(1, 6, 36, 1).get(i % 4);
      before[i] = (byte) (i / 4 / step % 6 * 51);
    }
    byte[] after = before.clone();
    convert(after, count);
    return IntStream.range(0, after.length)
        .anyMatch(i -> Math.abs((after[i] & 0xff) - (before[i] & 0xff)) > 3);
  }

  /** Writes the smallest profile that the ICC allows. */
  private static Optional<ColorProfile> of(int primaries, List<Double> curve) {
    List<String> tags = List.of("rXYZ", "gXYZ", "bXYZ", "wtpt", "rTRC", "gTRC", "bTRC");
    int room = 32;
    int start = 132 + 12 * tags.size();
    ByteBuffer icc = ByteBuffer.allocate(start + room * tags.size());
    icc.putInt(0, icc.limit())
        .putInt(8, 4 << 24)
        .put(12, "mntrRGB XYZ ".getBytes(ISO_8859_1))
        .put(36, "acsp".getBytes(ISO_8859_1));
    putFixed(icc.position(68), D50);
    icc.putInt(128, tags.size());
    for (int i = 0; i < tags.size(); i++) {
      icc.position(132 + 12 * i)
          .put(tags.get(i).getBytes(ISO_8859_1))
          .putInt(start + room * i)
          .putInt(room)
          .position(start + room * i);
      if (i < 4) {
        putFixed(
            icc.put("XYZ ".getBytes(ISO_8859_1)).putInt(0),
            i == 3
                ? D50
                : Objects.requireNonNull(PRIMARIES.get(primaries)).subList(3 * i, 3 * i + 3));
      } else {
        putFixed(
            icc.put("para".getBytes(ISO_8859_1)).putInt(0).putInt(curve.size() == 1 ? 0 : 3 << 16),
            curve);
      }
    }
    return ofIcc(icc.rewind());
  }

  private static void putFixed(ByteBuffer icc, List<Double> values) {
    values.forEach(value -> icc.putInt((int) Math.round(value * 65536)));
  }
}

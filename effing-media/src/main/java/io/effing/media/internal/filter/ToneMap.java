package io.effing.media.internal.filter;

import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Maps HDR video, as phones record it, to ordinary video. It is a look-up table of our own because
 * many builds of FFmpeg lack the library that its tone mapping needs.
 */
public final class ToneMap {
  public static final String HLG = "arib-std-b67";
  public static final String PQ = "smpte2084";

  private static final int STEPS = 33;

  /** What BT.2408 calls HDR reference white, such as a sheet of paper, in cd/m². */
  private static final double WHITE = 203;

  /** Light up to this part of white is kept; all above is eased into what is left. */
  private static final double KNEE = 0.6;

  private static final double[][] BT2020_TO_BT709 = {
    {1.6605, -0.5876, -0.0728}, {-0.1246, 1.1329, -0.0083}, {-0.0182, -0.1006, 1.1187}
  };

  private ToneMap() {}

  /** Returns filters from BT.2020 with this transfer to BT.709 RGB of a given size. */
  public static List<Filter> filters(WorkFolder folder, String transfer, Size size)
      throws IOException {

    return List.of(
        Filter.of("scale", "w", size.width(), "h", size.height(), "in_color_matrix", "bt2020"),
        Filter.format("gbrp10le"),
        ColorCube.filter(folder, STEPS, entry -> map(light(transfer, entry))));
  }

  private static double[] light(String transfer, int entry) {
    double[] signal =
        IntStream.of(entry % STEPS, entry / STEPS % STEPS, entry / (STEPS * STEPS))
            .mapToDouble(step -> step / (STEPS - 1.0))
            .toArray();
    return transfer.equals(HLG)
        ? hlgLight(signal)
        : Arrays.stream(signal).map(ToneMap::pqLight).toArray();
  }

  private static double[] map(double[] light) {
    double[] rgb =
        Stream.of(BT2020_TO_BT709)
            .mapToDouble(
                row ->
                    Math.max(0, row[0] * light[0] + row[1] * light[1] + row[2] * light[2]) / WHITE)
            .toArray();
    double peak = Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
    // Scaling all three alike keeps the hue.
    double gain =
        peak <= KNEE ? 1 : (KNEE + (1 - KNEE) * (peak - KNEE) / (peak - KNEE + 1 - KNEE)) / peak;
    return Arrays.stream(rgb).map(value -> Math.pow(value * gain, 1 / 2.4)).toArray();
  }

  /** BT.2100's HLG on a display of 1000 cd/m². */
  private static double[] hlgLight(double[] signal) {
    double[] scene =
        Arrays.stream(signal)
            .map(
                e ->
                    e <= 0.5
                        ? e * e / 3
                        : (Math.exp((e - 0.55991073) / 0.17883277) + 0.28466892) / 12)
            .toArray();
    double gain = 1000 * Math.pow(0.2627 * scene[0] + 0.6780 * scene[1] + 0.0593 * scene[2], 0.2);
    return Arrays.stream(scene).map(value -> value * gain).toArray();
  }

  /** BT.2100's PQ. */
  private static double pqLight(double signal) {
    double power = Math.pow(signal, 1 / 78.84375);
    return 10_000
        * Math.pow(
            Math.max(0, power - 0.8359375) / (18.8515625 - 18.6875 * power), 1 / 0.1593017578125);
  }
}

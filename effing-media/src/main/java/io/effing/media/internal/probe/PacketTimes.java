package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

/**
 * The times of a video's packets, from framecrc's lines: stream, dts, pts, duration, size,
 * checksum, then flags unless a key.
 */
final class PacketTimes {
  private static final int KEY = 1;
  private static final int EDITED_OUT = 4;

  final List<Double> keyframes = new ArrayList<>();
  double start = Double.POSITIVE_INFINITY;
  double end = Double.NEGATIVE_INFINITY;

  void read(InputStream in) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    double tick = 0;
    double last = Double.NEGATIVE_INFINITY;
    long count = 0;
    for (String line; (line = lines.readLine()) != null; ) {
      String[] fields = line.split("[:/,] *", -1);
      if (line.startsWith("#tb")) {
        tick = Double.parseDouble(fields[1]) / Double.parseDouble(fields[2]);
      } else if (line.startsWith("0,")) {
        long pts = Long.parseLong(fields[2]);
        double time = tick * (pts == Long.MIN_VALUE ? Long.parseLong(fields[1]) : pts);
        int flags =
            fields.length > 6 && fields[6].startsWith("F=")
                ? Integer.decode(fields[6].substring(2))
                : KEY;
        if ((flags & KEY) != 0) {
          keyframes.add(time);
        }
        if ((flags & EDITED_OUT) == 0 && !keyframes.isEmpty() && time >= keyframes.get(0)) {
          count++;
          start = Math.min(start, time);
          last = Math.max(last, time);
          end = Math.max(end, time + tick * Long.parseLong(fields[3]));
        }
      }
    }
    if (count == 0) {
      keyframes.clear();
    } else if (end == last && count > 1) { // frames without durations, as browsers record them
      end += (last - start) / (count - 1);
    }
  }
}

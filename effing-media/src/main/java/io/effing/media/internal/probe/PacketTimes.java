package io.effing.media.internal.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The times of one track's packets, in seconds of its file's timestamps. */
final class PacketTimes {
  private static final int KEY = 1;
  private static final int EDITED_OUT = 4;

  final List<Double> keyframes = new ArrayList<>();
  final boolean isPicture;
  String codec = "";
  boolean hasSideData;
  boolean isTrimmed;
  long count;
  double start = Double.POSITIVE_INFINITY;
  double last = Double.NEGATIVE_INFINITY;

  double longestGap;
  final double tick;
  private double end = Double.NEGATIVE_INFINITY;

  PacketTimes(boolean isPicture, double tick) {
    this.isPicture = isPicture;
    this.tick = tick;
  }

  /**
   * Takes a line of framecrc: stream, dts, pts, duration, size, checksum, then flags unless a key,
   * then any side data.
   */
  void add(String[] fields) {
    double time = timeOf(fields, tick);
    int flags =
        fields.length > 6 && fields[6].startsWith("F=")
            ? Integer.decode(fields[6].substring(2))
            : KEY;
    isTrimmed |= time < 0 || (flags & EDITED_OUT) != 0;
    hasSideData |= Stream.of(fields).skip(6).anyMatch(field -> field.startsWith("S="));
    if (isPicture && (flags & KEY) != 0) {
      keyframes.add(time);
    }
    if ((flags & EDITED_OUT) == 0
        && (!isPicture || (!keyframes.isEmpty() && time >= keyframes.get(0)))) {
      count++;
      start = Math.min(start, time);
      longestGap = count == 1 ? 0 : Math.max(longestGap, time - last);
      // An empty packet says that the frame before it stays.
      last = Long.parseLong(fields[4]) > 0 ? Math.max(last, time) : last;
      end = Math.max(end, time + tick * Long.parseLong(fields[3]));
    }
  }

  static double timeOf(String[] fields, double tick) {
    long pts = Long.parseLong(fields[2]);
    return tick * (pts == Long.MIN_VALUE ? Long.parseLong(fields[1]) : pts);
  }

  /**
   * Returns the packets a second. Timestamps are rounded, so a rate that is as good as a usual one
   * is that.
   */
  double rate() {
    double seconds = Math.max(0.001, end() - start);
    double rate = count / seconds;
    return DoubleStream.of(Math.rint(rate), Math.rint(rate * 1.001) / 1.001)
        .filter(usual -> Math.abs(count / usual - seconds) < 0.0015)
        .findFirst()
        .orElse(rate);
  }

  /** Browsers record frames without durations. */
  double end() {
    return end == last && count > 1 ? end + (last - start) / (count - 1) : end;
  }
}

package io.effing.canvas.internal.style;

import java.util.stream.IntStream;

/** The space in which a gradient mixes its colours. Each counts as much as its alpha. */
public enum Mixing {
  SRGB,
  OKLAB,
  /** The shorter way round the hues. */
  OKLCH;

  /** Below this chroma a colour is grey, and takes the other's hue. */
  private static final double GREY = 0.002;

  /** Returns the colour that is a part of the way, from 0 to 1, from one to another. */
  int mix(int from, int to, double part) {
    double alpha = ((from >>> 24) * (1 - part) + (to >>> 24) * part) / 255;
    double share = alpha == 0 ? part : (to >>> 24) * part / 255 / alpha;
    double[] a = this == SRGB ? Colors.channels(from) : Oklab.of(Colors.channels(from));
    double[] b = this == SRGB ? Colors.channels(to) : Oklab.of(Colors.channels(to));
    double[] mixed = IntStream.range(0, 3).mapToDouble(i -> a[i] + (b[i] - a[i]) * share).toArray();
    double chromaA = Math.hypot(a[1], a[2]);
    double chromaB = Math.hypot(b[1], b[2]);
    if (this == OKLCH && Math.min(chromaA, chromaB) > GREY) {
      double start = Math.atan2(a[2], a[1]);
      double hue = start + part * Math.IEEEremainder(Math.atan2(b[2], b[1]) - start, 2 * Math.PI);
      double chroma = chromaA + (chromaB - chromaA) * share;
      mixed[1] = chroma * Math.cos(hue);
      mixed[2] = chroma * Math.sin(hue);
    }
    return Colors.argb(alpha, this == SRGB ? mixed : Oklab.toSrgb(mixed[0], mixed[1], mixed[2]));
  }
}

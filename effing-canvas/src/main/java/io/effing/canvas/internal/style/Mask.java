package io.effing.canvas.internal.style;

/** Alpha from {@code cutoff} on counts, and counts in full {@code softness} further on. */
public record Mask(float cutoff, float softness) {
  public static final Mask PLAIN = new Mask(0, 1);

  /** Both are from 0 to 255. */
  public int strength(int alpha) {
    float above = alpha / 255f - cutoff;
    return above < 0 ? 0 : softness == 0 ? 255 : Math.round(255 * Math.min(1, above / softness));
  }
}

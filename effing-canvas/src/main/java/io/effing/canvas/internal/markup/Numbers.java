package io.effing.canvas.internal.markup;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of an attribute, which need nothing between them where a sign or a point tells.
 */
public final class Numbers {
  private final String text;
  private int at;

  Numbers(String text) {
    this.text = text;
  }

  /** Returns those up to the first thing that is none. */
  public static float[] all(String text) {
    Numbers numbers = new Numbers(text);
    float[] all = new float[text.length() / 2 + 1];
    int count = 0;
    for (float next = numbers.next(); !Float.isNaN(next); next = numbers.next()) {
      all[count++] = next;
    }
    return Arrays.copyOf(all, count);
  }

  /** Returns a number, or a percentage as a fraction; or null. */
  public static @Nullable Float fraction(String text) {
    return withUnit(
        text,
        unit ->
            switch (unit) {
              case "" -> 1;
              case "%" -> 0.01;
              default -> Double.NaN;
            });
  }

  /** Returns an angle in degrees, or null. */
  public static @Nullable Float angle(String text) {
    return withUnit(
        text,
        unit ->
            switch (unit) {
              case "", "deg" -> 1;
              case "grad" -> 0.9;
              case "rad" -> 180 / Math.PI;
              case "turn" -> 360;
              default -> Double.NaN;
            });
  }

  /** Returns a number times what its unit is worth, or null unless both are known. */
  static @Nullable Float withUnit(String text, ToDoubleFunction<String> worth) {
    Numbers numbers = new Numbers(text);
    float number = numbers.next();
    float value = (float) (number * worth.applyAsDouble(Css.lower(text.substring(numbers.at))));
    return Float.isFinite(value) ? value : null;
  }

  /** Returns NaN, and stays before it, if something else comes next. */
  float next() {
    int start = skip();
    int digits = start + (isAt(start, "+-") ? 1 : 0);
    int end = digitsFrom(digits);
    end =
        isAt(end, ".") && (end > digits || digitsFrom(end + 1) > end + 1)
            ? digitsFrom(end + 1)
            : end;
    if (end == digits) {
      return Float.NaN;
    }
    int exponent = end + (isAt(end + 1, "+-") ? 2 : 1);
    at = isAt(end, "eE") && digitsFrom(exponent) > exponent ? digitsFrom(exponent) : end;
    float value = Float.parseFloat(text.substring(start, at));
    return Float.isFinite(value) ? value : Float.NaN;
  }

  /** Reads one digit, 0 or 1; or returns NaN. */
  float flag() {
    return isAt(skip(), "01") ? text.charAt(at++) - '0' : Float.NaN;
  }

  /** Reads a letter if one comes next, or returns 0. */
  char letter() {
    return skip() < text.length() && Character.isLetter(text.charAt(at)) ? text.charAt(at++) : 0;
  }

  int position() {
    return at;
  }

  private int skip() {
    while (isAt(at, " \t\r\n\f,")) {
      at++;
    }
    return at;
  }

  private int digitsFrom(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private boolean isAt(int place, String any) {
    return place < text.length() && any.indexOf(text.charAt(place)) >= 0;
  }
}

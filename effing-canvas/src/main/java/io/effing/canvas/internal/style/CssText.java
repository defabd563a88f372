package io.effing.canvas.internal.style;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart a value that was pasted from a style sheet or a design tool. */
public final class CssText {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d{1,30}(?:\\.\\d+)?|\\.\\d+)(?:e[-+]?\\d+)?)([a-z%]*)");
  private static final Pattern VARIABLE =
      Pattern.compile("var\\(\\s*--[^,()]*,((?:[^()]|\\([^()]*\\)){0,200})\\)");
  private static final int MAX_LENGTH = 100_000;
  private static final int REM = 16;

  private CssText() {}

  /**
   * Returns the parts between the commas of a value, in lower case. It may have its property before
   * it and a semicolon after. A variable stands for its fallback.
   */
  public static List<String> list(String css) {
    if (css.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a CSS value has at most 100,000 characters, got " + css.length());
    }
    // Generators put a fallback first, and the last declaration wins.
    List<String> declarations =
        split(
            css.toLowerCase(Locale.ROOT).replaceAll("(?s)/\\*.*?\\*/", " "),
            letter -> letter == ';');
    String value =
        declarations.isEmpty()
            ? ""
            : declarations.get(declarations.size() - 1).replaceFirst("^[a-z-]+\\s*:", "");
    return split(VARIABLE.matcher(value).replaceAll("$1"), letter -> letter == ',');
  }

  static List<String> words(String part) {
    return split(part.toLowerCase(Locale.ROOT), Character::isWhitespace);
  }

  /** Returns what a call of this function has between its brackets. */
  static Optional<String> inside(String name, String call) {
    return call.startsWith(name + "(") && call.endsWith(")")
        ? Optional.of(call.substring(name.length() + 1, call.length() - 1))
        : Optional.empty();
  }

  static Optional<CssLength> percentage(String word) {
    return number(word, Map.of("%", 1.0))
        .map(percent -> new CssLength(percent, CssLength.Unit.PERCENT));
  }

  static Optional<Float> pixels(String word) {
    return number(word, Map.of("px", 1.0, "rem", (double) REM, "pt", 4 / 3.0));
  }

  /** Reads pixels or a percentage. */
  static Optional<CssLength> length(String word) {
    return pixels(word).map(CssLength::pixels).or(() -> percentage(word));
  }

  static Optional<Float> degrees(String word) {
    return number(word, Map.of("deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0));
  }

  /** A zero needs no unit. */
  private static Optional<Float> number(String word, Map<String, Double> units) {
    Matcher number = NUMBER.matcher(word);
    if (!number.matches()) {
      return Optional.empty();
    }
    double value = Double.parseDouble(number.group(1));
    return value == 0 && number.group(2).isEmpty()
        ? Optional.of(0f)
        : Optional.ofNullable(units.get(number.group(2)))
            .map(worth -> Checks.number(word, value * worth));
  }

  /** What is inside brackets stays together. */
  private static List<String> split(String text, IntPredicate separates) {
    List<String> parts = new ArrayList<>();
    for (int i = 0, start = 0, depth = 0; i <= text.length(); i++) {
      if (i == text.length() || (depth == 0 && separates.test(text.charAt(i)))) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      }
    }
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }
}

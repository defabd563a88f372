package io.effing.canvas.internal.style;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A shadow that is written as in CSS. */
public record PastedShadow(Shadow shadow, boolean isInset) {
  /**
   * Reads a list of them, the front one first.
   *
   * @param color for those that name none
   * @param isOfBox whether they may spread, and be inset
   */
  public static List<PastedShadow> parse(String css, int color, boolean isOfBox) {
    return CssText.list(css).stream()
        .filter(part -> !part.equals("none"))
        .flatMap(
            part ->
                part.startsWith("drop-shadow(") ? CssText.words(part).stream() : Stream.of(part))
        .map(part -> parseOne(CssText.inside("drop-shadow", part).orElse(part), color, isOfBox))
        .toList();
  }

  private static PastedShadow parseOne(String text, int color, boolean isOfBox) {
    List<String> words = new ArrayList<>(CssText.words(text));
    boolean isInset = isOfBox && words.remove("inset");
    List<Float> lengths =
        new ArrayList<>(words.stream().flatMap(word -> CssText.pixels(word).stream()).toList());
    words.removeIf(word -> CssText.pixels(word).isPresent() || word.equals("currentcolor"));
    if (lengths.size() < 2 || lengths.size() > (isOfBox ? 4 : 3) || words.size() > 1) {
      throw new IllegalArgumentException(
          '"'
              + text
              + "\" is not a CSS shadow in px or rem, such as "
              + (isOfBox ? "0 8px 24px -4px #0006" : "0 2px 8px #0006"));
    }
    Collections.addAll(lengths, 0f, 0f);
    return new PastedShadow(
        new Shadow(
            lengths.get(0),
            lengths.get(1),
            Checks.blur(lengths.get(2)) / 2,
            lengths.get(3),
            words.isEmpty() ? color : Colors.parse(words.get(0))),
        isInset);
  }
}

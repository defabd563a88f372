package io.effing.canvas.internal.style;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A colour of a gradient. Its place is auto if it lies evenly between its neighbours. */
public record ColorStop(int color, CssLength place) {
  /**
   * Reads a colour, which one or two places may follow. With two it is two stops.
   *
   * @param place reads a word, and gives nothing if it is no place
   */
  static Stream<ColorStop> parse(String written, Function<String, Optional<CssLength>> place) {
    List<String> words = CssText.words(written);
    List<CssLength> places = words.stream().flatMap(word -> place.apply(word).stream()).toList();
    int color =
        Colors.parse(
            places.size() > 2
                ? written
                : words.stream().filter(word -> place.apply(word).isEmpty()).collect(joining(" ")));
    return (places.isEmpty() ? Stream.of(CssLength.AUTO) : places.stream())
        .map(each -> new ColorStop(color, each));
  }

  /** Returns the places as fractions of a line of this length, none before an earlier one. */
  static float[] fractions(List<ColorStop> stops, float length) {
    float[] fractions = new float[stops.size()];
    int known = 0;
    for (int i = 0; i < fractions.length; i++) {
      CssLength place = stops.get(i).place();
      boolean isGiven = !place.equals(CssLength.AUTO);
      if (isGiven || i == fractions.length - 1) {
        float given =
            isGiven ? place.value() / (place.unit() == CssLength.Unit.PERCENT ? 100 : length) : 1;
        fractions[i] = i == 0 ? given : Math.max(fractions[known], given);
        for (int j = known + 1; j < i; j++) {
          fractions[j] =
              fractions[known] + (fractions[i] - fractions[known]) * (j - known) / (i - known);
        }
        known = i;
      }
    }
    return fractions;
  }
}

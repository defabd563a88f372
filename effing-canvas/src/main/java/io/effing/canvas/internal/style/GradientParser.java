package io.effing.canvas.internal.style;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a gradient that is written as in CSS. */
public final class GradientParser {
  private static final Pattern CALL =
      Pattern.compile("(?s)(repeating-)?(linear|radial|conic)-gradient\\((.*)\\)");
  private static final Map<String, Integer> SIDES =
      Map.of("top", 0, "right", 90, "bottom", 180, "left", 270);
  private static final Map<String, Integer> ACROSS = Map.of("left", 0, "center", 50, "right", 100);
  private static final Map<String, Integer> DOWN = Map.of("top", 0, "center", 50, "bottom", 100);

  private final String written;

  /** Those before the first comma that have not been read, unless a stop is there. */
  private final List<String> words = new ArrayList<>();

  private GradientParser(String written) {
    this.written = written;
  }

  public static CssGradient parse(String css) {
    List<String> parts = CssText.list(css);
    return new GradientParser(css).read(parts.size() == 1 ? parts.get(0) : "");
  }

  private CssGradient read(String text) {
    List<String> around = new ArrayList<>(CssText.words(text));
    around.removeAll(List.of("no-repeat", "repeat", "!important"));
    Matcher call = CALL.matcher(around.isEmpty() ? "" : around.remove(0));
    if (!call.matches()) {
      throw refusal("it must be one linear-, radial- or conic-gradient(...)");
    }
    if (!around.isEmpty()) {
      throw refusal("a gradient fills its box, so leave out " + String.join(" ", around));
    }
    Deque<String> parts = new ArrayDeque<>(CssText.list(call.group(3)));
    if (!parts.isEmpty()
        && parts
            .peek()
            .matches("(?s)([-+.\\d]|(to|at|in|from|circle|ellipse|closest|farthest)\\b).*")) {
      words.addAll(CssText.words(parts.remove()));
    }
    Mixing mixing = mixing();
    GradientShape shape =
        switch (call.group(2)) {
          case "linear" -> linear();
          case "radial" -> radial(center());
          default -> conic(center());
        };
    if (!words.isEmpty()) {
      throw refusal(String.join(" ", words) + " is not understood");
    }
    Function<String, Optional<CssLength>> place =
        shape instanceof GradientShape.Conic ? GradientParser::turn : CssText::length;
    List<ColorStop> stops = new ArrayList<>();
    List<CssGradient.Hint> hints = new ArrayList<>();
    for (String part : parts) {
      place
          .apply(part)
          .ifPresentOrElse(
              hint -> hints.add(new CssGradient.Hint(stops.size() - 1, hint)),
              () -> ColorStop.parse(part, place).forEach(stops::add));
    }
    return new CssGradient(
        shape, List.copyOf(stops), List.copyOf(hints), mixing, call.group(1) != null);
  }

  private Mixing mixing() {
    int at = words.indexOf("in");
    if (at < 0) {
      return Mixing.SRGB;
    }
    List<String> named = words.subList(at, Math.min(words.size(), at + 2));
    Mixing mixing =
        constant(Mixing.values(), named.get(named.size() - 1))
            .orElseThrow(() -> refusal("it can be mixed in srgb, oklab or oklch"));
    named.clear();
    words.removeAll(words.contains("shorter") ? List.of("shorter", "hue") : List.of());
    return mixing;
  }

  private GradientShape linear() {
    if (!words.remove("to")) {
      return new GradientShape.Linear(take(CssText::degrees).orElse(180f), false);
    }
    int first =
        take(word -> Optional.ofNullable(SIDES.get(word)))
            .orElseThrow(() -> refusal("a side must follow \"to\""));
    return take(word ->
            Optional.ofNullable(SIDES.get(word)).filter(second -> (second + first) % 180 != 0))
        .map(
            second ->
                new GradientShape.Linear(
                    first + (float) Math.IEEEremainder(second - first, 360) / 2, true))
        .orElse(new GradientShape.Linear(first, false));
  }

  private GradientShape conic(GradientShape.Center center) {
    return new GradientShape.Conic(
        words.remove("from") ? take(CssText::degrees).orElse(0f) : 0, center);
  }

  private GradientShape radial(GradientShape.Center center) {
    words.remove("ellipse");
    boolean isCircle = words.remove("circle");
    GradientShape.Reach reach =
        take(word -> constant(GradientShape.Reach.values(), word))
            .orElse(GradientShape.Reach.FARTHEST_CORNER);
    CssLength across = take(CssText::length).orElse(CssLength.AUTO).asSize("radius");
    return new GradientShape.Radial(
        center, isCircle, reach, across, take(CssText::length).orElse(across).asSize("radius"));
  }

  private GradientShape.Center center() {
    int at = words.indexOf("at");
    if (at < 0) {
      return GradientShape.Center.MIDDLE;
    }
    List<String> place = new ArrayList<>(words.subList(at + 1, words.size()));
    words.subList(at, words.size()).clear();
    if (place.size() == 1) {
      place.add("center");
    }
    if (place.size() != 2) {
      throw refusal("one or two values must follow \"at\"");
    }
    if (place.get(0).matches("top|bottom") || place.get(1).matches("left|right")) {
      Collections.reverse(place);
    }
    return new GradientShape.Center(
        coordinate(place.get(0), ACROSS), coordinate(place.get(1), DOWN));
  }

  private CssLength coordinate(String word, Map<String, Integer> names) {
    return CssText.length(names.containsKey(word) ? names.get(word) + "%" : word)
        .orElseThrow(() -> refusal(word + " is not a place"));
  }

  /** Reads the next word, if it is of this kind. */
  private <T> Optional<T> take(Function<String, Optional<T>> reader) {
    Optional<T> value = words.stream().findFirst().flatMap(reader);
    value.ifPresent(unused -> words.remove(0));
    return value;
  }

  private static Optional<CssLength> turn(String word) {
    return CssText.percentage(word)
        .or(
            () ->
                CssText.degrees(word)
                    .map(degrees -> new CssLength(degrees / 3.6f, CssLength.Unit.PERCENT)));
  }

  private static <E extends Enum<E>> Optional<E> constant(E[] all, String word) {
    return Stream.of(all)
        .filter(each -> each.name().replace('_', '-').equalsIgnoreCase(word))
        .findAny();
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        '"'
            + written.substring(0, Math.min(200, written.length()))
            + "\" is not a CSS gradient: "
            + reason);
  }
}

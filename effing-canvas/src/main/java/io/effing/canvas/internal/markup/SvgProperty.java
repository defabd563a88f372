package io.effing.canvas.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A property of CSS that an SVG can have: how it is read, and where it comes from if it is not set.
 */
public final class SvgProperty<T> {
  /** Returns null for a value that is invalid. */
  interface Parser<T> {
    @Nullable T parse(String text, SvgNode node);
  }

  /** These are not attributes too. */
  private static final Set<String> ONLY_IN_CSS =
      Set.of(
          "mix-blend-mode",
          "isolation",
          "transform-box",
          "background-color",
          "white-space",
          "text-transform");

  private static final List<String> SIZES =
      List.of("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large");
  private static final List<Float> SIZES_IN_PIXELS = List.of(9f, 10f, 13f, 16f, 18f, 24f, 32f);

  // Paint
  public static final SvgProperty<Integer> COLOR =
      inherited("color", 0xff000000, (text, node) -> SvgColors.parse(text));
  public static final SvgProperty<String> FILL = inherited("fill", "black", SvgProperty::paint);
  public static final SvgProperty<Float> FILL_OPACITY =
      inherited("fill-opacity", 1f, SvgProperty::alpha);
  public static final SvgProperty<String> FILL_RULE =
      inherited("fill-rule", "nonzero", oneOf("nonzero|evenodd"));
  public static final SvgProperty<String> STROKE = inherited("stroke", "none", SvgProperty::paint);
  public static final SvgProperty<Float> STROKE_OPACITY =
      inherited("stroke-opacity", 1f, SvgProperty::alpha);
  public static final SvgProperty<Float> STROKE_WIDTH =
      inherited("stroke-width", 1f, (text, node) -> atLeast(0, node.length(text, node.diagonal())));
  public static final SvgProperty<String> LINECAP =
      inherited("stroke-linecap", "butt", oneOf("butt|round|square"));
  public static final SvgProperty<String> LINEJOIN =
      inherited("stroke-linejoin", "miter", oneOf("miter|round|bevel"));
  public static final SvgProperty<Float> MITERLIMIT =
      inherited(
          "stroke-miterlimit",
          4f,
          (text, node) -> text.endsWith("%") ? null : atLeast(1, Numbers.fraction(text)));
  public static final SvgProperty<List<Float>> DASHARRAY =
      inherited("stroke-dasharray", List.of(), SvgProperty::dashes);
  public static final SvgProperty<Float> DASHOFFSET =
      inherited("stroke-dashoffset", 0f, (text, node) -> node.length(text, node.diagonal()));
  public static final SvgProperty<String> PAINT_ORDER =
      inherited("paint-order", "normal", oneOf("normal|(\\s*(fill|stroke|markers)){1,3}"));
  public static final SvgProperty<String> VECTOR_EFFECT =
      own("vector-effect", "none", oneOf("none|non-scaling-stroke"));
  public static final SvgProperty<String> SHAPE_RENDERING =
      inherited("shape-rendering", "auto", oneOf("\\w+"));
  public static final SvgProperty<String> IMAGE_RENDERING =
      inherited("image-rendering", "auto", oneOf("[\\w-]+"));
  public static final SvgProperty<String> MARKER_START =
      inherited("marker-start", "", SvgProperty::link);
  public static final SvgProperty<String> MARKER_MID =
      inherited("marker-mid", "", SvgProperty::link);
  public static final SvgProperty<String> MARKER_END =
      inherited("marker-end", "", SvgProperty::link);
  public static final SvgProperty<String> STOP_COLOR =
      own("stop-color", "black", SvgProperty::color);
  public static final SvgProperty<Float> STOP_OPACITY = own("stop-opacity", 1f, SvgProperty::alpha);
  public static final SvgProperty<String> BACKGROUND =
      own("background-color", "transparent", SvgProperty::color);

  // What is done with an element as a whole
  public static final SvgProperty<String> DISPLAY = own("display", "inline", oneOf("[a-z -]+"));
  public static final SvgProperty<String> VISIBILITY =
      inherited("visibility", "visible", oneOf("visible|hidden|collapse"));
  public static final SvgProperty<String> OVERFLOW =
      own("overflow", "hidden", oneOf("visible|auto|hidden|scroll|clip"));
  public static final SvgProperty<String> TRANSFORM =
      own(
          "transform",
          "",
          (text, node) -> Transforms.parse(text, node, node.viewport) == null ? null : text);
  public static final SvgProperty<String> TRANSFORM_ORIGIN =
      own("transform-origin", "", (text, node) -> text);
  public static final SvgProperty<String> TRANSFORM_BOX =
      own("transform-box", "view-box", oneOf("[a-z]+-box"));
  public static final SvgProperty<Float> OPACITY = own("opacity", 1f, SvgProperty::alpha);
  public static final SvgProperty<String> BLEND_MODE =
      own("mix-blend-mode", "normal", oneOf("[a-z-]+"));
  public static final SvgProperty<String> ISOLATION =
      own("isolation", "auto", oneOf("auto|isolate"));
  public static final SvgProperty<String> CLIP_PATH =
      own("clip-path", "none", (text, node) -> text);
  public static final SvgProperty<String> CLIP_RULE =
      inherited("clip-rule", "nonzero", oneOf("nonzero|evenodd"));
  public static final SvgProperty<String> MASK = own("mask", "none", (text, node) -> text);
  public static final SvgProperty<String> MASK_TYPE =
      own("mask-type", "luminance", oneOf("luminance|alpha"));
  public static final SvgProperty<String> INTERPOLATION =
      inherited("color-interpolation", "srgb", oneOf("auto|srgb|linearrgb"));

  // Filters
  public static final SvgProperty<List<Css.Call>> FILTER =
      own("filter", List.of(), (text, node) -> text.equals("none") ? List.of() : Css.calls(text));
  public static final SvgProperty<String> FILTER_INTERPOLATION =
      inherited("color-interpolation-filters", "linearrgb", oneOf("auto|srgb|linearrgb"));
  public static final SvgProperty<String> FLOOD_COLOR =
      own("flood-color", "black", SvgProperty::color);
  public static final SvgProperty<Float> FLOOD_OPACITY =
      own("flood-opacity", 1f, SvgProperty::alpha);
  public static final SvgProperty<String> LIGHTING_COLOR =
      own("lighting-color", "white", SvgProperty::color);

  // Text
  public static final SvgProperty<List<String>> FONT_FAMILY =
      inherited(
          "font-family",
          List.of(),
          (text, node) -> Css.split(text, ",").stream().map(Css::unquoted).toList());
  public static final SvgProperty<Float> FONT_SIZE =
      inherited("font-size", 16f, SvgProperty::fontSize);
  public static final SvgProperty<Integer> FONT_WEIGHT =
      inherited("font-weight", 400, SvgProperty::fontWeight);
  public static final SvgProperty<String> FONT_STYLE =
      inherited("font-style", "normal", oneOf("normal|italic|oblique.*"));
  public static final SvgProperty<String> FONT_VARIANT =
      inherited("font-variant", "normal", oneOf("[a-z -]+"));
  public static final SvgProperty<Float> LETTER_SPACING =
      inherited("letter-spacing", 0f, SvgProperty::spacing);
  public static final SvgProperty<Float> WORD_SPACING =
      inherited("word-spacing", 0f, SvgProperty::spacing);
  public static final SvgProperty<String> TEXT_ANCHOR =
      inherited("text-anchor", "start", oneOf("start|middle|end"));
  public static final SvgProperty<String> TEXT_DECORATION =
      inherited("text-decoration", "none", oneOf(".+"));
  public static final SvgProperty<String> TEXT_TRANSFORM =
      inherited("text-transform", "none", oneOf("[a-z]+"));
  public static final SvgProperty<String> DOMINANT_BASELINE =
      inherited("dominant-baseline", "auto", oneOf("[a-z-]+"));
  public static final SvgProperty<String> ALIGNMENT_BASELINE =
      own("alignment-baseline", "auto", oneOf("[a-z-]+"));
  public static final SvgProperty<String> BASELINE_SHIFT =
      own("baseline-shift", "baseline", oneOf(".+"));
  public static final SvgProperty<String> DIRECTION =
      inherited("direction", "ltr", oneOf("ltr|rtl"));
  public static final SvgProperty<String> WRITING_MODE =
      inherited("writing-mode", "lr", oneOf("[a-z-]+"));
  public static final SvgProperty<String> WHITE_SPACE =
      inherited("white-space", "normal", oneOf("[a-z-]+"));

  /** The attribute xml:space. */
  public static final SvgProperty<String> SPACE =
      inherited("space", "default", oneOf("default|preserve"));

  final String name;
  final boolean isInherited;
  final T initial;
  final Parser<T> parser;

  private SvgProperty(String name, boolean isInherited, T initial, Parser<T> parser) {
    this.name = name;
    this.isInherited = isInherited;
    this.initial = initial;
    this.parser = parser;
  }

  boolean isAttribute() {
    return !ONLY_IN_CSS.contains(name);
  }

  private static <T> SvgProperty<T> inherited(String name, T initial, Parser<T> parser) {
    return new SvgProperty<>(name, true, initial, parser);
  }

  private static <T> SvgProperty<T> own(String name, T initial, Parser<T> parser) {
    return new SvgProperty<>(name, false, initial, parser);
  }

  /** Its values are in lower case. */
  private static Parser<String> oneOf(String pattern) {
    Pattern known = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    return (text, node) -> known.matcher(text).matches() ? Css.lower(text) : null;
  }

  /** It stays text, since {@code currentColor} is inherited as a word. */
  private static @Nullable String color(String text, SvgNode node) {
    return text.equalsIgnoreCase("currentColor") || SvgColors.parse(text) != null ? text : null;
  }

  private static @Nullable String paint(String text, SvgNode node) {
    return text.equalsIgnoreCase("none")
            || text.startsWith("context-")
            || text.regionMatches(true, 0, "url(", 0, 4)
        ? text
        : color(text, node);
  }

  private static @Nullable String link(String text, SvgNode node) {
    return text.equals("none") ? "" : Css.url(text).orElse(null);
  }

  private static @Nullable Float alpha(String text, SvgNode node) {
    Float alpha = Numbers.fraction(text);
    return alpha == null ? null : Math.max(0, Math.min(1, alpha));
  }

  private static @Nullable Float atLeast(float least, @Nullable Float value) {
    return value == null || value < least ? null : value;
  }

  private static @Nullable List<Float> dashes(String text, SvgNode node) {
    List<Float> dashes = new ArrayList<>();
    for (String word : Css.split(text.equals("none") ? "" : text, ", \t\r\n")) {
      Float dash = atLeast(0, node.length(word, node.diagonal()));
      if (dash == null) {
        return null;
      }
      dashes.add(dash);
    }
    return dashes;
  }

  private static @Nullable Float spacing(String text, SvgNode node) {
    return text.equals("normal") ? Float.valueOf(0) : node.length(text, node.get(FONT_SIZE));
  }

  private static @Nullable Float fontSize(String text, SvgNode node) {
    float outer = node.inherited(FONT_SIZE);
    if (SIZES.contains(text)) {
      return SIZES_IN_PIXELS.get(SIZES.indexOf(text));
    }
    return switch (text) {
      case "larger" -> outer * 1.2f;
      case "smaller" -> outer / 1.2f;
      default -> atLeast(0, node.length(text, outer, () -> outer));
    };
  }

  private static @Nullable Integer fontWeight(String text, SvgNode node) {
    int outer = node.inherited(FONT_WEIGHT);
    return switch (Css.lower(text)) {
      case "normal" -> 400;
      case "bold" -> 700;
      case "bolder" -> outer < 350 ? 400 : outer < 550 ? 700 : 900;
      case "lighter" -> outer < 550 ? 100 : outer < 750 ? 400 : 700;
      default -> text.matches("[1-9]\\d{0,2}") ? Integer.valueOf(text) : null;
    };
  }
}

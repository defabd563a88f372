package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key of a {@link Style}, with its default. Lists of four go clockwise from the top (left). */
final class Property<T> {
  private static final List<Property<?>> ALL = new ArrayList<>();
  static final List<Property<?>> INHERITED = new ArrayList<>();

  static final Property<String> ID = own(null);
  static final Property<Boolean> HIDDEN = own(false);

  static final Property<Length> WIDTH = own(Length.AUTO);
  static final Property<Length> HEIGHT = own(Length.AUTO);
  static final Property<Length> MIN_WIDTH = own(Length.AUTO);
  static final Property<Length> MAX_WIDTH = own(Length.AUTO);
  static final Property<Length> MIN_HEIGHT = own(Length.AUTO);
  static final Property<Length> MAX_HEIGHT = own(Length.AUTO);
  static final Property<Float> ASPECT_RATIO = own(null);
  static final Property<List<Length>> MARGIN = four(Length.ZERO);
  static final Property<List<Length>> PADDING = four(Length.ZERO);
  static final Property<Boolean> REVERSED = own(false);
  static final Property<Boolean> WRAP = own(false);
  static final Property<Float> VERTICAL_GAP = own(0f);
  static final Property<Float> HORIZONTAL_GAP = own(0f);
  static final Property<Justify> JUSTIFY = own(Justify.START);
  static final Property<Align> ALIGN = own(Align.STRETCH);
  static final Property<Justify> ALIGN_CONTENT = own(null);
  static final Property<Align> ALIGN_SELF = own(null);
  static final Property<Float> GROW = own(0f);
  static final Property<Float> SHRINK = own(null);
  static final Property<Length> BASIS = own(Length.AUTO);
  static final Property<Boolean> ABSOLUTE = own(false);
  static final Property<List<Length>> INSET = four(Length.AUTO);
  static final Property<Boolean> CLIP = own(false);

  static final Property<Integer> BACKGROUND_COLOR = own(0);
  static final Property<List<BackgroundLayer>> BACKGROUNDS = own(List.of());
  static final Property<Fit> FIT = own(Fit.COVER);
  static final Property<Float> FOCUS_X = own(0.5f);
  static final Property<Float> FOCUS_Y = own(0.5f);
  static final Property<List<Stroke>> BORDERS = four(Stroke.NONE);
  static final Property<List<Length>> RADII = four(Length.ZERO);
  static final Property<List<Shadow>> SHADOWS = own(List.of());
  static final Property<List<Shadow>> INSET_SHADOWS = own(List.of());
  static final Property<Float> OPACITY = own(1f);
  static final Property<Blend> BLEND = own(Blend.NORMAL);
  static final Property<List<Transform>> TRANSFORMS = own(List.of());
  static final Property<Length> ORIGIN_X = own(Length.HALF);
  static final Property<Length> ORIGIN_Y = own(Length.HALF);
  static final Property<List<CssFilter>> FILTERS = own(List.of());
  static final Property<Float> BACKDROP_BLUR = own(0f);

  static final Property<Mask> MASK = own(null);
  static final Property<Boolean> INSIDE_MASKS = own(null);
  static final Property<Long> MASK_LAYERS = own(-1L);

  static final Property<Integer> COLOR = inherited(0xff000000);

  /** The gradient that fills the letters, if any. An empty list hides an inherited one. */
  static final Property<List<Gradient>> INKS = inherited(List.of());

  static final Property<List<String>> FONT_FAMILIES = inherited(List.of());
  static final Property<Float> FONT_SIZE = inherited(16f);
  static final Property<Integer> FONT_WEIGHT = inherited(400);
  static final Property<Boolean> ITALIC = inherited(false);
  static final Property<Float> LETTER_SPACING = inherited(0f);
  static final Property<Stroke> TEXT_STROKE = inherited(Stroke.NONE);
  static final Property<Boolean> UNDERLINE = inherited(false);
  static final Property<Boolean> LINE_THROUGH = inherited(false);
  static final Property<Integer> HIGHLIGHT = inherited(0);
  static final Property<TextAlign> TEXT_ALIGN = inherited(TextAlign.START);
  static final Property<Float> LINE_HEIGHT = inherited(null);
  static final Property<TextWrap> TEXT_WRAP = inherited(TextWrap.WRAP);
  static final Property<List<Shadow>> TEXT_SHADOWS = inherited(List.of());
  static final Property<List<String>> FONT_FEATURES = inherited(List.of());
  static final Property<String> LANGUAGE = inherited("en");
  static final Property<Boolean> RIGHT_TO_LEFT = inherited(null);
  static final Property<Integer> LINE_CLAMP = own(Integer.MAX_VALUE);
  static final Property<Float> SMALLEST_FONT_SIZE = own(null);

  final int index = ALL.size();
  private final @Nullable T initial;

  private Property(@Nullable T initial) {
    this.initial = initial;
  }

  static int count() {
    return ALL.size();
  }

  T initial() {
    return requireNonNull(initial);
  }

  private static <T> Property<T> own(@Nullable T initial) {
    Property<T> property = new Property<>(initial);
    ALL.add(property);
    return property;
  }

  private static <T> Property<List<T>> four(T initial) {
    return own(Collections.nCopies(4, initial));
  }

  private static <T> Property<T> inherited(@Nullable T initial) {
    Property<T> property = own(initial);
    INHERITED.add(property);
    return property;
  }
}

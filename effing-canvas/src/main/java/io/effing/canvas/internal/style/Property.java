package io.effing.canvas.internal.style;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.Align;
import io.effing.canvas.Blend;
import io.effing.canvas.Fit;
import io.effing.canvas.Justify;
import io.effing.canvas.TextAlign;
import io.effing.canvas.TextCase;
import io.effing.canvas.TextWrap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key of a {@link Style}, with its default. Lists of four go clockwise from the top (left). */
public final class Property<T> {
  private static final List<Property<?>> ALL = new ArrayList<>();
  static final List<Property<?>> INHERITED = new ArrayList<>();

  public static final Property<String> ID = own(null);
  public static final Property<Boolean> HIDDEN = own(false);

  public static final Property<CssLength> WIDTH = own(CssLength.AUTO);
  public static final Property<CssLength> HEIGHT = own(CssLength.AUTO);
  public static final Property<CssLength> MIN_WIDTH = own(CssLength.AUTO);
  public static final Property<CssLength> MAX_WIDTH = own(CssLength.AUTO);
  public static final Property<CssLength> MIN_HEIGHT = own(CssLength.AUTO);
  public static final Property<CssLength> MAX_HEIGHT = own(CssLength.AUTO);
  public static final Property<Float> ASPECT_RATIO = own(null);
  public static final Property<List<CssLength>> MARGIN = four(CssLength.ZERO);
  public static final Property<List<CssLength>> PADDING = four(CssLength.ZERO);
  public static final Property<Boolean> REVERSED = own(false);
  public static final Property<Boolean> WRAP = own(false);
  public static final Property<Float> VERTICAL_GAP = own(0f);
  public static final Property<Float> HORIZONTAL_GAP = own(0f);
  public static final Property<Justify> JUSTIFY = own(Justify.START);
  public static final Property<Align> ALIGN = own(Align.STRETCH);
  public static final Property<Justify> ALIGN_CONTENT = own(null);
  public static final Property<Align> ALIGN_SELF = own(null);
  public static final Property<Float> GROW = own(0f);
  public static final Property<Float> SHRINK = own(null);
  public static final Property<CssLength> BASIS = own(CssLength.AUTO);
  public static final Property<Boolean> ABSOLUTE = own(false);
  public static final Property<List<CssLength>> INSET = four(CssLength.AUTO);
  public static final Property<Boolean> CLIP = own(false);

  public static final Property<Integer> BACKGROUND_COLOR = own(0);
  public static final Property<List<BackgroundLayer>> BACKGROUNDS = own(List.of());
  public static final Property<Fit> FIT = own(Fit.COVER);
  public static final Property<Float> FOCUS_X = own(0.5f);
  public static final Property<Float> FOCUS_Y = own(0.5f);
  public static final Property<List<Stroke>> BORDERS = four(Stroke.NONE);
  public static final Property<List<CssLength>> RADII = four(CssLength.ZERO);
  public static final Property<List<Shadow>> SHADOWS = own(List.of());
  public static final Property<List<Shadow>> INSET_SHADOWS = own(List.of());
  public static final Property<Float> OPACITY = own(1f);
  public static final Property<Blend> BLEND = own(Blend.NORMAL);
  public static final Property<List<Transform>> TRANSFORMS = own(List.of());
  public static final Property<CssLength> ORIGIN_X = own(CssLength.HALF);
  public static final Property<CssLength> ORIGIN_Y = own(CssLength.HALF);
  public static final Property<List<CssFilter>> FILTERS = own(List.of());
  public static final Property<Float> BACKDROP_BLUR = own(0f);

  public static final Property<Mask> MASK = own(null);
  public static final Property<Boolean> INSIDE_MASKS = own(null);
  public static final Property<Long> MASK_LAYERS = own(-1L);

  public static final Property<Integer> COLOR = inherited(0xff000000);

  /** The gradient that fills the letters, if any. An empty list hides an inherited one. */
  public static final Property<List<CssGradient>> INKS = inherited(List.of());

  public static final Property<List<String>> FONT_FAMILIES = inherited(List.of());
  public static final Property<Float> FONT_SIZE = inherited(16f);
  public static final Property<Integer> FONT_WEIGHT = inherited(400);
  public static final Property<Boolean> ITALIC = inherited(false);
  public static final Property<List<FontAxis>> FONT_AXES = inherited(List.of());
  public static final Property<TextCase> TEXT_CASE = inherited(TextCase.NONE);
  public static final Property<Float> LETTER_SPACING = inherited(0f);
  public static final Property<Stroke> TEXT_STROKE = inherited(Stroke.NONE);
  public static final Property<Boolean> UNDERLINE = inherited(false);
  public static final Property<Boolean> LINE_THROUGH = inherited(false);
  public static final Property<Integer> HIGHLIGHT = inherited(0);
  public static final Property<TextAlign> TEXT_ALIGN = inherited(TextAlign.START);

  /** A percentage is of the font size. */
  public static final Property<CssLength> LINE_HEIGHT = inherited(null);

  public static final Property<TextWrap> TEXT_WRAP = inherited(TextWrap.WRAP);
  public static final Property<List<Shadow>> TEXT_SHADOWS = inherited(List.of());
  public static final Property<List<String>> FONT_FEATURES = inherited(List.of());
  public static final Property<String> LANGUAGE = inherited("en");
  public static final Property<Boolean> RIGHT_TO_LEFT = inherited(null);
  public static final Property<Boolean> TRIMS_TO_CAPITALS = own(false);
  public static final Property<Integer> LINE_CLAMP = own(Integer.MAX_VALUE);
  public static final Property<Float> SMALLEST_FONT_SIZE = own(null);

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

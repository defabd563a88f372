package io.effing.canvas.internal.markup;

import io.github.humbleui.types.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** An element in one of the places where it is drawn, with the style that it inherits there. */
public final class SvgNode {
  private static final int MOST_VARIABLES = 32;
  private static final Rect UNIT = Rect.makeWH(1, 1);

  public final SvgElement element;
  public final @Nullable SvgNode parent;

  /** What its percentages are of. */
  public final Rect viewport;

  /** For a marker, the shape that it is on. */
  public final @Nullable SvgNode marked;

  private final int currentColor;
  private final Map<SvgProperty<?>, Object> values = new HashMap<>();

  private SvgNode(SvgElement element, @Nullable SvgNode parent, Rect viewport, int currentColor) {
    this(element, parent, viewport, currentColor, null);
  }

  private SvgNode(
      SvgElement element,
      @Nullable SvgNode parent,
      Rect viewport,
      int currentColor,
      @Nullable SvgNode marked) {
    this.marked = marked;
    this.element = element;
    this.parent = parent;
    this.viewport = viewport;
    this.currentColor = currentColor;
  }

  /** The colour is that of the text around the picture. */
  public static SvgNode root(SvgElement root, Rect viewport, int currentColor) {
    return new SvgNode(root, null, viewport, currentColor);
  }

  /** Returns an element that inherits from this one. */
  public SvgNode child(SvgElement child) {
    return new SvgNode(child, this, viewport, currentColor);
  }

  /**
   * Returns a definition that this one refers to, which inherits from where it stands in the file.
   */
  public SvgNode definition(SvgElement other) {
    return other.parent == null
        ? root(other, viewport, currentColor)
        : definition(other.parent).child(other);
  }

  public SvgNode in(Rect other) {
    return new SvgNode(
        element, parent, Rect.makeWH(other.getWidth(), other.getHeight()), currentColor, marked);
  }

  /** Returns a copy of a marker that is on a shape. */
  public SvgNode on(SvgNode shape) {
    return new SvgNode(element, parent, viewport, currentColor, shape);
  }

  /** Returns a copy whose lengths are fractions of a bounding box. */
  public SvgNode inFractions() {
    return in(UNIT);
  }

  @SuppressWarnings("unchecked") // each is stored under its own property
  public <T> T get(SvgProperty<T> property) {
    T value = (T) values.get(property);
    if (value == null) {
      value = compute(property);
      values.put(property, value);
    }
    return value;
  }

  public boolean is(SvgProperty<String> property, String value) {
    return get(property).equals(value);
  }

  /** Returns a colour, or null if it is none. */
  public @Nullable Integer color(String text) {
    return text.equalsIgnoreCase("currentColor") ? get(SvgProperty.COLOR) : SvgColors.parse(text);
  }

  /** Returns the colour of a property, with an opacity. */
  public int color(SvgProperty<String> property, float opacity) {
    int color = Objects.requireNonNullElse(color(get(property)), 0);
    return (Math.round((color >>> 24) * opacity) << 24) | (color & 0xffffff);
  }

  /** Returns an attribute, unless CSS overrules it, as it may for the geometry of a shape. */
  public String geometry(String name) {
    List<String> declared =
        element.is("path", "rect", "circle", "ellipse", "image")
            ? element.declared(name)
            : List.of();
    return declared.isEmpty() ? element.attribute(name) : withVariables(declared.get(0));
  }

  /** Returns a length across, such as {@code x} or {@code width}. */
  public float across(String name, float otherwise) {
    return Objects.requireNonNullElse(length(geometry(name), viewport.getWidth()), otherwise);
  }

  public float down(String name, float otherwise) {
    return Objects.requireNonNullElse(length(geometry(name), viewport.getHeight()), otherwise);
  }

  /** Returns an attribute that is a bare number. */
  public float number(String name, float otherwise) {
    return Objects.requireNonNullElse(
        Numbers.withUnit(element.attribute(name), unit -> unit.isEmpty() ? 1 : Double.NaN),
        otherwise);
  }

  /** What a percentage is of that goes neither across nor down. */
  public float diagonal() {
    return (float) (Math.hypot(viewport.getWidth(), viewport.getHeight()) / Math.sqrt(2));
  }

  /** Returns a length in pixels, or null if it is none. A percentage is of {@code whole}. */
  public @Nullable Float length(String text, float whole) {
    return length(text, whole, () -> get(SvgProperty.FONT_SIZE));
  }

  @Nullable Float length(String text, float whole, DoubleSupplier em) {
    return Numbers.withUnit(
        text,
        unit ->
            switch (unit) {
              case "", "px" -> 1;
              case "%" -> whole / 100.0;
              case "in" -> 96;
              case "cm" -> 96 / 2.54;
              case "mm" -> 96 / 25.4;
              case "q" -> 96 / 101.6;
              case "pt" -> 96 / 72.0;
              case "pc" -> 16;
              case "em" -> em.getAsDouble();
              case "ex", "ch" -> em.getAsDouble() / 2;
              case "rem" -> parent == null ? 16 : top().get(SvgProperty.FONT_SIZE);
              case "vw" -> viewport.getWidth() / 100.0;
              case "vh" -> viewport.getHeight() / 100.0;
              case "vmin" -> Math.min(viewport.getWidth(), viewport.getHeight()) / 100.0;
              case "vmax" -> Math.max(viewport.getWidth(), viewport.getHeight()) / 100.0;
              default -> Double.NaN;
            });
  }

  @SuppressWarnings("unchecked") // it is the property of a colour
  <T> T inherited(SvgProperty<T> property) {
    return parent != null
        ? parent.get(property)
        : property.equals(SvgProperty.COLOR) ? (T) Integer.valueOf(currentColor) : property.initial;
  }

  private SvgNode top() {
    return parent == null ? this : parent.top();
  }

  private <T> T compute(SvgProperty<T> property) {
    for (String declared : element.declared(property.name)) {
      T value = parse(property, declared);
      if (value != null) {
        return value;
      }
    }
    T value =
        element.has(property.name) && property.isAttribute()
            ? parse(property, element.attribute(property.name))
            : null;
    return value != null ? value : property.isInherited ? inherited(property) : property.initial;
  }

  private <T> @Nullable T parse(SvgProperty<T> property, String declared) {
    String text = withVariables(declared);
    return switch (text) {
      case "" -> null;
      case "inherit" -> inherited(property);
      case "initial" -> property.initial;
      case "unset" -> property.isInherited ? inherited(property) : property.initial;
      default -> property.parser.parse(text, this);
    };
  }

  /** Variables that refer to themselves leave nothing. */
  private String withVariables(String declared) {
    String text = declared;
    for (int count = 0, start; (start = text.indexOf("var(")) >= 0; count++) {
      if (count == MOST_VARIABLES) {
        return "";
      }
      int end = Css.find(text, start + 4, ")");
      String[] parts = text.substring(start + 4, end).split(",", 2);
      text =
          text.substring(0, start)
              + variable(parts[0].strip()).orElse(parts.length > 1 ? parts[1] : "")
              + text.substring(Math.min(text.length(), end + 1));
    }
    return text.strip();
  }

  private Optional<String> variable(String name) {
    return element.declared(name).stream()
        .findFirst()
        .or(() -> parent == null ? Optional.empty() : parent.variable(name));
  }
}

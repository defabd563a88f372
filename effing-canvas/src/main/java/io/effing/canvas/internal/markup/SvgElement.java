package io.effing.canvas.internal.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element as it stands in the file, or a piece of text between elements. */
public final class SvgElement {
  /** The tag of a piece of text. */
  public static final String TEXT = "#text";

  public final String tag;
  public final @Nullable SvgElement parent;
  public final List<SvgElement> children = new ArrayList<>(0);
  public final String text;

  /** The element before it in its parent. */
  final @Nullable SvgElement previous;

  /** Its place among its parent's elements, from 1. */
  final int position;

  /** The last of its children that is an element. */
  @Nullable SvgElement last;

  private final Map<String, String> attributes;

  /** What style sheets and its style attribute say of each property, the strongest first. */
  private Map<String, List<String>> declared = Map.of();

  SvgElement(String tag, @Nullable SvgElement parent, Map<String, String> attributes, String text) {
    this.tag = tag;
    this.parent = parent;
    this.attributes = attributes;
    this.text = text;
    previous = parent == null ? null : parent.last;
    position = previous == null ? 1 : previous.position + 1;
  }

  void add(SvgElement child) {
    children.add(child);
    last = child.tag.equals(TEXT) ? last : child;
  }

  public boolean is(String... tags) {
    return Arrays.asList(tags).contains(tag);
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Returns its value, which is empty if it is missing. */
  public String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** Returns the values that CSS gives a property, the strongest first. Any may be invalid. */
  List<String> declared(String property) {
    return declared.getOrDefault(property, List.of());
  }

  /** Overrules all that was declared before. */
  void declare(String property, String value) {
    if (declared.isEmpty()) {
      declared = new HashMap<>();
    }
    declared.computeIfAbsent(property, unused -> new ArrayList<>(1)).add(0, value);
  }
}

package io.effing.canvas.internal.style;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that were set for some properties. */
public final class Style {
  public static final Style EMPTY = new Style(new Object[Property.count()]);

  private final @Nullable Object[] values;

  private Style(@Nullable Object[] values) {
    this.values = values;
  }

  public <T> Style with(Property<T> property, T value) {
    @Nullable Object[] copy = values.clone();
    copy[property.index] = requireNonNull(value);
    return new Style(copy);
  }

  /** Returns a copy with one more value in a list. */
  public <T> Style plus(Property<List<T>> property, T value) {
    List<T> list = new ArrayList<>(get(property));
    list.add(requireNonNull(value));
    return with(property, list);
  }

  /** Returns the value or its default. For a property that has none, use {@link #find}. */
  public <T> T get(Property<T> property) {
    return find(property).orElseGet(property::initial);
  }

  @SuppressWarnings("unchecked") // only with() stores values
  public <T> Optional<T> find(Property<T> property) {
    return Optional.ofNullable((T) values[property.index]);
  }

  /** The values that are set, each after the number of its property. */
  public List<Object> settings() {
    List<Object> settings = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value != null) {
        Collections.addAll(settings, i, value);
      }
    }
    return settings;
  }

  /** Fills in the inherited properties that are not set. */
  public Style inside(Style parent) {
    @Nullable Object[] copy = values.clone();
    for (Property<?> property : Property.INHERITED) {
      if (copy[property.index] == null) {
        copy[property.index] = parent.values[property.index];
      }
    }
    return new Style(copy);
  }
}

package io.effing.canvas.internal.paint;

import io.effing.canvas.internal.layout.Content;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.style.Keyed;
import io.effing.canvas.internal.style.Style;
import io.effing.media.internal.work.Sha256;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A digest of all that decides a frame's pixels: its tree, with the content of its images and of
 * the fonts that its text ends up in. So it holds whatever the function read, and however its code
 * changed.
 */
final class FrameKey {
  /** Raise it when a change makes the same tree look different. */
  private static final int PAINT_VERSION = 2;

  private static final String VERSIONS =
      PAINT_VERSION + " " + FrameKey.class.getPackage().getImplementationVersion();

  private static final ClassValue<List<Method>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
        }
      };

  private final StringBuilder text = new StringBuilder(VERSIONS);
  private final IdentityHashMap<Keyed, Integer> seen = new IdentityHashMap<>();
  private boolean isKnown = true;

  private FrameKey() {}

  /** It is absent if a part of the tree can be known only by its pixels. */
  static Optional<String> of(FrameFormat format, LayoutNode root) {
    FrameKey key = new FrameKey();
    key.add(format);
    key.add(root);
    return key.isKnown ? Optional.of(Sha256.of(key.text.toString())) : Optional.empty();
  }

  /** Every value is written so that it cannot be mistaken for another, or for two. */
  private void add(Object value) {
    text.append('(');
    if (value instanceof Number || value instanceof Boolean || value instanceof Enum) {
      text.append(value);
    } else if (value instanceof String string) {
      // As numbers, since half a surrogate pair would not survive as UTF-8.
      string.chars().forEach(unit -> text.append(unit).append(' '));
    } else if (value instanceof List<?> list) {
      list.forEach(this::add);
    } else if (value instanceof Style style) {
      add(style.settings());
    } else if (value instanceof LayoutNode node) {
      add(node.style);
      add(
          node.content instanceof Content.Children
              ? List.of(node.isRow(), node.children)
              : node.content);
      add(node.shaped == null ? List.of() : node.shaped.faces());
    } else if (value instanceof Content.Custom) {
      isKnown = false;
    } else if (value instanceof Keyed keyed) {
      addOnce(keyed);
    } else if (value instanceof Record record) {
      addComponents(record);
    } else {
      throw new IllegalStateException("a " + value.getClass().getName() + " has no key");
    }
    text.append(')');
  }

  private void addOnce(Keyed keyed) {
    Integer earlier = seen.putIfAbsent(keyed, seen.size());
    if (earlier != null) {
      text.append(earlier);
    } else {
      Optional<String> key = keyed.key();
      isKnown &= key.isPresent();
      text.append('<').append(key.orElse("")).append('>');
    }
  }

  private void addComponents(Record record) {
    text.append(record.getClass().getName());
    try {
      for (Method component : COMPONENTS.get(record.getClass())) {
        add(component.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a " + record.getClass().getName() + " has no key", e);
    }
  }
}

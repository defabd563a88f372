package io.effing.glsl.tree;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes any node apart and puts it together again, by its record's components. */
final class Components {
  private static final ClassValue<RecordComponent[]> OF =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private Components() {}

  static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    for (RecordComponent component : OF.get(node.getClass())) {
      Object value = read(node, component);
      if (value instanceof Node child) {
        children.add(child);
      } else if (value instanceof List<?> list) {
        list.forEach(child -> children.add((Node) child));
      }
    }
    return children;
  }

  static Node map(Node node, UnaryOperator<Node> change) {
    RecordComponent[] components = OF.get(node.getClass());
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      RecordComponent component = components[i];
      values[i] = read(node, component);
      if (values[i] instanceof Node child) {
        values[i] = fitted(change.apply(child), component);
      } else if (values[i] instanceof List<?> list) {
        List<Node> changed = new ArrayList<>();
        for (Object child : list) {
          changed.add(fitted(change.apply((Node) child), component));
        }
        values[i] = changed;
      }
    }
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    try {
      return node.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Node fitted(Node node, RecordComponent place) {
    Class<?> wanted =
        place.getGenericType() instanceof ParameterizedType list
            ? (Class<?>) list.getActualTypeArguments()[0]
            : place.getType();
    if (!wanted.isInstance(Objects.requireNonNull(node, "a rewrite must return a node"))) {
      throw new IllegalArgumentException(
          "%s.%s takes %s, got %s"
              .formatted(
                  place.getDeclaringRecord().getSimpleName(),
                  place.getName(),
                  wanted.getSimpleName(),
                  node.getClass().getSimpleName()));
    }
    return node;
  }

  private static @Nullable Object read(Node node, RecordComponent component) {
    try {
      return component.getAccessor().invoke(node);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}

package io.effing.fn;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.fn.internal.props.PropsJson;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a URL stands for: one function, with its props and bounds. Immutable. */
public final class FnCall {
  private final FnKind kind;
  private final String id;
  private final ObjectNode props;
  private final Bounds bounds;

  FnCall(FnKind kind, String id, ObjectNode props, Bounds bounds) {
    this.kind = requireNonNull(kind, "kind");
    this.id = requireNonNull(id, "id");
    this.props = props;
    this.bounds = requireNonNull(bounds, "bounds");
  }

  /** Returns a call with these props, which are a record or a map. They are not checked here. */
  public static FnCall of(FnKind kind, String id, Object props, Bounds bounds) {
    return new FnCall(kind, id, PropsJson.toTree(props), bounds);
  }

  /** Returns the function's kind. */
  public FnKind kind() {
    return kind;
  }

  /** Returns the function's id. */
  public String id() {
    return id;
  }

  /** Returns a copy of the props, as maps, lists and scalars. */
  public Map<String, Object> props() {
    return PropsJson.toMap(props);
  }

  /** Returns the bounds. */
  public Bounds bounds() {
    return bounds;
  }

  ObjectNode copyOfProps() {
    return props.deepCopy();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FnCall call
        && call.kind == kind
        && call.id.equals(id)
        && call.bounds.equals(bounds)
        && call.props.equals(FnCall::compareScalars, props);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, id, bounds);
  }

  /** Names the function, and leaves out the props, which may be private. */
  @Override
  public String toString() {
    return kind + " '" + id + "' at " + bounds.width() + "x" + bounds.height();
  }

  /** A long that has been through a token comes back as an int. */
  private static int compareScalars(JsonNode a, JsonNode b) {
    return a.equals(b) || (a.isNumber() && b.isNumber() && a.asText().equals(b.asText())) ? 0 : 1;
  }
}

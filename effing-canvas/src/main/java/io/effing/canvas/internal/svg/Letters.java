package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a text element, each with its style and with the place that it was given, if
 * any.
 */
final class Letters {
  /** One code point. A number that is not given is NaN. */
  static final class Letter {
    final String text;
    final SvgNode node;

    /** The textPath that it is in. */
    final @Nullable SvgNode path;

    float x = Float.NaN;
    float y = Float.NaN;
    float dx = Float.NaN;
    float dy = Float.NaN;
    float turn = Float.NaN;

    private Letter(String text, SvgNode node, @Nullable SvgNode path) {
      this.text = text;
      this.node = node;
      this.path = path;
    }
  }

  private final List<Letter> all = new ArrayList<>();

  Letters(SvgNode text) {
    add(text, null);
    if (endsInSpace() && !all.isEmpty() && !keepsSpaces(all.get(all.size() - 1).node)) {
      all.remove(all.size() - 1);
    }
  }

  /** Returns the stretches that are shaped and anchored each by itself. */
  List<List<Letter>> chunks() {
    List<List<Letter>> chunks = new ArrayList<>();
    for (int start = 0, end = 1; start < all.size(); end++) {
      Letter next = end < all.size() ? all.get(end) : null;
      if (next == null
          || !Float.isNaN(next.x)
          || !Float.isNaN(next.y)
          || !Objects.equals(next.path, all.get(start).path)) {
        chunks.add(all.subList(start, end));
        start = end;
      }
    }
    return chunks;
  }

  private void add(SvgNode node, @Nullable SvgNode path) {
    int first = all.size();
    for (SvgElement element : node.element.children) {
      SvgNode child = node.child(element);
      if (element.is(SvgElement.TEXT)) {
        addText(element.text, node, path);
      } else if (element.is("tspan", "a", "textPath") && ElementPainter.shows(child)) {
        add(child, element.is("textPath") ? child : path);
      }
    }
    float[] x = lengths(node, "x", node.viewport.getWidth());
    float[] y = lengths(node, "y", node.viewport.getHeight());
    float[] dx = lengths(node, "dx", node.viewport.getWidth());
    float[] dy = lengths(node, "dy", node.viewport.getHeight());
    float[] turns = Numbers.all(node.element.attribute("rotate"));
    for (int i = 0; first + i < all.size(); i++) {
      Letter letter = all.get(first + i);
      letter.x = unlessGiven(letter.x, x, i);
      letter.y = unlessGiven(letter.y, y, i);
      letter.dx = unlessGiven(letter.dx, dx, i);
      letter.dy = unlessGiven(letter.dy, dy, i);
      letter.turn = unlessGiven(letter.turn, turns, Math.max(0, Math.min(i, turns.length - 1)));
    }
  }

  private void addText(String text, SvgNode node, @Nullable SvgNode path) {
    String cased =
        switch (node.get(SvgProperty.TEXT_TRANSFORM)) {
          case "uppercase" -> text.toUpperCase(Locale.ROOT);
          case "lowercase" -> text.toLowerCase(Locale.ROOT);
          default -> text;
        };
    for (int codePoint : cased.replaceAll("\\t|\\R", " ").codePoints().toArray()) {
      if (codePoint != ' ' || keepsSpaces(node) || !endsInSpace()) {
        all.add(new Letter(Character.toString(codePoint), node, path));
      }
    }
  }

  private boolean endsInSpace() {
    return all.isEmpty() || all.get(all.size() - 1).text.equals(" ");
  }

  private static boolean keepsSpaces(SvgNode node) {
    return node.is(SvgProperty.SPACE, "preserve")
        || node.get(SvgProperty.WHITE_SPACE).matches("pre|pre-wrap|break-spaces");
  }

  /** What an inner element gave stays. */
  private static float unlessGiven(float given, float[] values, int index) {
    return Float.isNaN(given) && index < values.length ? values[index] : given;
  }

  private static float[] lengths(SvgNode node, String name, float whole) {
    List<String> words = Css.split(node.element.attribute(name), ", \t\r\n");
    float[] lengths = new float[words.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = Objects.requireNonNullElse(node.length(words.get(i), whole), Float.NaN);
    }
    return lengths;
  }
}

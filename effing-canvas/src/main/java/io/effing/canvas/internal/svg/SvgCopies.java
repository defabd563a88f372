package io.effing.canvas.internal.svg;

import com.github.weisj.jsvg.parser.DomElement;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Counts the elements that an SVG draws, with the copies that {@code use} makes. A file of a
 * kilobyte can ask for billions, at which JSVG's own count overflows.
 */
final class SvgCopies {
  private static final int MAX_DEPTH = 200;

  private final Map<String, DomElement> byId = new HashMap<>();
  private final IdentityHashMap<DomElement, Double> counts = new IdentityHashMap<>();

  private SvgCopies() {}

  /** It is infinite if an element copies itself. */
  static double count(DomElement root) {
    SvgCopies copies = new SvgCopies();
    copies.index(root);
    return copies.count(root, 0);
  }

  private void index(DomElement element) {
    if (element.id() != null) {
      byId.putIfAbsent(element.id(), element);
    }
    element.children().forEach(this::index);
  }

  private double count(DomElement element, int depth) {
    Double known = counts.putIfAbsent(element, Double.POSITIVE_INFINITY);
    if (known != null || depth > MAX_DEPTH) {
      return known == null ? Double.POSITIVE_INFINITY : known;
    }
    double count = 1;
    for (DomElement child : element.children()) {
      count += count(child, depth + 1);
    }
    String link = element.attribute("href", element.attribute("xlink:href"));
    DomElement copied = link == null ? null : byId.get(link.replaceFirst("^#", ""));
    if (copied != null && element.tagName().equals("use")) {
      count += count(copied, depth + 1);
    }
    counts.put(element, count);
    return count;
  }
}

package io.effing.canvas.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.canvas.internal.asset.AssetLimits;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The elements of an SVG, with its style sheets applied. */
public final class SvgDocument {
  public final SvgElement root;

  private final Map<String, SvgElement> byId = new HashMap<>();
  private final Set<String> undrawn = new LinkedHashSet<>();
  private final StyleSheet sheet = new StyleSheet(undrawn::add);

  public SvgDocument(byte[] file, AssetLimits limits) {
    root = SvgXml.read(file, limits);
    visit(root, this::index);
    visit(root, this::style);
  }

  /** Returns the element of a link such as {@code #logo}. Of several, it is the first. */
  public Optional<SvgElement> find(String link) {
    if (!link.startsWith("#")) {
      return Optional.empty();
    }
    String id = link.substring(1);
    boolean isEscaped =
        !byId.containsKey(id) && id.contains("%") && !id.matches("(?s).*%(?!\\p{XDigit}{2}).*");
    return Optional.ofNullable(
        byId.get(isEscaped ? URLDecoder.decode(id.replace("+", "%2B"), UTF_8) : id));
  }

  /** Returns the declarations of each {@code @font-face}. */
  public List<Map<String, String>> fontFaces() {
    return sheet.fontFaces;
  }

  /** Names what it has that a browser would act on, and that is passed over. */
  public Set<String> undrawn() {
    return undrawn;
  }

  private void index(SvgElement element) {
    if (element.has("id")) {
      byId.putIfAbsent(element.attribute("id"), element);
    }
    if (element.is("style") && Css.lower(element.attribute("type")).matches("|text/css")) {
      element.children.forEach(piece -> sheet.add(piece.text));
    }
  }

  private void style(SvgElement element) {
    sheet.apply(element);
    if (element.is("animate", "animateTransform", "animateMotion", "set")
        || element.declared("animation").stream()
            .limit(1)
            .anyMatch(value -> !value.equals("none"))) {
      undrawn.add("animation");
    }
  }

  private static void visit(SvgElement element, Consumer<SvgElement> visitor) {
    visitor.accept(element);
    element.children.stream()
        .filter(child -> !child.is(SvgElement.TEXT))
        .forEach(child -> visit(child, visitor));
  }
}

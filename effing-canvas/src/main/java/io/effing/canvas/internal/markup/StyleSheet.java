package io.effing.canvas.internal.markup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of all the style elements of a file, as they hold on a light screen. */
final class StyleSheet {
  private record Rule(Selector selector, int order, List<Declaration> declarations) {}

  /** The declarations of each {@code @font-face}. */
  final List<Map<String, String>> fontFaces = new ArrayList<>();

  private final Map<String, List<Rule>> byHook = new HashMap<>();
  private final Consumer<String> undrawn;
  private int count;

  /** {@code undrawn} hears of what is passed over. */
  StyleSheet(Consumer<String> undrawn) {
    this.undrawn = undrawn;
  }

  void add(String source) {
    addRules(Css.withoutComments(source).replace("<!--", "").replace("-->", ""), 0);
  }

  /**
   * Gives an element what the rules and its own style attribute declare, in the order of the
   * cascade.
   */
  void apply(SvgElement element) {
    List<Declaration> all = new ArrayList<>();
    if (count > 0) {
      Stream.concat(
              Stream.of("", "#" + element.attribute("id")),
              Css.words(element.attribute("class")).stream().map(name -> "." + name))
          .flatMap(hook -> byHook.getOrDefault(hook, List.of()).stream())
          .filter(rule -> rule.selector().matches(element))
          .sorted(
              Comparator.comparingInt((Rule rule) -> rule.selector().specificity())
                  .thenComparingInt(Rule::order))
          .forEach(rule -> all.addAll(rule.declarations()));
    }
    all.addAll(Declaration.parseAll(element.attribute("style")));
    all.sort(Comparator.comparing(Declaration::isImportant));
    all.forEach(each -> element.declare(each.property(), each.value()));
  }

  private void addRules(String text, int depth) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      int open = Css.find(text, start, "{;");
      String head = text.substring(start, open).strip();
      end = text.startsWith("{", open) ? Css.find(text, open + 1, "}") : open;
      String block = text.substring(Math.min(open + 1, end), end);
      if (head.startsWith("@")) {
        addAtRule(Css.lower(head), block, depth);
      } else {
        addRule(head, Declaration.parseAll(block));
      }
    }
  }

  private void addRule(String selectors, List<Declaration> declarations) {
    for (String text : Css.split(selectors, ",")) {
      try {
        Selector selector = new Selector(text);
        byHook
            .computeIfAbsent(selector.hook(), unused -> new ArrayList<>())
            .add(new Rule(selector, count++, declarations));
      } catch (IllegalArgumentException e) {
        undrawn.accept("the selector " + text.substring(0, Math.min(60, text.length())));
      }
    }
  }

  private void addAtRule(String head, String block, int depth) {
    if (head.equals("@font-face")) {
      fontFaces.add(
          Declaration.parseAll(block).stream()
              .collect(
                  Collectors.toMap(
                      Declaration::property, Declaration::value, (earlier, later) -> later)));
    } else if (head.startsWith("@import")) {
      undrawn.accept("a style sheet outside the file");
    } else if (head.matches("(?s)@media.*(width|height).*|@container.*")) {
      undrawn.accept("rules that depend on its size");
    } else if (depth < 10
        && head.matches(
            "(?s)@(layer|supports(?! not)).*|@media(?!.*(print|dark|reduce\\b|forced|\\bnot\\b)).*")) {
      addRules(block, depth + 1);
    }
  }
}

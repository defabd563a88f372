package io.effing.canvas.internal.markup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSS selector, such as {@code g.logo > path:first-child}. */
final class Selector {
  private static final int MAX_LENGTH = 1000;
  private static final String NAME = "((?:[\\w\\P{ASCII}-]|\\\\\\p{XDigit}{1,6} ?|\\\\.)++)";
  private static final Pattern SIMPLE = Pattern.compile("\\*|([.#]|::?)?" + NAME);
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*(?:[\\w*]*\\|)?([\\w-]+)\\s*(?:([~|^$*]?)=\\s*(.*?))?\\s*");
  private static final Pattern COMBINATOR = Pattern.compile("\\s*([>+~]?)\\s*");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{1,5}) ?|(.))");
  private static final Pattern NTH = Pattern.compile("(?:([-+]?)(\\d{0,6})n)?([-+]?\\d{1,6})?");

  /** What an element must be, and how it stands to the one of the step before. */
  private record Step(String combinator, Predicate<SvgElement> test) {}

  private final List<Step> steps = new ArrayList<>();
  private int specificity;
  private String hook = "";

  /** Throws {@link IllegalArgumentException} if it is not one that is known. */
  Selector(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(text);
    }
    String combinator = "";
    for (int at = 0; at < text.length(); ) {
      List<Predicate<SvgElement>> tests = new ArrayList<>();
      hook = "";
      do {
        at = readSimple(text, at, tests);
      } while (at < text.length() && " \t\r\n>+~".indexOf(text.charAt(at)) < 0);
      steps.add(
          new Step(combinator, element -> tests.stream().allMatch(test -> test.test(element))));
      Matcher next = COMBINATOR.matcher(text).region(at, text.length());
      combinator = next.lookingAt() ? next.group(1) : "";
      at = next.end();
    }
  }

  int specificity() {
    return specificity;
  }

  /**
   * Returns an id or a class, with its sign, that every match has; or nothing. Rules are looked up
   * by it.
   */
  String hook() {
    return hook;
  }

  boolean matches(SvgElement element) {
    return matches(element, steps.size() - 1, new HashSet<>());
  }

  /** Nothing is tried twice, or a long selector would take for ever. */
  private boolean matches(SvgElement element, int index, Set<List<Object>> tried) {
    Step step = steps.get(index);
    if (!step.test().test(element)) {
      return false;
    }
    if (index == 0) {
      return true;
    }
    boolean isSibling = step.combinator().equals("+") || step.combinator().equals("~");
    boolean isNext = step.combinator().equals("+") || step.combinator().equals(">");
    SvgElement other = element;
    do {
      other = isSibling ? other.previous : other.parent;
      if (other == null || !tried.add(List.of(other, index))) {
        return false;
      }
      if (matches(other, index - 1, tried)) {
        return true;
      }
    } while (!isNext);
    return false;
  }

  /** Returns where it ends. */
  private int readSimple(String text, int at, List<Predicate<SvgElement>> tests) {
    if (text.charAt(at) == '[') {
      int end = Css.find(text, at + 1, "]");
      tests.add(attribute(text.substring(at + 1, end)));
      specificity += 1000;
      return Math.min(text.length(), end + 1);
    }
    Matcher simple = SIMPLE.matcher(text).region(at, text.length());
    if (!simple.lookingAt()) {
      throw new IllegalArgumentException(text);
    }
    if (simple.group(2) == null) {
      return simple.end();
    }
    String name =
        ESCAPE
            .matcher(simple.group(2))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null
                            ? found.group(2)
                            : Character.toString(Integer.parseInt(found.group(1), 16))));
    String sign = Objects.requireNonNullElse(simple.group(1), "");
    int end = text.startsWith("(", simple.end()) ? Css.find(text, simple.end() + 1, ")") : -1;
    tests.add(
        switch (sign) {
          case "" -> element -> element.tag.equals(name);
          case "#" -> element -> element.attribute("id").equals(name);
          case "." -> element -> Css.words(element.attribute("class")).contains(name);
          case ":" -> pseudo(Css.lower(name), end < 0 ? "" : text.substring(simple.end() + 1, end));
          default -> element -> false;
        });
    specificity += sign.isEmpty() ? 1 : sign.equals("#") ? 1_000_000 : sign.equals(".") ? 1000 : 0;
    hook = sign.equals("#") || sign.equals(".") ? sign + name : hook;
    return end < 0 ? simple.end() : Math.min(text.length(), end + 1);
  }

  private static Predicate<SvgElement> attribute(String text) {
    Matcher parts = ATTRIBUTE.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text);
    }
    String name = parts.group(1);
    String wanted = Css.unquoted(Objects.requireNonNullElse(parts.group(3), ""));
    Predicate<String> fits =
        switch (Objects.requireNonNullElse(parts.group(2), "*")) {
          case "~" -> value -> Css.words(value).contains(wanted);
          case "|" -> value -> (value + "-").startsWith(wanted + "-");
          case "^" -> value -> value.startsWith(wanted);
          case "$" -> value -> value.endsWith(wanted);
          case "*" -> value -> value.contains(wanted);
          default -> wanted::equals;
        };
    return element -> element.has(name) && fits.test(element.attribute(name));
  }

  private Predicate<SvgElement> pseudo(String name, String argument) {
    if (name.matches("not|is|where")) {
      List<Selector> any = Css.split(argument, ",").stream().map(Selector::new).toList();
      specificity +=
          name.equals("where") ? 0 : any.stream().mapToInt(Selector::specificity).max().orElse(0);
      return element -> any.stream().anyMatch(each -> each.matches(element)) != name.equals("not");
    }
    specificity += 1000;
    String nth = name.startsWith("nth-") ? argument : "1";
    return switch (name) {
      case "root" -> element -> element.parent == null;
      case "first-child", "nth-child" -> nth(nth, element -> element.position);
      case "last-child", "nth-last-child" ->
          nth(nth, element -> last(element).position - element.position + 1);
      case "only-child" -> nth(nth, element -> last(element).position);
      case "first-of-type", "nth-of-type" -> nth(nth, Selector::positionOfType);
      case "last-of-type", "nth-last-of-type" ->
          nth(
              nth,
              element -> countOfType(last(element), element.tag) - positionOfType(element) + 1);
      // A picture is never pointed at.
      case "hover",
          "active",
          "focus",
          "focus-visible",
          "focus-within",
          "visited",
          "target",
          "host",
          "before",
          "after" ->
          element -> false;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Predicate<SvgElement> nth(String formula, ToIntFunction<SvgElement> position) {
    Matcher parts =
        NTH.matcher(formula.replaceAll("\\s", "").replace("odd", "2n+1").replace("even", "2n"));
    if (!parts.matches()) {
      throw new IllegalArgumentException(formula);
    }
    int step =
        parts.group(2) == null
            ? 0
            : Integer.parseInt(parts.group(1) + (parts.group(2).isEmpty() ? "1" : parts.group(2)));
    int first = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    return element -> {
      int away = position.applyAsInt(element) - first;
      return step == 0 ? away == 0 : away % step == 0 && away / step >= 0;
    };
  }

  private static SvgElement last(SvgElement sibling) {
    return sibling.parent == null ? sibling : requireNonNull(sibling.parent.last);
  }

  private static int positionOfType(SvgElement element) {
    return countOfType(element, element.tag);
  }

  private static int countOfType(SvgElement upTo, String tag) {
    int count = 0;
    for (SvgElement each = upTo; each != null; each = each.previous) {
      count += each.tag.equals(tag) ? 1 : 0;
    }
    return count;
  }
}

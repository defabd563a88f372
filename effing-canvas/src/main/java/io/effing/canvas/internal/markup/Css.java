package io.effing.canvas.internal.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The punctuation of CSS: what stands in brackets or quotes is never split. */
public final class Css {
  private static final Pattern CALL = Pattern.compile("([\\w-]+)\\s*\\((.*)\\)", Pattern.DOTALL);

  /** Such as {@code blur(2px)}. The name is in lower case. */
  public record Call(String name, String arguments) {}

  private Css() {}

  /** Returns the parts between some characters, trimmed. Empty ones are left out. */
  public static List<String> split(String text, String separators) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = find(text, start, separators);
      String part = text.substring(start, end).strip();
      if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }

  public static List<String> words(String text) {
    return split(text, " \t\r\n");
  }

  public static Optional<Call> call(String text) {
    Matcher call = CALL.matcher(text);
    return call.matches()
        ? Optional.of(new Call(lower(call.group(1)), call.group(2).strip()))
        : Optional.empty();
  }

  /**
   * Returns the calls of a list such as {@code scale(2)rotate (9), blur()}, or null if there is
   * anything else in it.
   */
  public static @Nullable List<Call> calls(String text) {
    List<Call> calls = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = find(text, find(text, start, "(") + 1, ")");
      Optional<Call> call =
          call(
              text.substring(start, Math.min(text.length(), end + 1)).replaceFirst("^[\\s,]+", ""));
      if (call.isEmpty()) {
        return null;
      }
      calls.add(call.get());
    }
    return calls;
  }

  /** Returns what {@code url(…)} holds. */
  public static Optional<String> url(String text) {
    return call(text)
        .filter(call -> call.name().equals("url"))
        .map(call -> unquoted(call.arguments()));
  }

  public static String unquoted(String text) {
    return text.length() > 1
            && "'\"".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1))
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns the place of the first of some characters, or the length. */
  static int find(String text, int from, String wanted) {
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (depth == 0 && wanted.indexOf(c) >= 0) {
        return at;
      }
      switch (c) {
        case '\\' -> at++;
        case '"', '\'' -> at = Math.max(at, text.indexOf(c, at + 1));
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth = Math.max(0, depth - 1);
        default -> {}
      }
    }
    return text.length();
  }

  static String withoutComments(String text) {
    StringBuilder rest = new StringBuilder();
    int at = 0;
    for (int start; (start = text.indexOf("/*", at)) >= 0; ) {
      rest.append(text, at, start);
      int end = text.indexOf("*/", start + 2);
      at = end < 0 ? text.length() : end + 2;
    }
    return rest.append(text, at, text.length()).toString();
  }
}

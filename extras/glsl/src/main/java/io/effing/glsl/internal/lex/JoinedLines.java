package io.effing.glsl.internal.lex;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Text without its line continuations, which may stand even inside a word. */
final class JoinedLines {
  private final String text;

  /** From an offset in the joined text to how many characters were dropped before it. */
  private final NavigableMap<Integer, Integer> dropped = new TreeMap<>();

  JoinedLines(String original, boolean hasContinuations) {
    StringBuilder joined = new StringBuilder();
    int copied = 0;
    for (int at = hasContinuations ? original.indexOf('\\') : -1;
        at >= 0;
        at = original.indexOf('\\', at + 1)) {
      int length = continuationAt(original, at);
      if (length > 0) {
        joined.append(original, copied, at);
        copied = at + length;
        dropped.put(joined.length(), copied - joined.length());
      }
    }
    text = copied == 0 ? original : joined.append(original, copied, original.length()).toString();
  }

  /** Returns the length of the backslash and line end at {@code offset}, or 0. */
  static int continuationAt(String text, int offset) {
    if (offset + 1 >= text.length() || text.charAt(offset) != '\\') {
      return 0;
    }
    char next = text.charAt(offset + 1);
    return text.startsWith("\r\n", offset + 1) ? 3 : next == '\n' || next == '\r' ? 2 : 0;
  }

  String text() {
    return text;
  }

  int originalOffset(int offset) {
    Map.Entry<Integer, Integer> before = dropped.isEmpty() ? null : dropped.floorEntry(offset);
    return before == null ? offset : offset + before.getValue();
  }
}

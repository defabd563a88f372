package io.effing.glsl.internal.lex;

import io.effing.glsl.ShaderException;
import io.effing.glsl.SourceLocation;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file, or what the preprocessor made of some. Turns an offset into a place that people know. */
public final class SourceText {
  private final String name;
  private final String text;
  private final @Nullable Lexeme includedAt;
  private final NavigableMap<Integer, Lexeme> origins;
  private volatile int @Nullable [] lineStarts;

  public SourceText(String name, String text, @Nullable Lexeme includedAt) {
    this(name, text, includedAt, new TreeMap<>());
  }

  private SourceText(
      String name,
      String text,
      @Nullable Lexeme includedAt,
      NavigableMap<Integer, Lexeme> origins) {
    this.name = Objects.requireNonNull(name);
    this.text = Objects.requireNonNull(text);
    this.includedAt = includedAt;
    this.origins = origins;
  }

  /** Returns text made from other text: {@code origins} has the token behind each offset. */
  public static SourceText derived(
      String name, String text, NavigableMap<Integer, Lexeme> origins) {
    return new SourceText(name, text, null, origins);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public int offsetOf(int line, int column) {
    int[] starts = lineStarts();
    if (line > starts.length) {
      return text.length();
    }
    int end = line == starts.length ? text.length() : starts[line] - 1;
    return starts[line - 1] + Math.min(column - 1, end - starts[line - 1]);
  }

  public SourceLocation locate(int offset) {
    Map.Entry<Integer, Lexeme> origin = origins.floorEntry(offset);
    if (origin != null) {
      return origin.getValue().location();
    }
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new SourceLocation(name, line + 1, offset - starts[line] + 1);
  }

  ShaderException error(int offset, String problem) {
    Map.Entry<Integer, Lexeme> origin = origins.floorEntry(offset);
    if (origin != null) {
      return origin.getValue().error(problem);
    }
    StringBuilder message = new StringBuilder(problem);
    Lexeme at = includedAt;
    for (int shown = 0; at != null && shown < 5; shown++, at = at.source().includedAt) {
      message.append(", included from ").append(at.location());
    }
    return new ShaderException(locate(offset), message.toString());
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = starts;
    }
    return starts;
  }

  private boolean startsLine(int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }
}

package io.effing.media.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What tells the encoding of a text that a person saved. */
public final class TextEncodings {
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * Finds that a text read as {@link #WESTERN} is not. Western text has its accents one or two at a
   * time, and these only at the edges of words.
   */
  public static final Pattern NOT_WESTERN =
      Pattern.compile(
          "\\ufffd|[\\p{L}&&[^\\x00-\\x7f]]{4}|[^\\x00-\\x7f]{6}|[a-z][\u0160\u0152\u017d\u0178\u0192\u02c6\u02dc\u2020\u2021\u2030\u201a\u201e\u00b9\u00b3\u00a4\u00a6\u00a8\u00ac\u00af\u00b8][a-z]");

  private TextEncodings() {}

  /**
   * Returns the encoding that the first four bytes, in hex, show. With no mark, UTF-16 shows in the
   * zeros of its first letters.
   */
  public static @Nullable Charset marked(String head) {
    if (head.matches("fffe0000|0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (head.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.matches("feff.*|00..00..")
        ? StandardCharsets.UTF_16BE
        : head.startsWith("efbbbf") ? UTF_8 : null;
  }
}

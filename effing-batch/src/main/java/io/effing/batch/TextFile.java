package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of rows, and the encoding that it is in. */
record TextFile(Path file, Charset encoding) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String SAY_WHICH =
      "save it as UTF-8, or name its encoding with Rows.withEncoding";

  /** Western text has its accents one or two at a time, and these only at the edges of words. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "\\ufffd|[\\p{L}&&[^\\x00-\\x7f]]{4}|[^\\x00-\\x7f]{6}|[a-z][\u0160\u0152\u017d\u0178\u0192\u02c6\u02dc\u2020\u2021\u2030\u201a\u201e\u00b9\u00b3\u00a4\u00a6\u00a8\u00ac\u00af\u00b8][a-z]");

  static TextFile of(Path file, @Nullable Charset given, Consumer<String> warnings)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          file
              + ": "
              + (Files.exists(file)
                  ? "it is a folder or a pipe, not a file"
                  : "there is no such file"));
    }
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = HexFormat.of().formatHex(in.readNBytes(4));
    }
    if (head.matches("504b0304|d0cf11e0|1f8b.*")) {
      throw new IOException(file + ": it is a workbook or an archive; save the table as CSV");
    }
    Charset marked = marked(head);
    TextFile text = new TextFile(file, marked != null ? marked : given != null ? given : UTF_8);
    long badLine = text.firstLineWith(Pattern.compile("[\\ufffd\\x00]"));
    if (badLine == 0 || text.isWellFormed()) {
      return text;
    }
    long zeroLine = text.firstLineWith(Pattern.compile("\\x00"));
    if (zeroLine > 0) {
      throw text.fault(
          "line "
              + zeroLine
              + " has a zero byte, so it is not "
              + text.encoding
              + " text; "
              + SAY_WHICH);
    }
    TextFile windows = new TextFile(file, WINDOWS);
    if (marked != null
        || given != null
        || text.firstLineWith(Pattern.compile("[^\\x00-\\x7f\\ufffd]")) > 0
        || windows.firstLineWith(NOT_WESTERN) > 0) {
      throw text.fault("line " + badLine + " is not " + text.encoding + " text; " + SAY_WHICH);
    }
    warnings.accept(
        file
            + ": it is not UTF-8, and is read as Windows-1252; if that garbles line "
            + badLine
            + ", "
            + SAY_WHICH);
    return windows;
  }

  String name() {
    return file.toString();
  }

  IOException fault(String problem) {
    return new IOException(file + ": " + problem);
  }

  /** Opens it after any byte-order mark. */
  BufferedReader open() throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding));
    in.mark(1);
    if (in.read() != '\ufeff') {
      in.reset();
    }
    return in;
  }

  /** The first that is not a space, or -1. */
  int firstCharacter() throws IOException {
    try (Reader in = open()) {
      int c = in.read();
      while (Character.isWhitespace(c)) {
        c = in.read();
      }
      return c;
    }
  }

  /** With no mark, UTF-16 shows in the zeros of its first letters. */
  private static @Nullable Charset marked(String head) {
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

  /** Tells a replacement character that was written from one that stands for bad bytes. */
  private boolean isWellFormed() throws IOException {
    try (Reader in = Files.newBufferedReader(file, encoding)) {
      in.transferTo(Writer.nullWriter());
      return firstLineWith(Pattern.compile("\\x00")) == 0;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Returns 0 if there is none. */
  private long firstLineWith(Pattern pattern) throws IOException {
    try (Reader in = open()) {
      char[] buffer = new char[1 << 16];
      long line = 1;
      for (int count; (count = in.read(buffer)) > 0; ) {
        String text = new String(buffer, 0, count);
        Matcher found = pattern.matcher(text);
        boolean isFound = found.find();
        line += text.chars().limit(isFound ? found.start() : count).filter(c -> c == '\n').count();
        if (isFound) {
          return line;
        }
      }
      return 0;
    }
  }
}

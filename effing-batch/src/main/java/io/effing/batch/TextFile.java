package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.TextEncodings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of rows, and the encoding that it is in. */
record TextFile(Path file, Charset encoding) {

  private static final String SAY_WHICH =
      "save it as UTF-8, or name its encoding with Rows.withEncoding";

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
    Charset marked = TextEncodings.marked(head);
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
    TextFile windows = new TextFile(file, TextEncodings.WESTERN);
    if (marked != null
        || given != null
        || text.firstLineWith(Pattern.compile("[^\\x00-\\x7f\\ufffd]")) > 0
        || windows.firstLineWith(TextEncodings.NOT_WESTERN) > 0) {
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

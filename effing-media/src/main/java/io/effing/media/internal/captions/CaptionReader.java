package io.effing.media.internal.captions;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.TextEncodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads a file of captions. Its bytes tell its encoding and its format, not its name. */
public final class CaptionReader {
  private static final ByteLimit LIMIT = new ByteLimit(64 << 20, "for captions");

  private CaptionReader() {}

  /** A byte-order mark counts for more than the encoding given. */
  public static List<Cue> read(Path file, @Nullable Charset given, Consumer<String> warnings)
      throws IOException {
    LIMIT.check(Files.size(file));
    List<Cue> cues = parse(decode(Files.readAllBytes(file), given, warnings));
    if (cues.isEmpty()) {
      warnings.accept("it has no captions");
    }
    return cues;
  }

  /** Returns the cues in the order in which they start. */
  public static List<Cue> parse(String file) throws IOException {
    String text = file.replace("\ufeff", ""); // files that were joined have a mark each
    List<Cue> cues =
        Pattern.compile("\\s*(\\{|\\[\\s*[{\\]])").matcher(text).lookingAt()
            ? TranscriptParser.parse(text)
            : SubtitleParser.parse(text);
    return cues.stream().sorted(Comparator.comparingDouble(Cue::start)).toList();
  }

  private static String decode(byte[] bytes, @Nullable Charset given, Consumer<String> warnings)
      throws MediaException {
    Charset marked =
        TextEncodings.marked(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)));
    Charset said = marked != null ? marked : given;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return Objects.requireNonNullElse(said, UTF_8).newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      long line = 1 + IntStream.range(0, in.position()).filter(i -> bytes[i] == '\n').count();
      Charset guess = said == null ? guess(bytes) : null;
      if (guess == null) {
        throw new MediaException(
            "line "
                + line
                + " is not "
                + Objects.requireNonNullElse(said, UTF_8)
                + " text; save the file as UTF-8",
            e);
      }
      warnings.accept(
          "it is not UTF-8, and is read as "
              + guess
              + "; if that garbles line "
              + line
              + ", save it as UTF-8");
      return new String(bytes, guess);
    }
  }

  private static @Nullable Charset guess(byte[] bytes) {
    // Bytes of an old code page hardly ever make a Latin letter or a quote in UTF-8, so this is
    // UTF-8 with damage.
    if (Pattern.compile("[a-z][\u00c0-\u017f\u2019][a-z]")
        .matcher(new String(bytes, UTF_8))
        .find()) {
      return null;
    }
    if (!TextEncodings.NOT_WESTERN.matcher(new String(bytes, TextEncodings.WESTERN)).find()) {
      return TextEncodings.WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null
            && Charset.isSupported(name)
            && !Charset.forName(name).equals(TextEncodings.WESTERN)
        ? Charset.forName(name)
        : null;
  }
}

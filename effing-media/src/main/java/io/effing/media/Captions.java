package io.effing.media;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.captions.CaptionReader;
import io.effing.media.internal.captions.Cue;
import io.effing.media.internal.captions.Pages;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Timed text, from SRT, WebVTT, or the JSON of Whisper with its times for words.
 *
 * <pre>{@code
 * Captions captions = Captions.load(Path.of("talk.srt")).shifted(-1.8).inPagesOf(4);
 * Frames words = canvas.frames(captions.end(), 30, time -> Element.caption(captions, time));
 * }</pre>
 */
public final class Captions {
  private final List<Caption> pages;
  private final List<String> warnings;

  private Captions(Stream<Cue> cues, List<String> warnings) {
    pages = cues.sorted(Comparator.comparingDouble(Cue::start)).map(Caption::new).toList();
    this.warnings = List.copyOf(warnings);
  }

  /** As {@link #load(URI)}. */
  public static Captions load(Path file) throws IOException {
    return load(file.toUri());
  }

  /**
   * Reads a file, whose bytes tell its format and its encoding. An encoding other than Unicode is
   * guessed, with a {@linkplain #warnings warning}.
   *
   * @throws IOException that names the file and the line, if it cannot be read or has no captions'
   *     form
   */
  public static Captions load(URI source) throws IOException {
    return read(source, null);
  }

  /** As {@link #load(URI)}, in a known encoding. A byte-order mark overrules it. */
  public static Captions load(URI source, Charset encoding) throws IOException {
    return read(source, requireNonNull(encoding, "encoding"));
  }

  /**
   * Reads the text of a file.
   *
   * @throws IllegalArgumentException that names the line, if it has no captions' form
   */
  public static Captions parse(String text) {
    try {
      return new Captions(CaptionReader.parse(text).stream(), List.of());
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read the captions: " + Wording.reason(e), e);
    }
  }

  /** Returns a copy in which everything comes this much later, or if negative, earlier. */
  public Captions shifted(double seconds) {
    if (!Double.isFinite(seconds)) {
      throw new IllegalArgumentException("seconds must be finite, got " + seconds);
    }
    return new Captions(pages.stream().map(page -> page.cue.shifted(seconds)), warnings);
  }

  /**
   * Returns a copy whose pages have at most this many words, and no line breaks. A page also ends
   * at a pause and with a sentence, and the pages of a sentence are equally full.
   */
  public Captions inPagesOf(int words) {
    if (words < 1) {
      throw new IllegalArgumentException("words must be at least 1, got " + words);
    }
    return new Captions(
        pages.stream().flatMap(page -> Pages.of(page.cue, words).stream()), warnings);
  }

  /** Returns the pages in the order in which they appear. At first they are the file's cues. */
  public List<Caption> pages() {
    return pages;
  }

  /**
   * Returns the page that shows at a time, if any. Of several, it is the one that appeared last.
   */
  public Optional<Caption> pageAt(double time) {
    return pages.stream()
        .takeWhile(page -> page.start() <= time)
        .filter(page -> time < page.end())
        .reduce((earlier, later) -> later);
  }

  /** Returns the word that was begun last on the page that shows at a time, if any. */
  public Optional<Caption.Word> wordAt(double time) {
    return pageAt(time)
        .flatMap(page -> page.wordIndexAt(time).stream().mapToObj(page.words()::get).findAny());
  }

  /** Returns when the last page goes, or 0 if there is none. */
  public double end() {
    return pages.stream().mapToDouble(Caption::end).max().orElse(0);
  }

  /**
   * Returns what had to be guessed about the file, or that it is empty. Whoever runs the function
   * hears of it too.
   */
  public List<String> warnings() {
    return warnings;
  }

  private static Captions read(URI source, @Nullable Charset encoding) throws IOException {
    return MediaSession.read(
        source,
        (session, local) -> {
          List<String> warnings = new ArrayList<>();
          List<Cue> cues =
              CaptionReader.read(
                  local.content().file(),
                  encoding,
                  problem -> warnings.add(MediaSession.name(local.origin()) + ": " + problem));
          warnings.forEach(MediaSession::warn);
          return new Captions(cues.stream(), warnings);
        });
  }
}

package io.effing.ffs.internal.join;

import io.effing.ffs.internal.encode.Container;
import io.effing.media.internal.captions.Cue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A track of subtitles, ready for the muxer.
 *
 * @param language its code of three letters, as its container wants it
 */
public record SubtitleFile(Path webVtt, String language) {
  /** FFmpeg knows QuickTime's languages by these names, where they are not those of ISO 639-2/T. */
  private static final Map<String, String> QUICKTIME_NAMES =
      Map.of(
          "deu", "ger", "nld", "dut", "swe", "sve", "ell", "gre", "isl", "ice", "zho", "chi", "hrv",
          "hr ");

  /**
   * FFmpeg passes text to an MP4 as ASS, where these start a break or a style. An unseen joiner
   * parts them.
   */
  private static final Pattern ASS_MARKUP = Pattern.compile("\\\\(?=[Nnh])|\\{(?=\\\\)");

  private record Shown(double start, double end, String text) {}

  /** Makes the tracks of the part of a video between two times, which starts at time 0. */
  public record Writer(double from, double to, Container container, boolean isStreamed) {
    /** There is no track if it would have no cues. */
    public Optional<SubtitleFile> write(List<Cue> cues, Optional<String> languageTag, Path file)
        throws IOException {
      List<Shown> shown =
          cues.stream()
              .filter(cue -> cue.end() > from + 0.001 && cue.start() < to - 0.001)
              .map(cue -> new Shown(cue.start(), cue.end(), cue.text()))
              .toList();
      StringBuilder text = new StringBuilder("WEBVTT\n");
      double end = Double.POSITIVE_INFINITY;
      for (Shown cue : container == Container.WEBM ? shown : oneAtATime(shown)) {
        // In a fragmented MP4, FFmpeg lets a cue last until the next, and passes over empty ones.
        if (isStreamed && container == Container.MP4 && cue.start() > end + 0.001) {
          text.append(cue(end, cue.start(), "\u200b"));
        }
        text.append(cue(cue.start(), cue.end(), cue.text()));
        end = cue.end();
      }
      return shown.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new SubtitleFile(
                  Files.writeString(file, text),
                  languageTag.map(this::threeLetters).orElse("und")));
    }

    /**
     * MP4 and QuickTime show one cue at a time, so those that overlap are cut up and put together.
     */
    private static List<Shown> oneAtATime(List<Shown> cues) {
      double[] edges =
          cues.stream()
              .flatMapToDouble(cue -> DoubleStream.of(cue.start(), cue.end()))
              .distinct()
              .sorted()
              .toArray();
      Deque<Shown> coming =
          new ArrayDeque<>(cues.stream().sorted(Comparator.comparingDouble(Shown::start)).toList());
      List<Shown> showing = new ArrayList<>();
      List<Shown> merged = new ArrayList<>();
      for (int i = 0; i + 1 < edges.length; i++) {
        double now = edges[i];
        while (!coming.isEmpty() && coming.element().start() <= now) {
          showing.add(coming.remove());
        }
        showing.removeIf(cue -> cue.end() <= now);
        if (!showing.isEmpty() && edges[i + 1] - now > 0.001) {
          merged.add(
              new Shown(
                  now,
                  edges[i + 1],
                  showing.stream().map(Shown::text).collect(Collectors.joining("\n"))));
        }
      }
      return merged;
    }

    private String cue(double start, double end, String text) {
      return "\n"
          + time(start)
          + " --> "
          + time(end)
          + "\n"
          + (container == Container.WEBM
              ? text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
              : ASS_MARKUP.matcher(text).replaceAll("$0\u2060"))
          + "\n";
    }

    private String time(double seconds) {
      long millis = Math.round(1000 * (Math.max(from, Math.min(to, seconds)) - from));
      return String.format(
          Locale.ROOT,
          "%02d:%02d:%02d.%03d",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis / 1000 % 60,
          millis % 1000);
    }

    private String threeLetters(String tag) {
      try {
        String code = Locale.forLanguageTag(tag).getISO3Language();
        return code.isEmpty()
            ? "und"
            : container == Container.MOV ? QUICKTIME_NAMES.getOrDefault(code, code) : code;
      } catch (MissingResourceException e) {
        return "und";
      }
    }
  }
}

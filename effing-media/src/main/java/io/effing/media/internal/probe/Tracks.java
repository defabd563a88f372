package io.effing.media.internal.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses a file's picture and its sound, from FFmpeg's description of its streams. */
final class Tracks {
  private static final Pattern STREAM =
      Pattern.compile(" +Stream #0:(\\d+)[^ ]*: (Video|Audio): (.*)");

  /** FFmpeg names the layout of the samples or pixels only if it has a decoder. */
  private static final Pattern DECODES =
      Pattern.compile(
          ", ((u8|s16|s32|s64|flt|dbl)p?\\b|(yuv|gbr|gray|rgb|bgr|argb|abgr|pal|nv|uyvy|yuyv|ya|mono[bw]))");

  private static final Pattern SIZE = Pattern.compile(", (\\d{1,6})x(\\d{1,6})");

  private record Track(int index, boolean isPicture, String description) {
    /** FFmpeg 7 lists the still of an animated AVIF before its frames, and only its rates tell. */
    boolean isStill() {
      return description.contains("(still image)") || description.contains(" 1 fps, 1 tbr, 1 tbn");
    }

    long pixels() {
      Matcher size = SIZE.matcher(description);
      return isPicture && size.find()
          ? Long.parseLong(size.group(1)) * Long.parseLong(size.group(2))
          : 0;
    }
  }

  private static final Comparator<Track> PREFERENCE =
      Comparator.comparing((Track stream) -> DECODES.matcher(stream.description()).find())
          .thenComparing(stream -> !stream.isStill())
          .thenComparing(stream -> stream.description().contains("(default)"))
          .thenComparingLong(Track::pixels)
          .thenComparingInt(stream -> -stream.index());

  private final List<Track> streams = new ArrayList<>();
  private boolean isPastInput;

  /** Takes the next line of a log at the level info. */
  void read(String line) {
    isPastInput |= line.startsWith("Output #") || line.startsWith("Stream mapping");
    Matcher stream = STREAM.matcher(line);
    if (!isPastInput && stream.matches() && !line.contains("(attached pic)")) {
      streams.add(
          new Track(
              Integer.parseInt(stream.group(1)), stream.group(2).equals("Video"), stream.group(3)));
    }
  }

  /**
   * Returns the specifier of the default track that decodes. Of several pictures, it is the
   * largest.
   */
  String best(boolean isPicture) {
    List<Track> all = streams.stream().filter(stream -> stream.isPicture() == isPicture).toList();
    return (isPicture ? "V:" : "a:") + all.stream().max(PREFERENCE).map(all::indexOf).orElse(0);
  }
}

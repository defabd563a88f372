package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.WorkFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a file's timestamps map to time, for its picture and its sound alike.
 *
 * <p>Time 0 is the first frame, and the file lasts as long as its picture. Sound that starts
 * earlier or ends later by more than an encoder's padding moves those ends, and the picture then
 * holds still.
 */
public final class FileClock {
  private static final double PADDING_SECONDS = 0.1;

  final @Nullable PacketTimes picture;
  private final @Nullable PacketTimes sound;

  private FileClock(@Nullable PacketTimes picture, @Nullable PacketTimes sound) {
    this.picture = picture;
    this.sound = sound;
  }

  /** Lists the packets, without decoding them. What FFmpeg cannot read has no tracks. */
  static FileClock read(Ffmpeg ffmpeg, WorkFile content) throws IOException {
    List<PacketTimes> tracks = list(ffmpeg, content, new Args("-map", "0:V:0?", "-map", "0:a:0?"));
    if (tracks.isEmpty()) { // sound of an unknown kind cannot even be copied
      tracks = list(ffmpeg, content, new Args("-map", "0:V:0"));
    }
    return new FileClock(find(tracks, true), find(tracks, false));
  }

  public boolean hasPicture() {
    return picture != null;
  }

  public boolean hasSound() {
    return sound != null;
  }

  /** Returns the timestamp of time 0. */
  public double origin() {
    if (picture == null || sound == null) {
      return only().start;
    }
    return picture.start - sound.start > PADDING_SECONDS ? sound.start : picture.start;
  }

  public double duration() {
    double end =
        picture != null && sound != null && sound.end() - picture.end() > PADDING_SECONDS
            ? sound.end()
            : only().end();
    return Math.max(0.001, end - origin());
  }

  /** Returns the time of the first packet of sound, which may be a little below 0. */
  public double soundStart() {
    return requireNonNull(sound).start - origin();
  }

  /** Tells whether a seek lands where it should: in MP4, QuickTime and Matroska. */
  public static boolean isIndexed(WorkFile content) throws IOException {
    return content.start(8).matches("(?s)....(ftyp|moov|mdat|wide)|\u001aE\u00df\u00a3.*");
  }

  private PacketTimes only() {
    return Objects.requireNonNullElse(picture, sound);
  }

  private static @Nullable PacketTimes find(List<PacketTimes> tracks, boolean isPicture) {
    return tracks.stream()
        .filter(track -> track.isPicture == isPicture && track.count > 0)
        .findAny()
        .orElse(null);
  }

  private static List<PacketTimes> list(Ffmpeg ffmpeg, WorkFile content, Args maps)
      throws IOException {
    Args args =
        new Args("-copyts")
            .untrusted(content.file())
            .add(
                maps,
                "-c",
                "copy",
                "-copyinkf",
                "-avoid_negative_ts",
                "disabled",
                "-f",
                "framecrc",
                "-");
    List<PacketTimes> tracks = new ArrayList<>();
    return ffmpeg.prepare(args).reading(in -> parse(in, tracks)).run().code() == 0
        ? tracks
        : List.of();
  }

  /** The headers of each track come in turn, before all packets. */
  private static void parse(InputStream in, List<PacketTimes> tracks) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    Pattern separator = Pattern.compile("[:/,] *");
    double tick = 0;
    for (String line; (line = lines.readLine()) != null; ) {
      String[] fields = separator.split(line, -1);
      if (line.startsWith("#tb")) {
        tick = Double.parseDouble(fields[1]) / Double.parseDouble(fields[2]);
      } else if (line.startsWith("#media_type")) {
        tracks.add(new PacketTimes(fields[1].equals("video"), tick));
      } else if (line.startsWith("#codec_id")) {
        tracks.get(tracks.size() - 1).codec = fields[1];
      } else if (line.startsWith("0,") || line.startsWith("1,")) {
        tracks.get(line.charAt(0) - '0').add(fields);
      }
    }
  }
}

package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.WorkFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The times of the packets of a file's picture and its sound. What FFmpeg cannot read has neither.
 */
final class PacketList {
  /** A complaint for each packet that is earlier than one before it. A few are only jitter. */
  private static final Pattern BACKWARDS =
      Pattern.compile("Non-monoton.* DTS.*previous: (-?\\d{1,18}), current: (-?\\d{1,18})");

  private static final Pattern STREAM = Pattern.compile("(?:ost#|stream )0:([01])");
  private static final double RESTART_SECONDS = 0.25;

  final String pictureStream;
  final String soundStream;
  private final List<PacketTimes> tracks = new ArrayList<>();
  private final Tracks choice = new Tracks();
  private boolean restarts;

  private PacketList(String pictureStream, String soundStream) {
    this.pictureStream = pictureStream;
    this.soundStream = soundStream;
  }

  /** Most files have one track of each kind, and are read once. */
  static PacketList read(Ffmpeg ffmpeg, WorkFile content) throws IOException {
    PacketList list = new PacketList("V:0", "a:0").fill(ffmpeg, content, true);
    String picture = list.choice.best(true);
    String sound = list.choice.best(false);
    if (!picture.equals(list.pictureStream) || !sound.equals(list.soundStream)) {
      list = new PacketList(picture, sound).fill(ffmpeg, content, true);
    }
    // Sound of an unknown kind cannot even be copied.
    return list.tracks.isEmpty()
        ? new PacketList(picture, sound).fill(ffmpeg, content, false)
        : list;
  }

  @Nullable PacketTimes find(boolean isPicture) {
    return tracks.stream()
        .filter(track -> track.isPicture == isPicture && track.count > 0)
        .findAny()
        .orElse(null);
  }

  /**
   * Tells whether the timestamps start again midway, as those of recordings that were joined do.
   */
  boolean restarts() {
    return restarts;
  }

  /** Returns the longest time between two packets that every track has. */
  double longestGap() {
    return tracks.stream().mapToDouble(track -> track.longestGap).min().orElse(0);
  }

  private PacketList fill(Ffmpeg ffmpeg, WorkFile content, boolean withSound) throws IOException {
    Args args =
        new Args("-v", "info", "-copyts")
            .untrusted(content.file())
            .add("-map", "0:" + pictureStream + "?");
    if (withSound) {
      args.add("-map", "0:" + soundStream + "?");
    }
    args.add("-c", "copy", "-copyinkf", "-avoid_negative_ts", "disabled", "-f", "framecrc", "-");
    if (ffmpeg.prepare(args).reading(this::parse).readingLog(this::hear).run().code() != 0) {
      tracks.clear();
    }
    return this;
  }

  private void hear(String line) {
    choice.read(line);
    Matcher times = BACKWARDS.matcher(line);
    Matcher stream = STREAM.matcher(line);
    if (times.find() && stream.find() && Integer.parseInt(stream.group(1)) < tracks.size()) {
      double ticks = Double.parseDouble(times.group(1)) - Double.parseDouble(times.group(2));
      restarts |= ticks * tracks.get(Integer.parseInt(stream.group(1))).tick > RESTART_SECONDS;
    }
  }

  /** The headers of each track come in turn, before all packets. */
  private void parse(InputStream in) throws IOException {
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

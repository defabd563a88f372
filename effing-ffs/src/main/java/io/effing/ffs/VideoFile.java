package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A video source, as FFmpeg decodes it.
 *
 * @param duration how long its picture lasts, which is often not what its container says
 * @param keyframes the times from its first frame at which decoding can begin
 */
record VideoFile(
    SourceRef origin,
    String identity,
    WorkFile content,
    FirstFrame firstFrame,
    double duration,
    List<Double> keyframes,
    boolean seeksExactly) {
  /**
   * The first frame, turned upright. Names are FFmpeg's.
   *
   * @param timestamp in seconds; in AVI it is later than that of the first packet
   * @param pixelAspect the width of a pixel over its height
   */
  record FirstFrame(
      double timestamp,
      Size size,
      double pixelAspect,
      String pixelFormat,
      boolean interlaced,
      String range,
      String matrix,
      String transfer) {}

  private static final Pattern FRAME =
      Pattern.compile(" n: *0 .* fmt:(\\w+) .*sar:(\\d+)/(\\d+) s:(\\d+)x(\\d+) i:(\\w)");
  private static final Pattern TIMESTAMP =
      Pattern.compile("(?s)time_base: (\\d+)/(\\d+).* n: *0 pts: *(-?\\d+)");

  static VideoFile probe(Job job, SourceRef origin, WorkFile content) throws IOException {
    FirstFrame first = firstFrame(job, content);
    Packets packets = new Packets();
    Args list =
        new Args("-copyts")
            .untrusted(content.file())
            .add(
                "-map",
                "0:V:0",
                "-c",
                "copy",
                "-copyinkf",
                "-avoid_negative_ts",
                "disabled",
                "-f",
                "framecrc",
                "-");
    FfmpegProcess.ffmpeg(job, list).reading(packets::read).run().check("read it");
    if (packets.keyframes.isEmpty()) {
      throw new MediaException("it has no frames that can be shown");
    }
    String magic = content.start(8);
    boolean indexed =
        magic.matches(
            "(?s)....(ftyp|moov|mdat|wide)|\u001aE\u00df\u00a3.*"); // MP4 and QuickTime, Matroska
    List<Double> keyframes =
        packets.keyframes.stream().map(time -> time - packets.start).sorted().toList();
    return new VideoFile(
        origin,
        job.cache.identify(content),
        content,
        first,
        Math.max(packets.end - packets.start, 0.001),
        keyframes,
        indexed);
  }

  /** Returns the input that decodes from no later than a time in the source. */
  Args inputFrom(double seconds) {
    double keyframe = keyframes.stream().filter(time -> time <= seconds).reduce(0.0, Math::max);
    // Without an index a seek lands only near its goal, and must not land after it.
    double goal = seeksExactly ? keyframe + 0.001 : keyframe - 1;
    Args args = new Args("-reinit_filter", 0);
    if (keyframe > 0 && goal > 0) {
      args.add("-noaccurate_seek", "-seek_timestamp", 1, "-ss", firstFrame.timestamp() + goal);
    }
    return args.untrusted(content.file());
  }

  private static FirstFrame firstFrame(Job job, WorkFile content) throws IOException {
    Args args =
        new Args(
                "-v",
                "info",
                "-copyts",
                "-max_pixels",
                Math.min(Integer.MAX_VALUE, job.config.maxPixels()),
                "-threads",
                1)
            .untrusted(content.file())
            .add("-map", "0:V:0", "-frames:v", 1, "-vf", "showinfo=checksum=0", "-f", "null", "-");
    FfmpegProcess.Exit exit = FfmpegProcess.ffmpeg(job, args).run();
    // Only the filter's own lines count: the rest of the log quotes the file's metadata.
    String log =
        exit.log()
            .lines()
            .filter(line -> line.startsWith("[Parsed_showinfo"))
            .collect(joining("\n"));
    Matcher frame = FRAME.matcher(log);
    if (!frame.find()) {
      throw new MediaException(
          exit.log().contains("exceeds specified max pixel")
              ? "its frames are over the limit of " + job.config.maxPixels() + " pixels (maxPixels)"
              : exit.log().contains("matches no streams")
                  ? "it has no picture"
                  : "it is not a video that FFmpeg can read: " + exit.lastLines());
    }
    double pixelAspect = Double.parseDouble(frame.group(2)) / Double.parseDouble(frame.group(3));
    Matcher time = TIMESTAMP.matcher(log);
    return new FirstFrame(
        time.find()
            ? Double.parseDouble(time.group(3))
                * Double.parseDouble(time.group(1))
                / Double.parseDouble(time.group(2))
            : 0,
        new Size(Integer.parseInt(frame.group(4)), Integer.parseInt(frame.group(5))),
        pixelAspect > 0 && Double.isFinite(pixelAspect) ? pixelAspect : 1,
        frame.group(1),
        !frame.group(6).equals("P"),
        tag(log, "color_range"),
        tag(log, "color_space"),
        tag(log, "color_trc"));
  }

  private static String tag(String log, String name) {
    Matcher tag = Pattern.compile(name + ":([\\w-]+)").matcher(log);
    return tag.find() ? tag.group(1) : "unknown";
  }

  /** Only what decides the pixels, since this goes into the keys of pieces. */
  @Override
  public String toString() {
    return identity;
  }

  /**
   * Reads framecrc's lines: stream, dts, pts, duration, size, checksum, then flags unless a key.
   */
  private static final class Packets {
    private static final int KEY = 1;
    private static final int EDITED_OUT = 4;

    final List<Double> keyframes = new ArrayList<>();
    double start = Double.POSITIVE_INFINITY;
    double end = Double.NEGATIVE_INFINITY;

    void read(InputStream in) throws IOException {
      BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
      double tick = 0;
      double last = Double.NEGATIVE_INFINITY;
      long count = 0;
      for (String line; (line = lines.readLine()) != null; ) {
        String[] fields = line.split("[:/,] *", -1);
        if (line.startsWith("#tb")) {
          tick = Double.parseDouble(fields[1]) / Double.parseDouble(fields[2]);
        } else if (line.startsWith("0,")) {
          long pts = Long.parseLong(fields[2]);
          double time = tick * (pts == Long.MIN_VALUE ? Long.parseLong(fields[1]) : pts);
          int flags =
              fields.length > 6 && fields[6].startsWith("F=")
                  ? Integer.decode(fields[6].substring(2))
                  : KEY;
          if ((flags & KEY) != 0) {
            keyframes.add(time);
          }
          if ((flags & EDITED_OUT) == 0 && !keyframes.isEmpty() && time >= keyframes.get(0)) {
            count++;
            start = Math.min(start, time);
            last = Math.max(last, time);
            end = Math.max(end, time + tick * Long.parseLong(fields[3]));
          }
        }
      }
      if (count == 0) {
        keyframes.clear();
      } else if (end == last && count > 1) { // frames without durations, as browsers record them
        end += (last - start) / (count - 1);
      }
    }
  }
}

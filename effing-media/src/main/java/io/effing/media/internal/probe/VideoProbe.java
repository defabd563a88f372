package io.effing.media.internal.probe;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks FFmpeg what a video holds, by decoding its first frame and listing its packets. */
public final class VideoProbe {
  private static final Pattern FRAME =
      Pattern.compile(" n: *0 .* fmt:(\\w+) .*sar:(\\d+)/(\\d+) s:(\\d+)x(\\d+) i:(\\w)");
  private static final Pattern TIMESTAMP =
      Pattern.compile("(?s)time_base: (\\d+)/(\\d+).* n: *0 pts: *(-?\\d+)");

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final PixelLimit limit;
  private final Memo<WorkFile, FileClock> clocks = new Memo<>();

  public VideoProbe(Ffmpeg ffmpeg, WorkFolder folder, PixelLimit limit) {
    this.folder = folder;
    this.ffmpeg = ffmpeg;
    this.limit = limit;
  }

  /** Reads each file's only once. */
  public FileClock clock(WorkFile content) throws IOException {
    return clocks.get(
        content, () -> FileClock.read(ffmpeg, folder, GifDelays.spelledOut(content, folder)));
  }

  public VideoFile probe(LocalSource source) throws IOException {
    FileClock clock = clock(source.content());
    VideoFile.FirstFrame first = firstFrame(clock, new Args());
    PacketTimes packets = clock.picture;
    if (packets == null) {
      throw new MediaException("it has no frames that can be shown");
    }
    Args decoder = new Args();
    if (packets.hasSideData && packets.codec.matches("vp[89]")) {
      // Their alpha comes beside each frame, and only libvpx reads it.
      decoder.add("-c:v", packets.codec.equals("vp8") ? "libvpx" : "libvpx-vp9");
      first = firstFrame(clock, decoder);
    }
    double origin = clock.origin();
    // These draw each frame over the one before, whatever their packets say.
    boolean isDrawnOver = packets.codec.matches("gif|apng");
    return new VideoFile(
        new LocalSource(source.origin(), clock.content(), source.identity()),
        clock.pictureStream(),
        first,
        // HEVC that starts between keyframes gives frames from before the first.
        origin + Math.max(0, first.timestamp() - packets.start),
        clock.duration(),
        packets.last - origin,
        packets.rate(),
        isDrawnOver
            ? List.of()
            : packets.keyframes.stream().skip(1).map(time -> time - origin).sorted().toList(),
        clock.isIndexed(),
        decoder);
  }

  private VideoFile.FirstFrame firstFrame(FileClock clock, Args decoder) throws IOException {
    Args args =
        new Args("-v", "info", "-copyts", limit.decoderOption(), "-threads", 1, decoder)
            .untrusted(clock.content().file())
            .add(
                Args.despiteDamage(),
                "-map_chapters",
                -1,
                "-map",
                "0:" + clock.pictureStream(),
                "-frames:v",
                1,
                "-vf",
                "showinfo=checksum=0",
                "-f",
                "null",
                "-");
    StringBuilder shown = new StringBuilder();
    // Only the filter's own lines count: the rest of the log quotes the file's metadata.
    FfmpegProcess.Exit exit =
        ffmpeg
            .prepare(args)
            .readingLog(
                line -> shown.append(line.startsWith("[Parsed_showinfo") ? line + "\n" : ""))
            .run();
    String log = shown.toString();
    Matcher frame = FRAME.matcher(log);
    if (!frame.find()) {
      throw new MediaException(
          exit.log().contains("exceeds specified max pixel")
              ? "its frames are " + limit.excess()
              : exit.log().contains("matches no streams")
                  ? "it has no picture"
                  : "it is not a video that FFmpeg can read: " + exit.lastLines());
    }
    double pixelAspect = Double.parseDouble(frame.group(2)) / Double.parseDouble(frame.group(3));
    Matcher time = TIMESTAMP.matcher(log);
    return new VideoFile.FirstFrame(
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
        tag(log, "color_primaries"),
        tag(log, "color_trc"));
  }

  private static String tag(String log, String name) {
    Matcher tag = Pattern.compile(name + ":([\\w-]+)").matcher(log);
    return tag.find() ? tag.group(1) : "unknown";
  }
}

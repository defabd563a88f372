package io.effing.media.internal.probe;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks FFmpeg what a video holds, by decoding its first frame and listing its packets. */
public final class VideoProbe {
  private static final Pattern FRAME =
      Pattern.compile(" n: *0 .* fmt:(\\w+) .*sar:(\\d+)/(\\d+) s:(\\d+)x(\\d+) i:(\\w)");
  private static final Pattern TIMESTAMP =
      Pattern.compile("(?s)time_base: (\\d+)/(\\d+).* n: *0 pts: *(-?\\d+)");

  /** Each costs a process to look at, and a decoder while it plays. */
  private static final int MOST_FORMATS = 32;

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
        content,
        () ->
            FileClock.read(
                ffmpeg,
                folder,
                JoinedStreams.withSameTracks(
                    GifDelays.spelledOut(content, folder), ffmpeg, folder)));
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
    StreamHeaders headers = StreamHeaders.read(ffmpeg, clock, packets);
    VideoFile file =
        new VideoFile(
            new LocalSource(source.origin(), clock.content(), source.identity()),
            clock.pictureStream(),
            first,
            // HEVC that starts between keyframes gives frames from before the first.
            origin + Math.max(0, first.timestamp() - packets.start),
            clock.duration(),
            packets.last - origin,
            packets.rate(),
            isDrawnOver
                ? VideoFile.Seeking.FROM_THE_START
                : new VideoFile.Seeking(
                    packets.keyframes.stream().skip(1).map(time -> time - origin).sorted().toList(),
                    clock.isIndexed(),
                    headers.mayRefreshGradually()),
            decoder,
            List.of());
    return file.with(stretches(file, headers.changes));
  }

  /** Decodes one frame for each header that the file has. */
  private List<VideoFile.Stretch> stretches(VideoFile file, List<StreamHeaders.Change> changes)
      throws IOException {
    List<VideoFile.Stretch> stretches =
        new ArrayList<>(List.of(new VideoFile.Stretch(0, file.firstFrame())));
    Map<String, VideoFile.FirstFrame> seen = new HashMap<>();
    for (StreamHeaders.Change change : changes) {
      double start = change.timestamp() - file.origin();
      VideoFile.FirstFrame before = stretches.get(stretches.size() - 1).firstFrame();
      if (!seen.containsKey(change.checksum()) && seen.size() < MOST_FORMATS) {
        seen.put(
            change.checksum(),
            change.timestamp() <= file.firstFrame().timestamp() + 0.001
                ? before
                : frameAt(file, start).orElse(before));
      }
      VideoFile.FirstFrame now = seen.getOrDefault(change.checksum(), before);
      if (!(now.isLike(before) && now.size().equals(before.size()))
          && start > stretches.get(stretches.size() - 1).start()
          && stretches.size() < MOST_FORMATS) {
        stretches.add(new VideoFile.Stretch(start, now));
      }
    }
    return stretches;
  }

  /** Damage there is for the render to warn of. */
  private Optional<VideoFile.FirstFrame> frameAt(VideoFile file, double seconds)
      throws IOException {
    Filter from =
        Filter.of(
            "select", "expr", "gte(t," + Wording.number(file.origin() + seconds - 0.001) + ")");
    return decode(file.seekingInput(seconds), file.stream(), List.of(from)).frame();
  }

  private record Decoded(Optional<VideoFile.FirstFrame> frame, FfmpegProcess.Exit exit) {}

  private VideoFile.FirstFrame firstFrame(FileClock clock, Args decoder) throws IOException {
    Decoded decoded =
        decode(
            new Args(decoder).untrusted(clock.content().file()), clock.pictureStream(), List.of());
    FfmpegProcess.Exit exit = decoded.exit();
    if (decoded.frame().isEmpty()) {
      limit.checkLog(exit.log());
    }
    return decoded
        .frame()
        .orElseThrow(
            () ->
                new MediaException(
                    exit.log().contains("matches no streams")
                        ? "it has no picture"
                        : "it is not a video that FFmpeg can read: " + exit.lastLines()));
  }

  /** Describes the first frame that passes some filters. */
  private Decoded decode(Args input, String stream, List<Filter> filters) throws IOException {
    List<Filter> all = new ArrayList<>(filters);
    all.add(Filter.of("showinfo", "checksum", 0));
    Args args =
        new Args("-v", "info", "-copyts", limit.decoderOption(), "-threads", 1, input)
            .add(
                Args.despiteDamage(),
                "-map_chapters",
                -1,
                "-map",
                "0:" + stream,
                "-frames:v",
                1,
                "-vf",
                Filter.chain(all),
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
    return new Decoded(describe(shown.toString()), exit);
  }

  private static Optional<VideoFile.FirstFrame> describe(String log) {
    Matcher frame = FRAME.matcher(log);
    if (!frame.find()) {
      return Optional.empty();
    }
    double pixelAspect = Double.parseDouble(frame.group(2)) / Double.parseDouble(frame.group(3));
    Matcher time = TIMESTAMP.matcher(log);
    return Optional.of(
        new VideoFile.FirstFrame(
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
            tag(log, "color_trc")));
  }

  private static String tag(String log, String name) {
    Matcher tag = Pattern.compile(name + ":([\\w-]+)").matcher(log);
    return tag.find() ? tag.group(1) : "unknown";
  }
}

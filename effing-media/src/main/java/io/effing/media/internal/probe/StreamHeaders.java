package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the headers inside a video's keyframes tell, without decoding them: where its format may
 * change, as in clips that were joined without being encoded again, and whether a keyframe is a
 * whole picture.
 */
final class StreamHeaders {
  /** The numbers of the units that describe a sequence, by the codec. */
  private static final Map<String, String> SEQUENCE_UNITS =
      Map.of("h264", "7", "hevc", "33", "mpeg2video", "179|181");

  private static final String H264_FRESH_START = "5";

  /** From its timestamp on, the header with this checksum holds. */
  record Change(double timestamp, String checksum) {}

  final List<Change> changes = new ArrayList<>();
  private int freshStarts;
  private boolean mayRefreshGradually;

  private StreamHeaders() {}

  /** What FFmpeg cannot list has no changes. */
  static StreamHeaders read(Ffmpeg ffmpeg, FileClock clock, PacketTimes packets)
      throws IOException {
    StreamHeaders headers = new StreamHeaders();
    String units = SEQUENCE_UNITS.get(packets.codec);
    if (units == null || packets.keyframes.size() < 2) {
      return headers;
    }
    boolean isH264 = packets.codec.equals("h264");
    String stream = "0:" + clock.pictureStream();
    Args args =
        new Args("-copyts")
            .untrusted(clock.content().file())
            .add("-map", stream, "-bsf:0", ofKeyframes(units));
    if (isH264) {
      args.add("-map", stream, "-bsf:1", ofKeyframes(H264_FRESH_START));
    }
    args.add(
        "-c",
        "copy",
        "-avoid_negative_ts",
        "disabled",
        "-max_interleave_delta",
        1,
        "-f",
        "framecrc",
        "-");
    if (ffmpeg.prepare(args).reading(in -> headers.parse(in, packets.tick)).run().code() == 0) {
      headers.mayRefreshGradually = isH264 && headers.freshStarts < packets.keyframes.size();
    }
    return headers;
  }

  /**
   * Tells whether the picture may be whole only at the keyframe after the one that decoding starts
   * at.
   */
  boolean mayRefreshGradually() {
    return mayRefreshGradually;
  }

  /** Having the demuxer discard the other frames would spoil the timestamps of an MP4. */
  private static String ofKeyframes(String units) {
    return "noise=drop=not(key),filter_units=pass_types=" + units;
  }

  private void parse(InputStream in, double tick) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    for (String line; (line = lines.readLine()) != null; ) {
      String[] fields = line.split(", *", -1);
      if (fields.length < 6 || fields[4].equals("0")) {
        continue;
      }
      if (fields[0].equals("1")) {
        freshStarts++;
      } else if (fields[0].equals("0")
          && (changes.isEmpty() || !changes.get(changes.size() - 1).checksum().equals(fields[5]))) {
        changes.add(new Change(PacketTimes.timeOf(fields, tick), fields[5]));
      }
    }
  }
}

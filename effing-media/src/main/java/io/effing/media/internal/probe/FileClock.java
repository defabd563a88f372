package io.effing.media.internal.probe;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Which of a file's tracks play, and how their timestamps map to time, for its picture and its
 * sound alike.
 *
 * <p>Time 0 is the first frame, and the file lasts as long as its picture. Sound that starts
 * earlier or ends later by more than an encoder's padding moves those ends, and the picture then
 * holds still. A gap stays where it is. Timestamps that start again, or in a broadcast stream leap
 * ahead, belong to the next recording, which follows on.
 */
public final class FileClock {
  private static final double PADDING_SECONDS = 0.1;

  /** What FFmpeg takes for a leap. */
  private static final double LEAP_SECONDS = 10;

  /** MPEG's transport streams, also with Blu-ray's prefix, and its program streams. */
  private static final String BROADCAST = "(?s)(G.{187}G|....G.{191}G|\0\0\1\u00ba).*";

  /**
   * Moves a packet as far as the one before it, and further if it would be well before that one.
   */
  private static final String FOLLOW_ON =
      "if(lt(N\\,1)\\,0\\,PREV_OUTDTS-if(lt(DTS\\,PREV_INDTS-0.1/TB)\\,DTS-max(DURATION\\,1)\\,PREV_INDTS))";

  final @Nullable PacketTimes picture;
  private final @Nullable PacketTimes sound;
  private final PacketList packets;
  private final WorkFile content;
  private final boolean isMended;

  private FileClock(WorkFile content, PacketList packets, boolean isMended) {
    this.isMended = isMended;
    this.content = content;
    this.packets = packets;
    picture = packets.find(true);
    sound = packets.find(false);
  }

  /** Lists the packets, without decoding them. */
  static FileClock read(Ffmpeg ffmpeg, WorkFolder folder, WorkFile content) throws IOException {
    FileClock clock = new FileClock(content, PacketList.read(ffmpeg, content), false);
    boolean leaps =
        clock.packets.longestGap() > LEAP_SECONDS && content.start(200).matches(BROADCAST);
    return leaps || clock.packets.restarts() ? clock.mended(ffmpeg, folder) : clock;
  }

  /** Returns the file that the timestamps are those of: the source, or a copy with them mended. */
  public WorkFile content() {
    return content;
  }

  /** Returns FFmpeg's specifier of the track. */
  public String pictureStream() {
    return packets.pictureStream;
  }

  /** Returns FFmpeg's specifier of the track. */
  public String soundStream() {
    return packets.soundStream;
  }

  public boolean isMended() {
    return isMended;
  }

  public boolean hasPicture() {
    return picture != null;
  }

  public boolean hasSound() {
    return sound != null;
  }

  /** Tells whether more than one frame shows. */
  public boolean moves() {
    return picture != null && picture.count > 1;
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

  /**
   * Returns the timestamp at which the sound ends, if the file says where its encoder's padding
   * starts.
   */
  public OptionalDouble trimmedSoundEnd() throws IOException {
    return sound != null && sound.isTrimmed && content.start(8).endsWith("ftyp")
        ? OptionalDouble.of(sound.end())
        : OptionalDouble.empty();
  }

  /** Returns FFmpeg's name for the coding of the sound. */
  public String soundCodec() {
    return requireNonNull(sound).codec;
  }

  /** Tells whether a seek lands where it should: in MP4, QuickTime and Matroska. */
  public boolean isIndexed() throws IOException {
    return content.start(8).matches("(?s)....(ftyp|moov|mdat|wide)|\u001aE\u00df\u00a3.*");
  }

  private PacketTimes only() {
    return Objects.requireNonNullElse(picture, sound);
  }

  /**
   * FFmpeg itself mends a broadcast stream, and keeps its tracks in step. In others, each is mended
   * apart.
   */
  private FileClock mended(Ffmpeg ffmpeg, WorkFolder folder) throws IOException {
    WorkFile copy = new WorkFile(folder.newFile());
    Args args =
        new Args("-fflags", "+genpts")
            .untrusted(content.file())
            .add(
                "-map",
                "0:" + pictureStream() + "?",
                "-map",
                "0:" + soundStream() + "?",
                "-c",
                "copy")
            .add("-bsf", "setts=pts=PTS+" + FOLLOW_ON + ":dts=DTS+" + FOLLOW_ON)
            .add(
                "-map_metadata",
                -1,
                "-map_chapters",
                -1,
                "-fflags",
                "+bitexact",
                "-f",
                "nut",
                copy.file());
    return ffmpeg.prepare(args).run().code() == 0
        ? new FileClock(copy, PacketList.read(ffmpeg, copy), true)
        : this;
  }
}

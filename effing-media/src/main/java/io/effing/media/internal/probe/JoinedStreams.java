package io.effing.media.internal.probe;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * Finds the recordings in an MPEG transport stream that differ in the numbers or the codecs of
 * their tracks. FFmpeg would play only the first. See ITU-T H.222.0.
 */
final class JoinedStreams {
  private static final int PACKET = 188;
  private static final int SYNC = 0x47;
  private static final int H264 = 0x1b;
  private static final Set<Integer> PICTURE_TYPES = Set.of(0x01, 0x02, 0x10, H264, 0x24, 0xea);
  private static final Set<Integer> SOUND_TYPES = Set.of(0x03, 0x04, 0x0f, 0x11, 0x81, 0x87);

  private record Track(int type, int number) {}

  /** It starts at a byte of the file. */
  private record Recording(long start, List<Track> pictures, List<Track> sounds) {
    boolean goesOnAs(Recording next) {
      return shares(pictures, next.pictures) && shares(sounds, next.sounds);
    }

    private static boolean shares(List<Track> these, List<Track> those) {
      return these.isEmpty() || those.isEmpty() || !Collections.disjoint(these, those);
    }
  }

  private final List<Recording> recordings = new ArrayList<>();
  private int mapNumber = -1;
  private long lastDirectory;

  private JoinedStreams() {}

  /** Returns the file itself, or a copy in which all recordings have the same tracks. */
  static WorkFile withSameTracks(WorkFile content, Ffmpeg ffmpeg, WorkFolder folder)
      throws IOException {
    if (!content.start(200).matches("(?s)(....)?G.{187}(....)?G.*")) {
      return content;
    }
    JoinedStreams streams = new JoinedStreams();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(content.file()), 1 << 16)) {
      streams.scan(in);
    }
    return streams.recordings.size() < 2 ? content : streams.rejoin(content, ffmpeg, folder);
  }

  private void scan(InputStream in) throws IOException {
    byte[] packet = new byte[PACKET];
    long at = 0;
    for (int first; (first = in.read()) >= 0; at++) {
      if (first == SYNC && in.readNBytes(packet, 1, PACKET - 1) == PACKET - 1) {
        try {
          read(ByteBuffer.wrap(packet), at);
        } catch (IndexOutOfBoundsException e) {
          // A table that is damaged, or longer than a packet, tells nothing.
        }
        at += PACKET - 1;
      }
    }
  }

  private void read(ByteBuffer packet, long at) {
    int number = packet.getChar(1) & 0x1fff;
    boolean startsTable = (packet.get(1) & 0x40) != 0 && (number == 0 || number == mapNumber);
    if (!startsTable) {
      return;
    }
    int payload = (packet.get(3) & 0x20) == 0 ? 4 : 5 + (packet.get(4) & 0xff);
    int start = payload + 1 + (packet.get(payload) & 0xff);
    ByteBuffer table = packet.slice(start, 3 + (packet.getChar(start + 1) & 0xfff));
    if (!isIntact(table)) {
      return;
    }
    if (number == 0) {
      lastDirectory = at;
      // Programme 0 is the network's table.
      mapNumber = table.getChar(table.getChar(8) == 0 ? 14 : 10) & 0x1fff;
    } else if (table.get(0) == 2) {
      List<Track> tracks = new ArrayList<>();
      for (int i = 12 + (table.getChar(10) & 0xfff);
          i < table.limit() - 4;
          i += 5 + (table.getChar(i + 3) & 0xfff)) {
        tracks.add(new Track(table.get(i) & 0xff, table.getChar(i + 1) & 0x1fff));
      }
      Recording next =
          new Recording(
              recordings.isEmpty() ? 0 : lastDirectory,
              only(PICTURE_TYPES, tracks),
              only(SOUND_TYPES, tracks));
      if (recordings.isEmpty() || !recordings.get(recordings.size() - 1).goesOnAs(next)) {
        recordings.add(next);
      }
    }
  }

  private static List<Track> only(Set<Integer> types, List<Track> tracks) {
    return tracks.stream().filter(track -> types.contains(track.type())).toList();
  }

  /** MPEG's checksum is the CRC-32 whose bits go the other way than ZIP's. */
  private static boolean isIntact(ByteBuffer table) {
    CRC32 checksum = new CRC32();
    for (int i = 0; i < table.limit(); i++) {
      checksum.update(Integer.reverse(table.get(i)) >>> 24);
    }
    return checksum.getValue() == 0xffffffffL;
  }

  /** Only tracks whose codec differs from the others' are encoded again. */
  private WorkFile rejoin(WorkFile content, Ffmpeg ffmpeg, WorkFolder folder) throws IOException {
    Path copy = folder.newFile();
    try (FileChannel whole = FileChannel.open(content.file());
        OutputStream out = Files.newOutputStream(copy)) {
      for (int i = 0; i < recordings.size(); i++) {
        Recording recording = recordings.get(i);
        long end = i + 1 < recordings.size() ? recordings.get(i + 1).start() : whole.size();
        Path part = folder.newFile();
        try (WritableByteChannel to = Channels.newChannel(Files.newOutputStream(part))) {
          for (long at = recording.start(); at < end; ) {
            at += whole.transferTo(at, end - at, to);
          }
        }
        boolean keepsPicture =
            haveOneCodec(Recording::pictures)
                || recording.pictures().stream().allMatch(track -> track.type() == H264);
        Args args =
            new Args(Args.despiteDamage())
                .untrusted(part)
                .add("-map", "0:V:0?", "-map", "0:a:0?", "-streamid", "0:256", "-streamid", "1:257")
                .add(
                    keepsPicture
                        ? new Args("-c:v", "copy")
                        : new Args(
                            "-vf",
                            "yadif=deint=interlaced",
                            "-fps_mode",
                            "passthrough",
                            "-c:v",
                            "libx264",
                            "-preset",
                            "veryfast",
                            "-crf",
                            12))
                .add(
                    haveOneCodec(Recording::sounds)
                        ? new Args("-c:a", "copy")
                        : new Args("-c:a", "aac", "-b:a", "384k"))
                .add("-f", "mpegts", "-");
        ffmpeg.prepare(args).reading(in -> in.transferTo(out)).run().check("join its recordings");
        Files.delete(part);
      }
    }
    return new WorkFile(copy);
  }

  private boolean haveOneCodec(Function<Recording, List<Track>> kind) {
    return recordings.stream()
            .flatMap(each -> kind.apply(each).stream().limit(1))
            .map(Track::type)
            .distinct()
            .count()
        < 2;
  }
}
